import { expect, test } from 'vitest';
import { asideRows, folderTree, navigate, treeRows, type Row } from './rows';

const tree = folderTree(['main.go', 'a/b/c/v10.go', 'a/b/c/v2.go', 'a/b/d/x.go', 'z/y.go']);
const drawn = (rows: Row[]) => rows.map(({ depth, name }) => '  '.repeat(depth) + name);
const rows = treeRows(tree, (id) => id !== 'path:z/');

test('folders come first, lone folders share a row, and numbers sort as numbers', () => {
  expect(drawn(rows)).toEqual(['a/b', '  c', '    v2.go', '    v10.go', '  d', '    x.go', 'z', 'main.go']);
});

test('files that are not analysed are grouped by reason', () => {
  const files = [{ path: 'a.go' }, { path: 'x/a_test.go', excluded: 'test' as const }];
  const aside = asideRows(files, [{ path: 'logo.png', reason: 'It is binary.' }], () => true);
  expect(drawn(aside)).toEqual(['Left out: tests', '  a_test.go', 'Skipped', '  logo.png']);
});

test.each([
  [0, 'ArrowUp', 0],
  [0, 'ArrowRight', 1],
  [0, 'ArrowLeft', 'toggle'],
  [3, 'ArrowLeft', 1],
  [3, 'ArrowRight', 3],
  [6, 'ArrowRight', 'toggle'],
  [6, 'ArrowLeft', 6],
  [2, 'End', 7],
  [2, 'a', undefined],
])('at row %i, %s gives %s', (index, key, expected) => {
  expect(navigate(rows, index, key)).toBe(expected);
});
