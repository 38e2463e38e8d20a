import { beforeEach, expect, test } from 'vitest';
import type { Plan, Sketch } from '../../engine/sketches/model';
import { fingerprint } from '../../engine/text/fingerprint';
import { changes } from './changes.svelte';
import { newWorkspace } from './new-workspace';
import { workspace } from './workspace.svelte';

const metrics = { loc: 1, nesting: 0, params: 0, cyclomatic: 1, cognitive: 0 };
const sketch = {
  title: 'Rename',
  exact: true,
  assumes: [],
  before: metrics,
  after: metrics,
  edits: ['a.go', 'b.go'].map((path) => ({ path, start: 0, end: 3, text: 'new' })),
  madeFor: { 'a.go': fingerprint('old a'), 'b.go': fingerprint('old b') },
} as unknown as Sketch;
const plan = {
  path: 'a.go',
  madeFor: fingerprint('old a'),
  before: metrics,
  steps: ['first', 'second'].map((text) => ({ text, after: metrics })),
} as Plan;

const texts = () => workspace.files.map(({ text }) => text);

beforeEach(() => {
  const files = ['a', 'b'].map((name) => ({ path: `${name}.go`, language: 'go', text: `old ${name}` }));
  workspace.open(newWorkspace('Two files', files));
});

test("the editor's undo and redo in one file carry the other with them", () => {
  changes.applySketch(sketch);
  expect(texts()).toEqual(['new a', 'new b']);
  changes.typed('a.go', 'old a');
  expect(texts()).toEqual(['old a', 'old b']);
  changes.typed('a.go', 'new a');
  expect(texts()).toEqual(['new a', 'new b']);
});

test('undo never takes later typing with it', () => {
  changes.applySketch(sketch);
  changes.typed('b.go', 'new b, edited');
  changes.undo();
  expect(texts()).toEqual(['new a', 'new b, edited']);
});

test('a sketch is refused whole when one of its files has changed', () => {
  changes.typed('b.go', 'old b, edited');
  expect(changes.applySketch(sketch)).toBe(false);
  expect(texts()).toEqual(['old a', 'old b, edited']);
});

test('a first part of a plan can be applied, and the plan is then stale', () => {
  expect([changes.applyPlan(plan, 1), changes.applyPlan(plan, 2)]).toEqual([true, false]);
  expect(texts()).toEqual(['first', 'old b']);
});
