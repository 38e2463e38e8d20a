import { encode } from '../text/encode';
import { fromUnits, toBytes } from '../text/encoding';
import { hunksBetween } from '../text/hunks';
import type { FileResult } from './model';
import { OnDisk } from './on-disk';

/** As git writes it, one character for each byte: quoted if need be, and ended by a tab if it has a space. */
function fileName(path: string): string {
  const bytes = fromUnits(new TextEncoder().encode(path));
  const escaped = bytes.replace(
    /[^ -~\x80-\xff]|["\\]/g,
    (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
  if (escaped !== bytes) return `"${escaped}"`;
  return bytes.includes(' ') ? `${bytes}\t` : bytes;
}

/**
 * The diff is made of the file's own bytes, as git sees them, so it applies whatever the encoding. There is
 * no `diff --git` line: with one, git would look for the paths from the repository's root.
 */
export function patchBetween(path: string, before: Uint8Array, after: Uint8Array): Uint8Array<ArrayBuffer> {
  const hunks = hunksBetween(fromUnits(before), fromUnits(after));
  return toBytes(hunks && `--- ${fileName(`a/${path}`)}\n+++ ${fileName(`b/${path}`)}\n${hunks}`);
}

export function patchOf({ file, rewritten = file.text }: FileResult): Uint8Array<ArrayBuffer> {
  if (rewritten === file.text) return new Uint8Array();
  const onDisk = new OnDisk(file);
  const { text, format } = onDisk;
  return patchBetween(file.path, encode(text, format), encode(onDisk.after(rewritten), format));
}
