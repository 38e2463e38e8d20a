import { existsSync, readdirSync, readFileSync, statSync, type Dirent, type Stats } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { Unreadable } from '../workspace/intake/decode';
import type { Entry } from '../workspace/intake/entries';
import { gitignore, type IgnoreRules } from '../workspace/intake/exclusions';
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

// The calls are synchronous: that is faster for many small files, and never holds many of them open.
function entryAt(location: string, kind: Pick<Dirent, 'isDirectory'> | undefined): Entry {
  const name = basename(location);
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

function rulesAbove(folder: string): IgnoreRules | undefined {
  let rules: IgnoreRules | undefined;
  for (const parent of foldersAbove(folder)) {
    const file = join(parent, '.gitignore');
    const within = (path: string): string =>
      slashed(relative(parent, path)) + (path.endsWith('/') ? '/' : '');
    if (existsSync(file)) rules = gitignore(readFileSync(file, 'utf8'), within, rules);
  }
  // Whoever names an ignored folder wants what is in it.
  return rules?.(`${folder}/`) ? undefined : rules;
}

/** What an argument names. If it cannot be read, that shows when it is listed. */
export function choiceAt(argument: string): Choice {
  const location = resolve(argument);
  const entry = entryAt(location, existsSync(location) ? statSync(location) : undefined);
  return {
    entry,
    path: pathFromHere(location),
    ignored: entry.kind === 'folder' ? rulesAbove(location) : undefined,
  };
}
