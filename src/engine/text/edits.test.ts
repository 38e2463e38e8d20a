import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits, editBetween, shiftOffset } from './edits';
import { fingerprint } from './fingerprint';

test('the edit between two texts makes the second, and never cuts a character in two', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '🧵', '🧶', '🦵') });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const edit = editBetween(before, after);
      expect(applyEdits(before, [edit])).toBe(after);
      expect(
        [edit.text, before.slice(0, edit.start), before.slice(edit.end)].every((part) => part.isWellFormed()),
      ).toBe(true);
    }),
    { seed: 1 },
  );
});

test('overlapping edits are refused', () => {
  expect(() =>
    applyEdits('abcd', [
      { start: 0, end: 2, text: '' },
      { start: 1, end: 3, text: '' },
    ]),
  ).toThrow('overlap');
});

test('an offset moves with the edits before it', () => {
  expect(
    shiftOffset(5, [
      { start: 0, end: 2, text: 'x' },
      { start: 6, end: 7, text: '' },
    ]),
  ).toBe(4);
});

test('fingerprints are stored, so their values stay as they are', () => {
  expect(fingerprint('if ( a ) return')).toBe('f-8esnmc-chcm7l');
});
