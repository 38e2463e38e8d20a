import type { Both } from '../../engine/compare/model';
import { withLineFeeds } from '../../engine/text/encoding';
import type { Prose } from '../../engine/text/prose';
import type { SourceFile } from '../../engine/text/source';
import { cleanPaste } from '../../workspace/intake';
import { FILE_TOO_LARGE, LIMITS } from '../../workspace/intake/limits';
import { versionsInDiff, withFunctionsOf } from '../../workspace/second-version';
import { changes, workspace } from '../state';
import { isDiff } from './open';
import { versionOf } from './versions';

export interface Reading {
  pairs: Both<SourceFile>[];
  note?: Prose;
}

/** What a pasted text makes of the first version, or of the workspace if it is a diff. */
export async function readSecond(first: SourceFile, pasted: string): Promise<Reading> {
  if (pasted.length > LIMITS.fileBytes) return { pairs: [], note: FILE_TOO_LARGE };
  if (isDiff(pasted)) {
    const others = workspace.files.filter(({ path }) => path !== first.path);
    const pairs = versionsInDiff(withLineFeeds(pasted), [first, ...others]);
    return typeof pairs === 'string' ? { pairs: [], note: pairs } : { pairs };
  }
  const second = { ...first, text: cleanPaste(withLineFeeds(pasted)).text };
  const text = withFunctionsOf(await versionOf(first), await versionOf(second));
  if (text === undefined) return { pairs: [{ before: first, after: second }] };
  return {
    pairs: [{ before: first, after: { ...first, text } }],
    note: 'The second version is only functions, so the rest of the first is kept around them.',
  };
}

/** Puts the second version in the workspace, as one step that can be undone. */
export function adopt(pairs: Both<SourceFile>[]): void {
  const files = pairs.map(({ after: { path, text } }) => ({
    path,
    before: workspace.fileAt(path)?.text ?? '',
    after: text,
  }));
  changes.make(files, 'The second version is now in the editor.');
}
