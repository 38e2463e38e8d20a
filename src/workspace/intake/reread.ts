import { encode } from '../../engine/text/encode';
import { PLAIN_FORMAT, type ByteEncoding } from '../../engine/text/encoding';
import type { WorkspaceFile } from '../model';
import { readAs } from './decode';

/** The same bytes, read in another encoding. It throws `UnwritableCharacter` for what was typed and has no bytes. */
export function reread(file: WorkspaceFile, encoding: ByteEncoding): WorkspaceFile {
  const { format = PLAIN_FORMAT } = file;
  const again = (text: string): string => readAs(encode(text, { ...format, bom: false }), encoding);
  const startingText = file.startingText && again(file.startingText);
  return {
    ...file,
    text: again(file.text),
    startingText,
    ...(file.notebook && { notebook: again(file.notebook) }),
    startingPoint: file.startingPoint && again(file.startingPoint),
    format: { ...format, encoding, guessed: undefined },
  };
}
