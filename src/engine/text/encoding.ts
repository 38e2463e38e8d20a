export type Newline = '\n' | '\r\n' | '\r';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** How a file was written to disk, so that saving it or patching it changes nothing else. */
export interface FileFormat {
  encoding: Encoding;
  bom: boolean;
  newline: Newline;
  /** In a file with mixed endings: the lines, from 1, that end in the other of `\n` and `\r\n`. */
  otherNewlines?: number[];
}

export const PLAIN_FORMAT: FileFormat = { encoding: 'utf-8', bom: false, newline: '\n' };

/** A file that opens with UTF-8's mark may still go on in Windows-1252. */
export const BYTE_ORDER_MARKS: Record<Encoding, readonly number[]> = {
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
  'windows-1252': [0xef, 0xbb, 0xbf],
};

/** Bytes 0x80 to 0x9f. Some Node versions decode them as Latin-1, so `TextDecoder` will not do. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const FIRST_SPECIAL = 0x80;
const UNITS_PER_CALL = 8192;

/** One character for each number. */
export function fromUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let start = 0; start < units.length; start += UNITS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(start, start + UNITS_PER_CALL));
  }
  return text;
}

/** The reverse of `fromUnits`, for characters under 256. */
export function toBytes(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export function fromWindows1252(bytes: Uint8Array): string {
  return fromUnits(bytes).replace(/[\x80-\x9f]/g, (byte) =>
    WINDOWS_1252.charAt(byte.charCodeAt(0) - FIRST_SPECIAL),
  );
}

/** A byte that is no part of a UTF-8 character is held as a lone surrogate, this far up, and so is written back. */
export const STRAY_BYTES = 0xdc00;
const STRAY_BYTE = /([\udc80-\udcff])/u;

function toUtf8(text: string): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  if (!STRAY_BYTE.test(text)) return encoder.encode(text);
  const pieces = text
    .split(STRAY_BYTE)
    .map((piece, index) =>
      index % 2 ? String.fromCharCode(piece.charCodeAt(0) - STRAY_BYTES) : fromUnits(encoder.encode(piece)),
    );
  return toBytes(pieces.join(''));
}

export class UnwritableCharacter extends Error {
  constructor(character: string) {
    super(`Windows-1252 has no “${character}”.`);
  }
}

function toWindows1252(text: string): Uint8Array<ArrayBuffer> {
  const narrow = text.replace(/[\x80-\x9f\u0100-\u{10ffff}]/gu, (character) => {
    const index = WINDOWS_1252.indexOf(character);
    if (index < 0) throw new UnwritableCharacter(character);
    return String.fromCharCode(FIRST_SPECIAL + index);
  });
  return toBytes(narrow);
}

function toUtf16(text: string, encoding: Encoding): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) {
    view.setUint16(index * 2, text.charCodeAt(index), encoding === 'utf-16le');
  }
  return new Uint8Array(view.buffer);
}

/** Encodes text whose line endings are the real ones already. It throws `UnwritableCharacter`. */
export function encode(text: string, { encoding, bom }: FileFormat): Uint8Array<ArrayBuffer> {
  const mark = bom ? '\ufeff' : '';
  if (encoding === 'utf-8') return toUtf8(mark + text);
  if (encoding !== 'windows-1252') return toUtf16(mark + text, encoding);
  return toWindows1252(bom ? String.fromCharCode(...BYTE_ORDER_MARKS[encoding]) + text : text);
}

/** Gives the real ending of a line, counted from 1. */
export function endingsOf({ newline, otherNewlines }: FileFormat): (line: number) => Newline {
  const others = new Set(otherNewlines);
  const other = newline === '\n' ? '\r\n' : '\n';
  return (line) => (others.has(line) ? other : newline);
}

/** For text that has no format to keep. */
export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

export function withRealNewlines(text: string, format: FileFormat): string {
  const endingOf = endingsOf(format);
  let line = 0;
  return text.replace(/\n/g, () => endingOf(++line));
}

/** The file as it would stand on disk. */
export function encodeFile(text: string, format = PLAIN_FORMAT): Uint8Array<ArrayBuffer> {
  return encode(withRealNewlines(text, format), format);
}
