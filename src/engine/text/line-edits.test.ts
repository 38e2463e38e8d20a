import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from './edits';
import { lineEditsBetween } from './line-edits';

test('lines that stay are left out of the edits', () => {
  expect(lineEditsBetween('a\nb\nc\nd\n', 'x\na\nb\nd\n')).toEqual([
    { start: 0, end: 0, text: 'x\n' },
    { start: 4, end: 6, text: '' },
  ]);
});

test('the edits give the other text', () => {
  const text = fc
    .array(fc.constantFrom('a', 'b', '😀', '\n'), { maxLength: 12 })
    .map((parts) => parts.join(''));
  const holds = fc.property(
    text,
    text,
    (before, after) => applyEdits(before, lineEditsBetween(before, after)) === after,
  );
  fc.assert(holds, { seed: 14, numRuns: 1000 });
});
