export type Newline = '\n' | '\r\n' | '\r';

/** By their names in the web's Encoding Standard, where `euc-kr` is CP949 and `shift_jis` is CP932. */
export const ENCODING_NAMES = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Windows-1252',
  'windows-1250': 'Windows-1250',
  'iso-8859-2': 'ISO 8859-2',
  'windows-1251': 'Windows-1251',
  'koi8-r': 'KOI8-R',
  ibm866: 'CP866',
  shift_jis: 'Shift JIS',
  'euc-jp': 'EUC-JP',
  gbk: 'GBK',
  gb18030: 'GB 18030',
  big5: 'Big5',
  'euc-kr': 'CP949',
  'windows-1253': 'Windows-1253',
  'windows-1254': 'Windows-1254',
  'windows-1255': 'Windows-1255',
  'windows-1256': 'Windows-1256',
  'windows-1257': 'Windows-1257',
  'windows-1258': 'Windows-1258',
  'windows-874': 'Windows-874',
  'iso-8859-15': 'ISO 8859-15',
  macintosh: 'Mac Roman',
} as const;

export type Encoding = keyof typeof ENCODING_NAMES;

/** One in which ASCII stands for itself, so that the bytes alone may not tell it from the others. */
export type ByteEncoding = Exclude<Encoding, 'utf-16le' | 'utf-16be'>;

export type CodePage = Exclude<ByteEncoding, 'utf-8'>;

export function isCodePage(encoding: Encoding): encoding is CodePage {
  return !encoding.startsWith('utf-');
}

export const ENCODINGS = Object.keys(ENCODING_NAMES) as Encoding[];

export const BYTE_ENCODINGS: readonly ByteEncoding[] = ['utf-8', ...ENCODINGS.filter(isCodePage)];

/** How a file was written to disk, so that saving it or patching it changes nothing else. */
export interface FileFormat {
  encoding: Encoding;
  /** Neither the file nor the user named the encoding. */
  guessed?: boolean;
  bom: boolean;
  newline: Newline;
  /** In a file with mixed endings: the lines, from 1, that end in the other of `\n` and `\r\n`. */
  otherNewlines?: number[];
}

export const PLAIN_FORMAT: FileFormat = { encoding: 'utf-8', bom: false, newline: '\n' };

/** A file that opens with it may still go on in a code page. */
export const UTF8_MARK = [0xef, 0xbb, 0xbf];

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

/** A byte that is no part of a character is held as a lone surrogate, this far up, and so is written back. */
export const STRAY_BYTES = 0xdc00;
export const STRAY_BYTE = /([\udc00-\udcff])/u;

/** Takes one character for each byte, as `fromUnits` gives. */
export function heldAsStrays(bytes: string): string {
  return fromUnits(Uint16Array.from(toBytes(bytes), (byte) => STRAY_BYTES + byte));
}

/** Whether the file's bytes could as well be in another encoding. */
export function isOpenToDoubt(text: string, format?: FileFormat): boolean {
  if (!format) return false;
  return isCodePage(format.encoding) || (format.encoding === 'utf-8' && STRAY_BYTE.test(text));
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
