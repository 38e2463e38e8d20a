// Git refuses a whole patch for one file that it cannot change.
import { groupedBy } from '../../engine/text/collections';
import { code, counted, type Prose } from '../../engine/text/prose';
import type { WorkspaceFile } from '../../workspace/model';
import { startingTextOf } from '../../workspace/starting-text';

const NAMES_SHOWN = 3;

/** Pasted code is in no folder, so it stays out of a patch for files that are. */
export function pastedAmongOpened(files: readonly WorkspaceFile[]): WorkspaceFile[] {
  return files.every(({ untitled }) => untitled) ? [] : files.filter(({ untitled }) => untitled);
}

/** A browser or a zip may hand over a symbolic link as a copy of its target, so any file with a twin may be one. */
export function possibleLinks(files: readonly WorkspaceFile[]): WorkspaceFile[] {
  const opened = files.filter((file) => !file.untitled && startingTextOf(file) !== '');
  return [...groupedBy(opened, startingTextOf).values()].filter((twins) => twins.length > 1).flat();
}

export function namesOf(files: readonly { path: string }[]): Prose {
  const named = files.slice(0, NAMES_SHOWN).map(({ path }) => code(path));
  const rest = files.length - named.length;
  return named.join(', ') + (rest > 0 ? ` and ${counted(rest, 'other file')}` : '');
}
