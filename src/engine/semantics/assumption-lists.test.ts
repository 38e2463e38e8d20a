import { expect, test } from 'vitest';
import { condensed, inOriginalNames, states } from './assumption-lists';

test('what follows from another goes, and like claims become one that stands for each', () => {
  const all = ['`a` is a collection, not an iterator', '`a` is a list', '`b` is a list', '`c` is never NaN'];
  const [lists, ...others] = condensed(all);
  expect([lists, ...others]).toEqual(['each of `a` and `b` is a list', '`c` is never NaN']);
  expect([...all, '`c` is a list'].filter((one) => states(lists, one))).toEqual(all.slice(1, 3));
});

test('a new name gives way to the code that it stands for, but a field or a word does not', () => {
  expect(inOriginalNames('`item.item` is an item', new Map([['item', 'rows[i]']]))).toBe(
    '`rows[i].item` is an item',
  );
});
