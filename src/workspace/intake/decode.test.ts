import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encodeFile } from '../../engine/text/encode';
import type { FileFormat } from '../../engine/text/encoding';
import { decode, Unreadable } from './decode';

const TEXT = 'def café():\n    return "€ “5”"\n';
const utf16be = (text: string) => Buffer.from(text, 'utf16le').swap16();
const format = (changes: Partial<FileFormat>) => ({
  encoding: 'utf-8',
  bom: false,
  newline: '\n',
  ...changes,
});

describe('decode', () => {
  test.each([
    ['plain', Buffer.from(TEXT), undefined],
    ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`), format({ bom: true })],
    ['UTF-16 LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le'), format({ encoding: 'utf-16le', bom: true })],
    ['UTF-16 BE', utf16be(`\ufeff${TEXT}`), format({ encoding: 'utf-16be', bom: true })],
    ['unmarked UTF-16 LE', Buffer.from(TEXT, 'utf16le'), format({ encoding: 'utf-16le' })],
    ['unmarked UTF-16 BE', utf16be(TEXT), format({ encoding: 'utf-16be' })],
    [
      'Windows-1252',
      Buffer.from('def caf\xe9():\n    return "\x80 \x935\x94"\n', 'latin1'),
      format({ encoding: 'windows-1252', guessed: true }),
    ],
    ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n')), format({ newline: '\r\n' })],
    ['CR', Buffer.from(TEXT.replaceAll('\n', '\r')), format({ newline: '\r' })],
    [
      'mixed endings',
      Buffer.from(TEXT.replace('\n', '\r\n')),
      format({ newline: '\r\n', otherNewlines: [2] }),
    ],
  ])('%s gives the same text', (_, bytes, expected) => {
    expect(decode(bytes)).toEqual({ text: TEXT, format: expected });
  });

  test.each([
    [Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), 'It is a binary file.'],
    [Buffer.alloc(64), 'It is a binary file.'],
    [Buffer.from('fffe000061000000', 'hex'), 'It is in UTF-32. Save it as UTF-8.'],
    [Buffer.from('fffe610062', 'hex'), 'It is binary, or UTF-16 that was cut short.'],
  ])('names why it cannot read %o', (bytes, cause) => {
    expect(() => decode(bytes)).toThrow(cause);
  });

  test('one stray byte does not garble a UTF-8 file, and is written back', () => {
    const bytes = Buffer.concat([Buffer.from(`${TEXT}# 📀 na`), Buffer.from('\xefve\n', 'latin1')]);
    const { text, format: found } = decode(bytes);
    expect(text).toBe(`${TEXT}# 📀 na\udcefve\n`);
    expect(Buffer.from(encodeFile(text, found))).toEqual(bytes);
  });

  test('a NUL in one string does not make code binary', () => {
    const text = `const separator = '\0';\n${'use(separator);\n'.repeat(5)}`;
    expect(decode(Buffer.from(text)).text).toBe(text);
  });

  test('whatever is read is written back byte for byte', () => {
    const piece = fc.oneof(
      fc.constantFrom('\n', '\r', '\r\n', 'let x = 1;', '\ufeff', '😀'),
      fc.string({ unit: 'binary', maxLength: 2 }),
    );
    const bytes = fc
      .tuple(
        fc.array(piece, { maxLength: 30 }),
        fc.constantFrom('utf8', 'utf16le', 'latin1', 'utf16be' as const),
      )
      .map(([pieces, encoding]) =>
        encoding === 'utf16be' ? utf16be(pieces.join('')) : Buffer.from(pieces.join(''), encoding),
      );
    const roundTrip = fc.property(bytes, (original) => {
      try {
        const { text, format } = decode(original);
        expect(Buffer.from(encodeFile(text, format))).toEqual(original);
      } catch (error) {
        fc.pre(!(error instanceof Unreadable));
        throw error;
      }
    });
    fc.assert(roundTrip, { seed: 1252, numRuns: 1500 });
  });

  test('a character that Windows-1252 lacks is refused, not replaced', () => {
    expect(() => encodeFile('a → b', { encoding: 'windows-1252', bom: false, newline: '\n' })).toThrow(
      'Windows-1252 has no “→”.',
    );
  });
});
