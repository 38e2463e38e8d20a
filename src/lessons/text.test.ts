import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blocksOf, withFigures } from './text';

const plain = (text: string) => ({ style: 'plain', text });

test('reads paragraphs, lists, bold and code', () => {
  expect(blocksOf('One **two**\n`a ** b`\n- x\n- y\n\n1. z\r\n```js\n- **raw**\n\n```')).toEqual([
    {
      kind: 'paragraph',
      runs: [plain('One '), { style: 'bold', text: 'two' }, plain(' '), { style: 'code', text: 'a ** b' }],
    },
    { kind: 'bullets', items: [[plain('x')], [plain('y')]] },
    { kind: 'numbers', items: [[plain('z')]] },
    { kind: 'code', text: '- **raw**\n' },
  ]);
});

test('markup, links and images are only text', () => {
  const text = '<b>a</b> ![b](b.png) [c](d) &amp;';
  expect(blocksOf(text)).toEqual([{ kind: 'paragraph', runs: [plain(text)] }]);
});

test('no word is lost, however the marks fall', () => {
  const pieces = fc.array(fc.constantFrom('**', '*', '`', '- ', '\n', ' ', 'Q'));
  fc.assert(
    fc.property(pieces, (parts) => {
      expect(
        JSON.stringify(blocksOf(` ${parts.join('').replaceAll('\n`', '\n `')}`)).match(/Q/g) ?? [],
      ).toEqual(parts.filter((part) => part === 'Q'));
    }),
    { seed: 1 },
  );
});

test('fills in the figures, and nothing else', () => {
  const metrics = { loc: 9, nesting: 0, params: 1, cyclomatic: 2, cognitive: 3 };
  expect(withFigures('{{nesting}} {{loc}} {{constructor}}', metrics)).toBe('0 9 {{constructor}}');
});
