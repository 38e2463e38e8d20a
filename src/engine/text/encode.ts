// Text back to a file's bytes. The code pages' tables are large, so the page fetches this on demand.
import { exactlyTo } from './code-pages';
import {
  ENCODING_NAMES,
  fromUnits,
  isCodePage,
  PLAIN_FORMAT,
  STRAY_BYTE,
  STRAY_BYTES,
  toBytes,
  UTF8_MARK,
  withRealNewlines,
  type CodePage,
  type Encoding,
  type FileFormat,
} from './encoding';

export class UnwritableCharacter extends Error {
  constructor(character: string, encoding: Encoding) {
    super(`${ENCODING_NAMES[encoding]} has no “${character}”.`);
  }
}

function toCodePage(text: string, codePage: CodePage): Uint8Array {
  const bytes = exactlyTo(text, codePage);
  if (bytes) return bytes;
  const lacking = [...new Set(text)].find((character) => !exactlyTo(character, codePage));
  throw new UnwritableCharacter(lacking ?? text, codePage);
}

/** Writes the stray bytes as they were, and the text between them with `write`. */
function aroundStrays(text: string, write: (text: string) => Uint8Array): Uint8Array<ArrayBuffer> {
  if (!STRAY_BYTE.test(text)) return new Uint8Array(write(text));
  const pieces = text
    .split(STRAY_BYTE)
    .map((piece, index) =>
      index % 2 ? String.fromCharCode(piece.charCodeAt(0) - STRAY_BYTES) : fromUnits(write(piece)),
    );
  return toBytes(pieces.join(''));
}

function toUtf16(text: string, encoding: Encoding): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) {
    view.setUint16(index * 2, text.charCodeAt(index), encoding === 'utf-16le');
  }
  return new Uint8Array(view.buffer);
}

/** Encodes text whose line endings are the real ones already. It throws `UnwritableCharacter`. */
export function encode(
  text: string,
  { encoding, bom }: Pick<FileFormat, 'encoding' | 'bom'>,
): Uint8Array<ArrayBuffer> {
  if (isCodePage(encoding)) {
    const bytes = aroundStrays(text, (piece) => toCodePage(piece, encoding));
    return bom ? toBytes(String.fromCharCode(...UTF8_MARK) + fromUnits(bytes)) : bytes;
  }
  const marked = bom ? `\ufeff${text}` : text;
  if (encoding !== 'utf-8') return toUtf16(marked, encoding);
  return aroundStrays(marked, (piece) => new TextEncoder().encode(piece));
}

/** The file as it would stand on disk. */
export function encodeFile(text: string, format = PLAIN_FORMAT): Uint8Array<ArrayBuffer> {
  return encode(withRealNewlines(text, format), format);
}
