import { applyPatch } from 'diff';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hunksBetween } from './hunks';

const lines = (letters: string) => [...letters].map((letter) => `${letter}\n`).join('');

test('changes with up to six lines between them share a hunk', () => {
  expect(hunksBetween(lines('abcdefghijklmnopq'), lines('Xbcdefgijklmnopq') + 'Y\n')).toBe(
    '@@ -1,11 +1,10 @@\n-a\n+X\n b\n c\n d\n e\n f\n g\n-h\n i\n j\n k\n@@ -15,3 +14,4 @@\n o\n p\n q\n+Y\n',
  );
});

test('a missing last line break is marked, and an empty side starts at 0', () => {
  expect(hunksBetween('', 'a')).toBe('@@ -0,0 +1,1 @@\n+a\n\\ No newline at end of file\n');
  expect(hunksBetween('a\n', 'a\n')).toBe('');
});

test('the hunks turn one text into the other', () => {
  const text = fc.array(fc.constantFrom('a\n', 'b\n', '\n', '  a\n', 'c', 'd\n'), {
    maxLength: 40,
    size: 'max',
  });
  fc.assert(
    fc.property(text, text, text, (first, second, shared) => {
      const [before, after] = [[...first, ...shared].join(''), [...shared, ...second].join('')];
      expect(applyPatch(before, `--- a\n+++ b\n${hunksBetween(before, after)}`)).toBe(after);
    }),
    { seed: 8, numRuns: 300 },
  );
});
