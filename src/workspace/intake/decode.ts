import { fromCodePage } from '../../engine/text/code-pages';
import {
  fromUnits,
  heldAsStrays,
  isCodePage,
  toBytes,
  UTF8_MARK,
  type ByteEncoding,
  type Encoding,
  type FileFormat,
} from '../../engine/text/encoding';
import { declaredCodePage, guessCodePage } from './guess-encoding';

export interface Decoded {
  /** Without a byte-order mark, and with every line ending in `\n`. */
  text: string;
  /** Absent for UTF-8 with `\n`. With it, `encodeFile` gives back the very same bytes. */
  format?: FileFormat;
}

/** Its message is the cause, fit to show beside the file's name. */
export class Unreadable extends Error {}

const SAMPLE_BYTES = 8000;
const MARKS: readonly [Encoding, number[]][] = [
  ['utf-8', UTF8_MARK],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const UTF32_MARKS = [
  [0xff, 0xfe, 0, 0],
  [0, 0, 0xfe, 0xff],
];
/** How many sound characters it takes to outweigh one stray byte. */
const STRAY_WEIGHT = 2;
const TAB = 9;
const CARRIAGE_RETURN = 13;
const ESCAPE = 27;
const SPACE = 32;

function startsWith(bytes: Uint8Array, mark: readonly number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

/** Code is mostly ASCII, so in UTF-16 every other byte is mostly zero. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (!sample.includes(0)) return undefined;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 8 || Math.min(even, odd) * 10 > Math.max(even, odd))
    return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function fromUtf16(bytes: Uint8Array, encoding: Encoding): string {
  if (bytes.length % 2 === 1) throw new Unreadable('It is binary, or UTF-16 that was cut short.');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = new Uint16Array(bytes.length / 2);
  return fromUnits(units.map((_, index) => view.getUint16(index * 2, encoding === 'utf-16le')));
}

/** UTF-8 with bytes from another editor in it. It is likely to be that if its sound characters far outnumber those. */
function fromDamagedUtf8(bytes: Uint8Array): { text: string; isLikely: boolean } {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let balance = 0;
  const text = fromUnits(bytes).replace(
    /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g,
    (run) => {
      const character = run.length > 1 ? decoder.decode(toBytes(run)) : '';
      // An overlong run, or one that spells a surrogate, comes out as several replacement characters.
      const isSound = [...character].length === 1;
      balance += isSound ? 1 : -STRAY_WEIGHT;
      return isSound ? character : heldAsStrays(run);
    },
  );
  return { text, isLikely: balance >= 0 };
}

/** Any bytes can be read in any of these encodings, and are written back as they were. */
export function readAs(bytes: Uint8Array, encoding: ByteEncoding): string {
  return isCodePage(encoding) ? fromCodePage(bytes, encoding) : fromDamagedUtf8(bytes).text;
}

type Characters = Pick<FileFormat, 'encoding' | 'guessed'> & { text: string };

function fromUnmarked(bytes: Uint8Array, chosen?: ByteEncoding): Characters {
  const named = chosen ?? declaredCodePage(bytes);
  if (named) return { text: readAs(bytes, named), encoding: named };
  const { text, isLikely } = fromDamagedUtf8(bytes);
  if (isLikely) return { text, encoding: 'utf-8', guessed: true };
  return { text: fromCodePage(bytes, 'windows-1252'), encoding: 'windows-1252', guessed: true };
}

function charactersOf(bytes: Uint8Array, chosen?: ByteEncoding): Characters & { bom: boolean } {
  const [marked, mark = []] = MARKS.find(([, known]) => startsWith(bytes, known)) ?? [];
  const encoding = marked ?? unmarkedUtf16(bytes) ?? 'utf-8';
  const body = bytes.subarray(mark.length);
  const bom = marked !== undefined;
  if (encoding !== 'utf-8') return { text: fromUtf16(body, encoding), encoding, bom };
  try {
    return { text: new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(body), encoding, bom };
  } catch {
    return { ...fromUnmarked(body, chosen), bom };
  }
}

/** Real code can hold a stray control character, even a NUL in a string; binary data is full of them. */
function isBinary(text: string, encoding: Encoding): boolean {
  const sample = text.slice(0, SAMPLE_BYTES);
  if (isCodePage(encoding) && sample.includes('\0')) return true;
  let controls = 0;
  for (let index = 0; index < sample.length; index++) {
    const unit = sample.charCodeAt(index);
    if (unit < SPACE && unit !== ESCAPE && (unit < TAB || unit > CARRIAGE_RETURN)) controls++;
  }
  return controls > sample.length / 40;
}

function withPlainNewlines(text: string): Pick<FileFormat, 'newline' | 'otherNewlines'> & { text: string } {
  if (!text.includes('\r')) return { text, newline: '\n' };
  const count = (ending: RegExp): number => text.match(ending)?.length ?? 0;
  const feeds = count(/\n/g);
  const usual = count(/\r\n/g) * 2 >= feeds ? '\r\n' : '\n';
  // A lone CR ends a line only in a file where most do.
  const newline = count(/\r(?!\r*\n)/g) > feeds ? '\r' : usual;
  const others: number[] = [];
  let line = 0;
  const plain = text.replace(newline === '\r' ? /[\r\n]/g : /\r?\n/g, (ending) => {
    line++;
    if (ending !== newline) others.push(line);
    return '\n';
  });
  return { text: plain, newline, ...(others.length > 0 && { otherNewlines: others }) };
}

/**
 * `chosen` serves for bytes that are neither UTF-16 nor sound UTF-8. Without it, a code page that the file does
 * not declare is taken for Windows-1252. It throws `Unreadable`.
 */
export function decode(bytes: Uint8Array, chosen?: ByteEncoding): Decoded {
  if (UTF32_MARKS.some((mark) => startsWith(bytes, mark)))
    throw new Unreadable('It is in UTF-32. Save it as UTF-8.');
  const { text: characters, ...written } = charactersOf(bytes, chosen);
  if (isBinary(characters, written.encoding)) throw new Unreadable('It is a binary file.');
  const { text, ...endings } = withPlainNewlines(characters);
  const isUtf8 = written.encoding === 'utf-8' && !written.bom && !written.guessed;
  const isPlain = isUtf8 && endings.newline === '\n' && !endings.otherNewlines;
  return isPlain ? { text } : { text, format: { ...written, ...endings } };
}

/** As `decode`, but a code page that nobody named is detected. */
export async function decodeDetecting(bytes: Uint8Array, chosen?: ByteEncoding): Promise<Decoded> {
  const first = decode(bytes, chosen);
  if (!first.format?.guessed || !isCodePage(first.format.encoding)) return first;
  const encoding = await guessCodePage(bytes.subarray(first.format.bom ? UTF8_MARK.length : 0));
  return { text: decode(bytes, encoding).text, format: { ...first.format, encoding } };
}
