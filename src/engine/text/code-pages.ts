// The library's tables serve in place of `TextDecoder`, which cannot encode, and in Node lacks part of CP949.
import { createMultibyteDecoder, createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteDecoder, createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { fromUnits, heldAsStrays, toBytes, type CodePage } from './encoding';

/** What one character's bytes look like, where it may have several. */
const SEQUENCES: Partial<Record<CodePage, RegExp>> = {
  shift_jis: /[\x81-\x9f\xe0-\xfc][\x40-\xfc]|[\x80-\xff]/g,
  'euc-jp': /\x8f?[\x8e\xa1-\xfe][\xa1-\xfe]|[\x80-\xff]/g,
  gbk: /[\x81-\xfe][\x40-\xfe]|[\x80-\xff]/g,
  gb18030: /[\x81-\xfe](?:\d[\x81-\xfe]\d|[\x40-\xfe])|[\x80-\xff]/g,
  big5: /[\x81-\xfe][\x40-\xfe]|[\x80-\xff]/g,
  'euc-kr': /[\x81-\xfe][\x41-\xfe]|[\x80-\xff]/g,
};

function orNothing<T>(convert: () => T): T | undefined {
  try {
    return convert();
  } catch {
    return undefined;
  }
}

function decoded(bytes: Uint8Array, codePage: CodePage): string | undefined {
  const create = codePage in SEQUENCES ? createMultibyteDecoder : createSinglebyteDecoder;
  return orNothing(() => create(codePage)(bytes));
}

function encoded(text: string, codePage: CodePage): Uint8Array | undefined {
  const create = codePage in SEQUENCES ? createMultibyteEncoder : createSinglebyteEncoder;
  return orNothing(() => create(codePage, { mode: 'fatal' })(text));
}

export function isValidIn(bytes: Uint8Array, codePage: CodePage): boolean {
  return decoded(bytes, codePage) !== undefined;
}

/** Nothing unless the text would be written as the same bytes: some characters have two spellings. */
export function exactlyFrom(bytes: Uint8Array, codePage: CodePage): string | undefined {
  const text = decoded(bytes, codePage);
  const again = text === undefined ? undefined : encoded(text, codePage);
  return again?.length === bytes.length && again.every((byte, at) => byte === bytes[at]) ? text : undefined;
}

/** Nothing unless the bytes would be read as the same text: Shift JIS writes `¥` as a backslash. */
export function exactlyTo(text: string, codePage: CodePage): Uint8Array | undefined {
  const bytes = encoded(text, codePage);
  return bytes && decoded(bytes, codePage) === text ? bytes : undefined;
}

/** Bytes that would not come back as they were are held as strays. */
export function fromCodePage(bytes: Uint8Array, codePage: CodePage): string {
  const known = new Map<string, string>();
  const characterOf = (run: string): string => {
    const character = known.get(run) ?? exactlyFrom(toBytes(run), codePage) ?? heldAsStrays(run);
    known.set(run, character);
    return character;
  };
  return (
    exactlyFrom(bytes, codePage) ??
    fromUnits(bytes).replace(SEQUENCES[codePage] ?? /[\x80-\xff]/g, characterOf)
  );
}
