import type { Sketch } from '../../engine/sketches/model';
import { applyEdits, type Edit } from '../../engine/text/edits';
import { fingerprint } from '../../engine/text/fingerprint';
import { ownValue } from '../../engine/verdict/notes';

export interface TextChange {
  path: string;
  before: string;
  after: string;
  edits?: Edit[];
}

/** Each file that the sketch edits, before and after; or nothing, if any file is not the one it was made for. */
export function sketchedTexts(
  { edits, madeFor }: Pick<Sketch, 'edits' | 'madeFor'>,
  textAt: (path: string) => string | undefined,
): TextChange[] | undefined {
  const files: TextChange[] = [];
  for (const path of new Set([...edits.map((edit) => edit.path), ...Object.keys(madeFor)])) {
    const before = textAt(path);
    if (before === undefined || fingerprint(before) !== ownValue(madeFor, path)) return undefined;
    const own = edits.filter((edit) => edit.path === path);
    if (own.length > 0) files.push({ path, before, after: applyEdits(before, own), edits: own });
  }
  return files;
}
