import { existsSync, readdirSync, readFileSync, statSync, type Dirent, type Stats } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { Unreadable } from '../workspace/intake/decode';
import type { Entry } from '../workspace/intake/entries';
import { NO_RULES, scopeAmong, scopeInside, type GitScope } from '../workspace/intake/git-scope';
import type { Choice } from '../workspace/intake/listing';

function slashed(path: string): string {
  return path.split(sep).join('/');
}

export function pathFromHere(location: string): string {
  return slashed(relative('.', location));
}

/** A pipe or a device might never end, and a link to a folder might lead in a circle. */
function regular(stats: Stats): Stats {
  if (stats.isFile()) return stats;
  throw new Unreadable(stats.isDirectory() ? 'It is a link to a folder.' : 'It is not a regular file.');
}

/** In a worktree or a submodule, `.git` is a file that names the real folder. */
function gitFolderBehind(location: string): string | undefined {
  try {
    const named = /^gitdir: (.+)/.exec(readFileSync(location, 'utf8'))?.[1];
    const folder = named && resolve(dirname(location), named);
    return folder && existsSync(folder) ? folder : undefined;
  } catch {
    return undefined;
  }
}

// The calls are synchronous: that is faster for many small files, and never holds many of them open.
function entryAt(location: string, kind: Pick<Dirent, 'isDirectory' | 'isFile'> | undefined): Entry {
  const name = basename(location);
  const gitFolder = name === '.git' && kind?.isFile() ? gitFolderBehind(location) : undefined;
  if (gitFolder) return { ...entryAt(gitFolder, statSync(gitFolder)), name };
  if (kind?.isDirectory()) {
    const list = async (): Promise<Entry[]> =>
      readdirSync(location, { withFileTypes: true }).map((child) =>
        entryAt(join(location, child.name), child),
      );
    return { kind: 'folder', name, list };
  }
  return {
    kind: 'file',
    name,
    size: async () => regular(statSync(location)).size,
    read: async () => readFileSync(location),
  };
}

/** From the repository's root down to the folder's parent. None outside a repository. */
function foldersAbove(folder: string): string[] {
  const above: string[] = [];
  for (let current = folder; !existsSync(join(current, '.git')); above.unshift(current)) {
    if (dirname(current) === current) return [];
    current = dirname(current);
  }
  return above;
}

function lookAt(location: string): Entry {
  return entryAt(location, existsSync(location) ? statSync(location) : undefined);
}

async function scopeFromAbove(folder: string): Promise<GitScope> {
  const above = foldersAbove(folder);
  let scope = NO_RULES;
  for (const [depth, parent] of above.entries()) {
    const locations = ['.git', '.gitignore'].map((name) => join(parent, name));
    const children = locations.filter((location) => existsSync(location)).map(lookAt);
    scope = await scopeAmong(children, scope, (_, read) => read().catch(() => undefined));
    scope = scopeInside(scope, basename(above[depth + 1] ?? folder));
  }
  // Whoever names an ignored folder wants what is in it.
  return scope.isRuledOut ? NO_RULES : scope;
}

/** What an argument names. If it cannot be read, that shows when it is listed. */
export async function choiceAt(argument: string): Promise<Choice> {
  const location = resolve(argument);
  const entry = lookAt(location);
  return {
    entry,
    path: pathFromHere(location),
    git: entry.kind === 'folder' ? await scopeFromAbove(location) : undefined,
  };
}
