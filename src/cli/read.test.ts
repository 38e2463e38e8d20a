import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { git, write } from '../../e2e/folders';
import { readInput } from './read';

const root = mkdtempSync(join(tmpdir(), 'untangle-read-'));
afterAll(() => rmSync(root, { recursive: true }));

const TRACKED = ['tracked/lib/deep/naïve.py', 'tracked/lib/x.py', 'forced.tmp.py'];
const UNTRACKED = ['a.py', 'b.tmp.py', 'tracked/lib/new.py', 'pkg/lib/x.py', 'lib/x.py', 'scratch/x.py'];

function repository(name: string, options: string[] = []): string {
  const folder = join(root, name);
  mkdirSync(folder);
  git(folder, ['init', ...options]);
  write(folder, {
    ...Object.fromEntries([...TRACKED, ...UNTRACKED].map((path) => [path, 'x = 1\n'])),
    '.gitignore': 'lib/\n*.tmp.py\n',
    'pkg/.gitignore': '!lib/\n',
    '.git/info/exclude': 'scratch/\n',
  });
  git(folder, ['add', '--force', '.gitignore', ...TRACKED]);
  return folder;
}

async function taken(folder: string): Promise<string[]> {
  const { files } = await readInput({ paths: [folder], everything: false });
  return files.map(({ path }) => relative(folder, path).replaceAll('\\', '/')).sort();
}

function keptByGit(folder: string): string[] {
  const listed = git(folder, ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '*.py']);
  return listed.split('\0').filter(Boolean).sort();
}

test.each([
  ['plain', [], ['status']],
  ['intent-to-add', [], ['add', '--intent-to-add', 'a.py']],
  ['version-4', [], ['update-index', '--index-version', '4']],
  ['split', [], ['update-index', '--split-index']],
  ['sha256', ['--object-format=sha256'], ['status']],
])(
  'a repository with a %s index gives the files that git does not ignore',
  async (name, options, command) => {
    const folder = repository(name, options);
    git(folder, command);
    expect(keptByGit(folder)).toHaveLength(5);
    for (const inner of ['', 'tracked', 'pkg'])
      expect(await taken(join(folder, inner)), inner).toEqual(keptByGit(join(folder, inner)));
  },
);

test('so does a worktree', async () => {
  const folder = repository('main');
  git(folder, ['commit', '-m', 'Add']);
  git(folder, ['worktree', 'add', '../linked']);
  expect(await taken(join(root, 'linked'))).toEqual(TRACKED.toSorted());
});

test('a damaged index leaves the ignore rules in force', async () => {
  const folder = repository('damaged');
  write(folder, { '.git/index': 'DIRC\0\0\0\x02\x7f\0\0\0' });
  expect(await taken(folder)).toEqual(['a.py', 'pkg/lib/x.py']);
});

test('an ignored folder that is named is taken whole', async () => {
  expect(await taken(join(repository('named'), 'lib'))).toEqual(['x.py']);
});
