import { expect, test } from 'vitest';
import { fingerprint } from '../../engine/text/fingerprint';
import { sketchedTexts } from './sketched-texts';

const FILES = { 'a.go': 'x, _ := f()', 'b.go': 'func f() (int, error)' };
const sketch = {
  edits: [
    { path: 'b.go', start: 9, end: 21, text: 'int' },
    { path: 'a.go', start: 1, end: 4, text: '' },
  ],
  madeFor: { 'a.go': fingerprint(FILES['a.go']), 'b.go': fingerprint(FILES['b.go']) },
};
const from = (files: Record<string, string>) => (path: string) => files[path];

test('edits every file that the sketch reaches', () => {
  expect(sketchedTexts(sketch, from(FILES))).toMatchObject([
    { path: 'b.go', before: 'func f() (int, error)', after: 'func f() int' },
    { path: 'a.go', before: 'x, _ := f()', after: 'x := f()' },
  ]);
});

test('gives nothing when one file has changed or gone', () => {
  expect(sketchedTexts(sketch, from({ ...FILES, 'a.go': 'y, _ := f()' }))).toBeUndefined();
  expect(sketchedTexts(sketch, from({ 'b.go': FILES['b.go'] }))).toBeUndefined();
});

test('gives nothing for an edit to a file whose text the sketch does not vouch for', () => {
  expect(
    sketchedTexts({ ...sketch, madeFor: { 'a.go': sketch.madeFor['a.go'] } }, from(FILES)),
  ).toBeUndefined();
});
