// A snippet is a workspace of pasted code alone. A new paste leaves the last one behind as a saved workspace.
import type { Workspace } from '../../workspace/model';
import { randomId } from '../../workspace/storage/format';
import { analysis, workspace } from '../state';
import { UNTITLED } from '../state/new-workspace';
import { saving } from './saving.svelte';

const LONGEST_NAME = 32;
/** Serves until the analysis has come. */
const FIRST_CALLABLE = /\b(\w{1,32})\(/;

export function isSnippet({ files, course, untouchedExample }: Workspace): boolean {
  return files.length === 1 && files[0]?.untitled === true && !course && !untouchedExample;
}

/** The open snippet under a name to know it by: its main function's, or its first words. */
export function namedSnippet(): Workspace {
  const firstWords = /\S.*/.exec(workspace.text)?.[0].slice(0, LONGEST_NAME) ?? UNTITLED;
  const main = analysis.isFresh ? analysis.ranked[0]?.summary.name : FIRST_CALLABLE.exec(workspace.text)?.[1];
  return { ...workspace.current, name: main && /^[\p{L}_$]/u.test(main) ? main : firstWords };
}

/** Call it before another workspace takes the place of the open one. */
export function nameBeforeLeaving(): void {
  const { current } = workspace;
  if (isSnippet(current) && current.name === UNTITLED && /\S/.test(workspace.text))
    saving.library.saver.save({ ...namedSnippet(), id: saving.openId });
}

/** Keeps a snippet that was pasted over. The open workspace goes on, so that the editor's own undo still works. */
export function keepReplaced(snippet: Workspace): void {
  saving.library.saver.save({ ...snippet, id: randomId() });
  if (workspace.current.name === snippet.name) workspace.update({ name: UNTITLED });
}
