// What git ignores in one folder.
import ignore, { type Ignore } from 'ignore';
import { decode } from './decode';
import type { Entry, FileEntry, FolderEntry } from './entries';
import { entriesInIndex } from './git-index';

/** Whether a path from the top is ignored, or nothing if no rule names it. A folder's path ends in `/`. */
type Rules = (path: string) => boolean | undefined;

export interface GitScope {
  /** The folder's path from the top of its repository. Unless empty, it ends in `/`. */
  prefix: string;
  rules?: Rules;
  /** The tracked files, and the folders that hold them. */
  tracked?: ReadonlySet<string>;
  /** Those of them that are symbolic links. */
  links?: ReadonlySet<string>;
  /** A rule names the folder or one above it, so only what is tracked in it is not ignored. */
  isRuledOut?: boolean;
}

export const NO_RULES: GitScope = { prefix: '' };

/** The rules of one file in the folder `prefix`, over those of the folders above. */
function rulesOf(text: string, prefix: string, above?: Rules): Rules {
  const byDepth = new Map<number, Ignore>();
  // The library also judges a path's parents, unaware that a deeper file may have let them in again.
  const sparingParents = (depth: number): Ignore =>
    ignore({ ignorecase: false, allowRelativePaths: true })
      .add(text.normalize())
      .add(Array.from({ length: depth }, (_, level) => `!/${'*/'.repeat(level + 1)}`));
  return (path) => {
    const inner = path.slice(prefix.length);
    const depth = inner.slice(0, -1).split('/').length - 1;
    const rules = byDepth.get(depth) ?? sparingParents(depth);
    byDepth.set(depth, rules);
    const { ignored, unignored } = rules.test(inner);
    return ignored || unignored ? ignored : above?.(path);
  };
}

async function childrenNamed(folder: Entry | undefined, pattern: RegExp): Promise<Entry[]> {
  return folder?.kind === 'folder' ? (await folder.list()).filter(({ name }) => pattern.test(name)) : [];
}

async function textOf(file: FileEntry): Promise<string> {
  return decode(await file.read()).text;
}

async function trackedIn(git: FolderEntry): Promise<Pick<GitScope, 'tracked' | 'links'>> {
  const tracked = new Set<string>();
  const links = new Set<string>();
  for (const index of await childrenNamed(git, /^(?:index|sharedindex\.\w+)$/)) {
    for (const entry of index.kind === 'file' ? entriesInIndex(await index.read()) : []) {
      const path = entry.path.normalize();
      if (entry.isLink) links.add(path);
      tracked.add(path);
      for (const slash of path.matchAll(/\//g)) tracked.add(path.slice(0, slash.index + 1));
    }
  }
  return { tracked, links };
}

async function topOf(git: FolderEntry): Promise<GitScope> {
  const [info] = await childrenNamed(git, /^info$/);
  const [exclude] = await childrenNamed(info, /^exclude$/);
  const rules = exclude?.kind === 'file' ? rulesOf(await textOf(exclude), '') : undefined;
  return { prefix: '', rules, ...(await trackedIn(git)) };
}

/** Adds what a folder's own `.git` and `.gitignore` say. `attempt` deals with one that cannot be read. */
export async function scopeAmong(
  children: readonly Entry[],
  outer: GitScope,
  attempt: <T>(name: string, read: () => Promise<T>) => Promise<T | undefined>,
): Promise<GitScope> {
  const [git, file] = ['.git', '.gitignore'].map((wanted) => children.find(({ name }) => name === wanted));
  // A repository within another has only its own rules.
  const top = git?.kind === 'folder' ? await attempt(git.name, () => topOf(git)) : undefined;
  const isSubmodule = git !== undefined && outer.tracked?.has(outer.prefix.slice(0, -1));
  if (outer.isRuledOut && !isSubmodule) return outer;
  const scope = git ? (top ?? NO_RULES) : outer;
  const text = file?.kind === 'file' && (await attempt(file.name, () => textOf(file)));
  return text ? { ...scope, rules: rulesOf(text, scope.prefix, scope.rules) } : scope;
}

/** macOS hands over accents apart from their letters, where git joins them. */
function pathOf({ prefix }: GitScope, { kind, name }: Pick<Entry, 'kind' | 'name'>): string {
  return prefix + name.normalize() + (kind === 'folder' ? '/' : '');
}

function isRuledOut(scope: GitScope, path: string): boolean {
  return scope.isRuledOut || (scope.rules?.(path) ?? false);
}

export function isIgnored(scope: GitScope, child: Entry): boolean {
  const path = pathOf(scope, child);
  // A submodule is tracked as a file is.
  const isTracked = scope.tracked?.has(path) || scope.tracked?.has(path.replace(/\/$/, ''));
  return !isTracked && isRuledOut(scope, path);
}

export function isTrackedLink({ prefix, links }: GitScope, { name }: Entry): boolean {
  return links?.has(prefix + name.normalize()) ?? false;
}

export function scopeInside(scope: GitScope, name: string): GitScope {
  const prefix = pathOf(scope, { kind: 'folder', name });
  return { ...scope, prefix, isRuledOut: isRuledOut(scope, prefix) };
}
