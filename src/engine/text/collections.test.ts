import { expect, it } from 'vitest';
import { groupedBy, largest, largestGroup, sumOver } from './collections';

const WORDS = ['bee', 'ant', '', 'bat', 'asp'];

it('groups in the order met, and leaves out what has no key', () => {
  expect([...groupedBy(WORDS, (word) => word[0])]).toEqual([
    ['b', ['bee', 'bat']],
    ['a', ['ant', 'asp']],
  ]);
});

it('takes the first of equals as the largest', () => {
  expect(largest(WORDS, ({ length }) => length)).toBe('bee');
  expect(largestGroup(WORDS, (word) => word[0])).toEqual(['bee', 'bat']);
});

it('answers for an empty list', () => {
  expect([sumOver([], Number), largest([], Number), largestGroup([], Number)]).toEqual([0, undefined, []]);
});
