import { expect, test } from 'vitest';
import { csvOf } from './csv';

test('quotes, commas, line breaks and accents stay in their cell', () => {
  expect(csvOf([['Zoë "Z", 4', 'a\nb', 2], ['']])).toBe('\uFEFF"Zoë ""Z"", 4","a\nb",2\r\n""\r\n');
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', '  =1', '\t1', '＝1'])('%j is not a formula', (text) => {
  expect(csvOf([[text]])).toContain(`"'${text}"`);
});

test('nor is what follows another separator', () => {
  expect(csvOf([['a;=1']])).toContain(`"a;'=1"`);
});
