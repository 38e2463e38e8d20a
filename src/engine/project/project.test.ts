import { expect, test } from 'vitest';
import { loadReader } from '../../../grammars/load';
import { factsOf } from '../patterns/file-facts';
import { Project } from './project';

async function projectOf(...paths: string[]) {
  const reader = await loadReader('python');
  const project = new Project();
  project.addReader('python', reader);
  const facts = factsOf(reader.read({ path: '', text: '' }), []);
  const text = `# ${'-'.repeat(600_000)}\n`;
  for (const path of paths) project.set({ path, language: 'python', text }, facts);
  return { project, facts };
}

test('an outline that is let go takes with it what was noted of any outline', async () => {
  const { project } = await projectOf('a.py', 'b.py');
  const first = project.outlineOf('a.py')!;
  project.memoOf('users').set(first, 'noted');
  project.outlineOf('b.py');
  expect(project.outlineAtHand('a.py')).toBeUndefined();
  expect(project.memoOf('users').has(first)).toBe(false);
});

test('an outline that is still in use is not read again, unless its file has changed', async () => {
  const { project, facts } = await projectOf('a.py', 'b.py');
  const first = project.outlineOf('a.py');
  project.outlineOf('b.py');
  expect(project.outlineOf('a.py')).toBe(first);
  project.outlineOf('b.py');
  project.set({ path: 'a.py', language: 'python', text: 'x = 1\n' }, facts);
  expect(project.outlineOf('a.py')?.text).toBe('x = 1\n');
});
