import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeFile } from '../../engine/text/encode';
import { BYTE_ENCODINGS } from '../../engine/text/encoding';
import { decode, decodeDetecting, readAs } from './decode';
import { encodingNamed } from './guess-encoding';
import { reread } from './reread';

/** The bytes are those that Python's codecs give. */
const COMMENTS = [
  ['shift_jis', '注文の合計金額を表示する', '928d95b682cc8d878c768be08a7a82f0955c8ea682b782e9'],
  ['euc-jp', '注文の合計金額を表示する', 'c3edcab8a4ceb9e7b7d7b6e2b3dba4f2c9bdbca8a4b9a4eb'],
  ['gbk', '计算订单的总金额并显示', 'bcc6cbe3b6a9b5a5b5c4d7dcbdf0b6eeb2a2cfd4cabe'],
  ['big5', '計算訂單的總金額並顯示', 'ad70bae2ad71b3e6aabac160aaf7c342a8c3c5e3a5dc'],
  [
    'euc-kr',
    '똠방각하 주문의 합계를 계산한다',
    '8c63b9e6b0a2c7cf20c1d6b9aec0c720c7d5b0e8b8a620b0e8bbeac7d1b4d9',
  ],
  ['windows-1251', 'Считает общую сумму заказа', 'd1f7e8f2e0e5f220eee1f9f3fe20f1f3ececf320e7e0eae0e7e0'],
  ['windows-1250', 'Oblicza łączną wartość', '4f626c69637a6120b3b9637a6eb920776172746f9ce6'],
  ['windows-1252', 'Größe der Bestellung prüfen', '4772f6df65206465722042657374656c6c756e67207072fc66656e'],
] as const;
const CODE = 'def total(order):\n    return order.sum  # ';

const saved = (hex: string, head = '') =>
  Buffer.concat([Buffer.from(head + CODE.replace('\n', '\r\n')), Buffer.from(hex, 'hex')]);

test.each(COMMENTS)('%s is detected, said to be a guess, and written back', async (encoding, words, hex) => {
  const { text, format } = await decodeDetecting(saved(hex));
  expect(text).toBe(CODE + words);
  expect(format).toEqual({ encoding, guessed: true, bom: false, newline: '\r\n' });
  expect(Buffer.from(encodeFile(text, format))).toEqual(saved(hex));
});

test.each(COMMENTS)('%s can be chosen after a wrong guess', (encoding, words, hex) => {
  for (const wrong of BYTE_ENCODINGS) {
    const { text, format } = reread(
      { path: 'a.py', language: 'python', ...decode(saved(hex), wrong) },
      encoding,
    );
    expect(text, wrong).toBe(CODE + words);
    expect(format).toEqual({ encoding, bom: false, newline: '\r\n' });
  }
});

test.each(['Café orders', '© 2020 Acme', '£5', '20 °C', 'José Muñoz', 'Müller', '5 µs', 'résumé'])(
  'a lone “%s” is taken for Western',
  async (words) => {
    const { text } = await decodeDetecting(Buffer.from(CODE + words, 'latin1'));
    expect(text).toBe(CODE + words);
  },
);

test('the starting text is read again with the present one', () => {
  const { text, format } = decode(saved('e4e0'));
  const edited = { path: 'a.py', language: 'python', format, startingText: text, text: `${text}!` };
  expect(reread(edited, 'windows-1251')).toMatchObject({ startingText: `${CODE}да`, text: `${CODE}да!` });
});

test('a declared encoding is no guess, and a chosen one overrules it but not sound UTF-8', async () => {
  const declared = saved('e4e0', '#!/usr/bin/env python\r\n# -*- coding: cp1251 -*-\r\n');
  const { text, format } = await decodeDetecting(declared);
  expect([text.slice(-2), format?.guessed]).toEqual(['да', undefined]);
  expect((await decodeDetecting(declared, 'windows-1252')).text.slice(-2)).toBe('äà');
  expect(await decodeDetecting(Buffer.from('# да'), 'gbk')).toEqual({ text: '# да' });
});

test.each(BYTE_ENCODINGS)('any bytes read as %s are written back as they were', (encoding) => {
  const roundTrip = fc.property(fc.uint8Array({ maxLength: 40, size: 'max' }), (bytes) => {
    expect(encodeFile(readAs(bytes, encoding), { encoding, bom: false, newline: '\n' })).toEqual(bytes);
  });
  fc.assert(roundTrip, { seed: 932, numRuns: 150 });
});

test('a character with two spellings keeps the one that the file has', () => {
  const bytes = Buffer.from('81e08790', 'hex');
  const { text, format } = decode(bytes, 'shift_jis');
  expect(text[0]).toBe('≒');
  expect(Buffer.from(encodeFile(text, format))).toEqual(bytes);
});

test.each([
  ['shift_jis', '円 ¥', 'Shift JIS has no “¥”.'],
  ['gbk', '好 😀', 'GBK has no “😀”.'],
  ['euc-kr', '값 é', 'CP949 has no “é”.'],
  ['windows-1251', 'да ü', 'Windows-1251 has no “ü”.'],
] as const)('what %s cannot hold is refused, not replaced', (encoding, text, cause) => {
  expect(() => encodeFile(text, { encoding, bom: false, newline: '\n' })).toThrow(cause);
});

test('an encoding goes by its usual names', () => {
  expect(BYTE_ENCODINGS.map(encodingNamed)).toEqual(BYTE_ENCODINGS);
  const names = ['Shift-JIS', 'cp932', 'GB2312', 'CP949', 'cp1251', 'latin_1', 'utf8', 'klingon'];
  expect(names.map(encodingNamed).join()).toBe(
    'shift_jis,shift_jis,gbk,euc-kr,windows-1251,windows-1252,utf-8,',
  );
});
