import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { LOG_COMMAND, parseLog } from './log';
import { readCommits } from './repository';
import { historiesFor, historiesIn, tally } from './tally';

const root = mkdtempSync(join(tmpdir(), 'untangle-history-'));
const repository = join(root, 'repository');
const NOW = Date.parse('2024-12-31T00:00:00Z');
const PATHS = ['a.py', 'src/b.py', 'src/deep/naïve name.py', 'side.py'];

function git(args: string[], author = 'first', month = 1, cwd = repository): string {
  const date = `2024-${String(month).padStart(2, '0')}-15T12:00:00+01:00`;
  const env = {
    PATH: process.env.PATH,
    HOME: root,
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_AUTHOR_DATE: date,
    GIT_COMMITTER_DATE: date,
  };
  return execFileSync(
    'git',
    ['-c', `user.name=${author}`, '-c', `user.email=${author}@example.com`, ...args],
    { cwd, env, encoding: 'utf8', stdio: 'pipe' },
  );
}

function commit(author: string, month: number, ...paths: string[]): void {
  for (const path of paths) {
    mkdirSync(dirname(join(repository, path)), { recursive: true });
    appendFileSync(join(repository, path), `x = ${month}\n`.repeat(40));
  }
  git(['add', '.']);
  git(['commit', '-m', 'Change\n\ncommit 1234567 broke | 2 things'], author, month);
}

function gitFiles(folder: string): Map<string, Blob> {
  const at = (name: string) => join(folder, '.git', name);
  const names = readdirSync(at(''), { recursive: true, encoding: 'utf8' }).filter((name) =>
    statSync(at(name)).isFile(),
  );
  return new Map(names.map((name) => [name.replaceAll('\\', '/'), new Blob([readFileSync(at(name))])]));
}

function byGitLog(path: string, cwd = repository) {
  const log = (...more: string[]) =>
    git(['log', '--format=%an', ...more, '--', path], 'first', 1, cwd)
      .split('\n')
      .filter(Boolean);
  return { commits: log().length, authors: new Set(log()).size, recent: log('--since=2024-10-02').length };
}

beforeAll(() => {
  mkdirSync(repository);
  git(['init', '-b', 'main']);
  commit('first', 1, 'a.py', 'src/b.py', 'gone/c.py');
  commit('second', 2, 'a.py', 'src/deep/naïve name.py');
  git(['checkout', '-b', 'side']);
  commit('third', 3, 'side.py', 'src/b.py');
  git(['checkout', 'main']);
  rmSync(join(repository, 'gone'), { recursive: true });
  commit('first', 4, 'a.py');
  git(['merge', 'side', '-m', 'Merge'], 'fourth', 5);
  commit('third', 11, 'a.py', 'src/deep/naïve name.py');
  git(['gc', '--aggressive']);
  commit('second', 12, 'a.py');
});
afterAll(() => rmSync(root, { recursive: true }));

test('a repository with packed and loose objects gives the counts of git log', async () => {
  const files = gitFiles(repository);
  expect([...files.keys()].some((name) => name.endsWith('.pack'))).toBe(true);
  const histories = tally(await readCommits(files), NOW);
  expect(histories.get('a.py')).toEqual({ commits: 5, authors: 3, recent: 2 });
  for (const path of [...PATHS, 'gone/c.py']) expect(histories.get(path), path).toEqual(byGitLog(path));
});

test('so does a shallow clone', async () => {
  git(['clone', '--no-local', '--depth=2', '.', '../shallow']);
  const shallow = join(root, 'shallow');
  const histories = tally(await readCommits(gitFiles(shallow)), NOW);
  for (const path of PATHS) expect(histories.get(path), path).toEqual(byGitLog(path, shallow));
});

test.each([
  LOG_COMMAND,
  'git log --numstat',
  'git log --name-status --decorate',
  'git log --stat --color=always',
])('so does the output of %s', (command) => {
  const histories = tally(parseLog(git(command.split(' ').slice(1)).replaceAll('\n', '\r\n')), NOW);
  expect([...histories.keys()].sort()).toEqual([...PATHS, 'gone/c.py'].sort());
  for (const path of PATHS) expect(histories.get(path), path).toEqual(byGitLog(path));
});

test('other text is refused with the cause', () => {
  expect(() => parseLog(git(['log', '--oneline']))).toThrow('no line that starts with “commit”');
  expect(() => parseLog(git(['log']))).toThrow('names no files');
});

test('a log made in another folder still finds its files, but never a namesake’s', () => {
  const history = (commits: number) => ({ commits, authors: 1, recent: 0 });
  const logged = new Map([
    ['web/src/a.ts', history(1)],
    ['web/index.ts', history(2)],
    ['api/index.ts', history(3)],
  ]);
  expect(historiesFor(['src/a.ts', 'index.ts'], logged)).toEqual({ 'src/a.ts': history(1) });
  expect(historiesFor(['repo/web/index.ts'], logged)).toEqual({ 'repo/web/index.ts': history(2) });
  expect(historiesFor(['web/index.ts', 'a.ts'], logged)).toEqual({ 'web/index.ts': history(2) });
});

test.each([20, 24, 30])('paths that --stat=80,%i cuts short are found again', (width) => {
  const { history } = historiesIn(parseLog(git(['log', `--stat=80,${width}`])), PATHS);
  for (const path of PATHS) expect(history[path]?.commits, path).toBe(byGitLog(path).commits);
});

test('a shortened path counts for the one file that it fits, also after a rename', () => {
  const lines = ['.../orders/Service.java', '...d => new}/Cart.java', '...LongName.java', '.../api/index.ts'];
  const log = `commit 1234567\nAuthor: a\n\n    Change\n\n${lines.map((line) => ` ${line} | 2 +-\n`).join('')}`;
  const found = ['shop/orders/Service.java', 'shop/new/Cart.java', 'shop/AVeryLongName.java'];
  const others = ['shop/reorders/Service.java', 'a/api/index.ts', 'b/api/index.ts'];
  const { history, ambiguous } = historiesIn(parseLog(log), [...found, ...others]);
  expect([Object.keys(history), ambiguous]).toEqual([found, 1]);
});

test('a repository without commits has no history, and that is no error', async () => {
  git(['init', '../empty']);
  expect(await readCommits(gitFiles(join(root, 'empty')))).toEqual([]);
});

test('a name that Windows could not hold costs no history', async () => {
  const odd = join(root, 'odd');
  git(['init', odd]);
  const inOdd = (...args: string[]) => git(['-c', 'core.protectNTFS=false', ...args], 'first', 1, odd).trim();
  const blob = inOdd('hash-object', '-w', '.git/HEAD');
  const names = ['a.py', 'git~1', 'logs\\out.txt'];
  for (const name of names) inOdd('update-index', '--add', '--cacheinfo', `100644,${blob},${name}`);
  inOdd('commit', '-m', 'Add');
  expect(await readCommits(gitFiles(odd))).toMatchObject([{ paths: names }]);
});

test('a SHA-256 repository is refused with the cause', async () => {
  git(['init', '--object-format=sha256', '../sha256']);
  await expect(readCommits(gitFiles(join(root, 'sha256')))).rejects.toThrow('git’s sha256 format');
});
