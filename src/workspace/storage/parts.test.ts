import { expect, test } from 'vitest';
import { contentsOf, readContents } from './format';
import { frozen, sample } from './frozen';
import { assemble, changesOnlyTheView, difference, partsOf, type StoredPart } from './parts';

const before = sample();
const changeTo = (changes: object) => difference(partsOf({ ...before, ...changes }), [partsOf(before)]);
const edited = before.files.with(0, { ...before.files[0]!, text: 'pass\n' });

test('the frozen record opens whole', () => {
  const parts = Object.entries(JSON.parse(frozen('v1.record.json')))
    .filter(([key]) => key.startsWith('part:sample:'))
    .map(([key, value]): StoredPart => [key.slice('part:sample:'.length), value]);
  expect(readContents(1, assemble(parts), 'It')).toEqual(contentsOf(before));
});

test('an edit rewrites one file and nothing else', () => {
  expect(changeTo({ files: edited })).toEqual({ puts: [['file:src/orders.py', edited[0]]], deletes: [] });
});

test('a removed file or field is deleted', () => {
  expect(changeTo({ files: before.files.slice(0, 2), history: undefined })).toEqual({
    puts: [['field:files', ['src/orders.py', '__proto__']]],
    deletes: ['field:history', 'file:tests/test_orders.py'],
  });
});

test('an edit that is undone while its write is under way is written back', () => {
  const { puts } = difference(partsOf(before), [partsOf(before), partsOf({ ...before, files: edited })]);
  expect(puts).toEqual([['file:src/orders.py', before.files[0]]]);
});

test('looking about is told from editing', () => {
  expect(
    changesOnlyTheView(changeTo({ selection: { panel: 'why', view: 'health' }, layout: undefined })),
  ).toBe(true);
  expect(changesOnlyTheView(changeTo({ name: 'Other' }))).toBe(false);
});

test('a missing file is damage, not a smaller workspace', () => {
  const parts = difference(partsOf(before), [new Map()]).puts.filter(([name]) => name !== 'file:__proto__');
  expect(() => readContents(1, assemble(parts), 'It')).toThrow(
    'It is damaged: “files.1” is missing or not valid.',
  );
});
