import { expect, test } from 'vitest';
import { withText } from '../starting-text';
import { sample } from '../storage/frozen';
import { excerpt, oneFile, oneFunction, wholeWorkspace, withStartingPoints } from './scope';

const workspace = sample();
const orders = workspace.files[0]!;

test('a link to the workspace leaves out excluded files and what belongs to this browser', () => {
  const shared = JSON.parse(JSON.stringify(wholeWorkspace(workspace)));
  expect(shared.files.map(({ path }: { path: string }) => path)).toEqual(['src/orders.py', '__proto__']);
  expect(Object.keys(shared).sort()).toEqual([
    'files',
    'history',
    'name',
    'notes',
    'profile',
    'selection',
    'skipped',
  ]);
});

test('a link to one file says nothing of the others', () => {
  const dismissed = ['magic-value:src/orders.py', 'two-jobs:__proto__'];
  const shared = JSON.stringify(oneFile({ ...workspace, notes: { ...workspace.notes, dismissed } }, orders));
  expect(shared).toContain('Agreed <b>in review</b>.');
  expect(shared).toContain('magic-value');
  expect(shared).not.toMatch(/__proto__|test_orders|logo/);
});

test('a method keeps its indentation, and its notes follow it out of its class', () => {
  const text = 'class A:\n    def run(self):\n        pass\n    def other(self): pass\n';
  const alone = excerpt({ ...orders, text }, { start: 13, end: 40 });
  expect(alone.text).toBe('    def run(self):\n        pass\n');
  const shared = oneFunction(workspace, { path: orders.path, key: 'constructor' }, alone, 'run');
  expect(shared.selection.functionKey).toBe('run');
  expect(shared.notes.functions).toEqual({
    [orders.path]: { run: expect.objectContaining({ override: 'MIXED' }) },
  });
});

test('a link holds nothing that was deleted from a file', () => {
  const edited = withText(orders, 'pass\n');
  for (const shared of [wholeWorkspace({ ...workspace, files: [edited] }), oneFile(workspace, edited)])
    expect(JSON.stringify(shared)).not.toContain('order.paid');
});

test('a starting point goes in a link only when it is asked for', () => {
  const files = [{ ...withText(orders, 'pass\n'), startingPoint: 'halfway()\n' }];
  const shared = wholeWorkspace({ ...workspace, files });
  expect(JSON.stringify(shared)).not.toContain('halfway');
  const asked = JSON.stringify(withStartingPoints(shared, files));
  expect(asked).toContain('"startingPoint":"halfway()');
  expect(asked).not.toContain('order.paid');
});
