import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffRows, sideBySide } from './diff-rows';

const shown = (before: string, after: string) =>
  diffRows(before, after).map((row) => `${row.kind} ${(row.after ?? row.before)?.text ?? ''}`.trimEnd());

test('a line that only moves left is neither removed nor added', () => {
  expect(shown('if (a) {\n  work();\n}', 'if (!a) return;\nwork();')).toEqual([
    'removed if (a) {',
    'added if (!a) return;',
    'shifted work();',
    'removed }',
  ]);
});

test('distant changes are parted by a gap, and lose their shared margin', () => {
  const lines = [...'abcdefghijklmno'].map((letter) => `\t${letter}`);
  const rows = shown(lines.join('\n'), lines.with(3, '\tD').with(11, '\t\tL').join('\n'));
  expect(rows.join('|')).toBe(
    'same b|same c|removed d|added D|same e|same f|gap|same j|same k|removed l|added     L|same m|same n',
  );
});

test('with the edits known, extracted code shows as gone from its place and added in the new one', () => {
  const edits = [
    { start: 2, end: 7, text: 'call' },
    { start: 9, end: 9, text: '\nhelper\nx\ny\nz' },
  ];
  const rows = diffRows('f\nx\ny\nz\ng', 'f\ncall\ng\nhelper\nx\ny\nz', edits);
  expect(rows.map(({ kind }) => kind).join(' ')).toBe(
    'same removed removed removed added same added added added added',
  );
});

test('equal texts have no rows', () => {
  expect(diffRows('a\nb', 'a\nb')).toEqual([]);
});

test('replacements stand beside what they replace', () => {
  const pairs = sideBySide(diffRows('a\nb\nz', 'x\ny\nw\nz'));
  expect(pairs.map(([left, right]) => [left?.before?.text, right?.after?.text])).toEqual([
    ['a', 'x'],
    ['b', 'y'],
    [undefined, 'w'],
    ['z', 'z'],
  ]);
});

test('every row carries the text of the line that it numbers, and no added line is left out', () => {
  const lines = fc.array(fc.constantFrom('a', 'b', ' a', 'c', ''), { minLength: 1, maxLength: 25 });
  const property = fc.property(lines, lines, (before, after) => {
    const rows = diffRows(before.join('\n'), after.join('\n'));
    for (const row of rows) {
      if (row.before) expect(row.before.text.trim()).toBe(before[row.before.number - 1]!.trim());
      if (row.after) expect(row.after.text.trim()).toBe(after[row.after.number - 1]!.trim());
    }
    const count = (kind: string) => rows.filter((row) => row.kind === kind).length;
    expect(count('added') - count('removed')).toBe(after.length - before.length);
  });
  fc.assert(property, { seed: 7 });
});
