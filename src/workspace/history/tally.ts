import type { FileHistory } from '../../engine/survey/rank';
import { groupedBy } from '../../engine/text/collections';
import { baseName } from '../../engine/text/paths';

export interface Commit {
  author: string;
  /** Milliseconds since 1970, as the author dated it. */
  time: number;
  paths: string[];
}

/** Opens a path of which a log gives only the end. */
export const SHORTENED = '...';

export const MOST_COMMITS = 2000;
const RECENT_MILLISECONDS = 90 * 24 * 60 * 60 * 1000;

/** Each path's commits, authors and recent commits. */
export function tally(commits: Iterable<Commit>, now = Date.now()): Map<string, FileHistory> {
  const histories = new Map<string, FileHistory>();
  const authors = new Map<string, Set<string>>();
  for (const { author, time, paths } of commits) {
    for (const path of new Set(paths)) {
      const { commits: count = 0, recent = 0 } = histories.get(path) ?? {};
      const names = (authors.get(path) ?? new Set()).add(author);
      authors.set(path, names);
      histories.set(path, {
        commits: count + 1,
        authors: names.size,
        recent: recent + Number(now - time <= RECENT_MILLISECONDS),
      });
    }
  }
  return histories;
}

function tails(path: string): string[] {
  const names = path.split('/');
  return names.map((_, index) => names.slice(index).join('/'));
}

/**
 * What a log holds for each of a workspace's files. The log may have been made in a folder above or below the one that
 * was opened, so a path also matches the one logged path that it ends, or that ends it.
 */
export function historiesFor<History>(
  paths: readonly string[],
  logged: ReadonlyMap<string, History>,
): Record<string, History> {
  const byTail = new Map<string, History | undefined>();
  for (const [path, history] of logged) {
    for (const tail of tails(path)) byTail.set(tail, byTail.has(tail) ? undefined : history);
  }
  const strategies = [
    (path: string) => logged.get(path),
    (path: string) => byTail.get(path),
    (path: string) => logged.get(tails(path).find((tail) => logged.has(tail)) ?? ''),
  ];
  // One strategy serves for all, so that a new file does not take the history of a namesake.
  const matches = strategies.map((find) =>
    paths.flatMap((path) => {
      const history = find(path);
      return history ? [[path, history] as const] : [];
    }),
  );
  const worth = (index: number): number => (matches[index]?.length ?? 0) * (index === 0 ? 2 : 1);
  const best = [0, 1, 2].reduce((a, b) => (worth(b) > worth(a) ? b : a));
  return Object.fromEntries(matches[best] ?? []);
}

/** The histories of a workspace's files, and how many shortened paths in the log fit several of them. */
export function historiesIn(
  commits: readonly Commit[],
  paths: readonly string[],
): { history: Record<string, FileHistory>; ambiguous: number } {
  const names = [...new Set(commits.flatMap((commit) => commit.paths))];
  const whole = new Map(names.filter((name) => !name.startsWith(SHORTENED)).map((name) => [name, name]));
  const nameOf = new Map(Object.entries(historiesFor(paths, whole)));
  const files: Map<string, string[]> = groupedBy([...nameOf.keys()], (path) => nameOf.get(path));
  const byFileName = groupedBy(paths, baseName);
  let ambiguous = 0;
  for (const name of names.filter((other) => !whole.has(other))) {
    const tail = name.slice(SHORTENED.length);
    const namesakes = tail.includes('/') ? (byFileName.get(baseName(tail)) ?? []) : paths;
    const fitting = namesakes.filter((path) => `/${path}`.endsWith(tail));
    if (fitting.length === 1) files.set(name, fitting);
    else if (fitting.length > 1) ambiguous++;
  }
  const own = commits.map((commit) => ({
    ...commit,
    paths: commit.paths.flatMap((name) => files.get(name) ?? []),
  }));
  return { history: Object.fromEntries(tally(own)), ambiguous };
}
