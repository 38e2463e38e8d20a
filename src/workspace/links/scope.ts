// What goes into a link: the workspace, one file, or one function.
import type { FunctionId } from '../../engine/text/source';
import type { Span } from '../../engine/text/span';
import { notesOn } from '../../engine/verdict/notes';
import { asItStands } from '../as-it-stands';
import type { Workspace, WorkspaceFile } from '../model';
import { hasLeftItsStart, startingPointOf } from '../starting-text';
import { contentsOf } from '../storage/format';
import type { Contents } from '../storage/schema';

/** Files left out of the scan stay out of the link: a git-ignored one may hold secrets. */
export function wholeWorkspace(workspace: Workspace): Contents {
  const { files, selection } = workspace;
  const shown = files.filter(({ path, excluded }) => !excluded || path === selection.path);
  return { ...withFiles(workspace, shown), skipped: workspace.skipped };
}

export function oneFile(workspace: Workspace, file: WorkspaceFile): Contents {
  const contents = withFiles(workspace, [file]);
  return {
    ...contents,
    course: undefined,
    selection: { ...contents.selection, path: file.path, view: 'code', healthScope: undefined },
  };
}

/** A link holds starting points only when asked to. `sources` are the files that its own were made from. */
export function withStartingPoints(contents: Contents, sources: readonly WorkspaceFile[]): Contents {
  const starts = new Map(sources.filter(hasLeftItsStart).map((file) => [file.path, startingPointOf(file)]));
  return {
    ...contents,
    files: contents.files.map((file) => ({ ...file, startingPoint: starts.get(file.path) })),
  };
}

/** The text of one function as a file, with its first line's indentation and without its neighbours. */
export function excerpt(file: WorkspaceFile, { start, end }: Span): WorkspaceFile {
  const { path, language, text } = file;
  const before = text.slice(text.lastIndexOf('\n', start) + 1, start);
  const indentation = before.trim() === '' ? before : '';
  return { path, language, languageChosen: true, text: `${indentation}${text.slice(start, end)}\n` };
}

/** `key` is the function's key in the excerpt, where a method has lost its class. */
export function oneFunction(
  workspace: Workspace,
  id: FunctionId,
  file: WorkspaceFile,
  key: string,
): Contents {
  const contents = oneFile(workspace, file);
  const functions = { [file.path]: { [key]: notesOn(workspace.notes, id.path, id.key) } };
  return {
    ...contents,
    notes: { ...contents.notes, functions },
    selection: { ...contents.selection, functionKey: key },
  };
}

function withFiles(workspace: Workspace, files: WorkspaceFile[]): Contents {
  const paths = new Set(files.map(({ path }) => path));
  const ofTheseFiles = <T>(byPath: Record<string, T>): Record<string, T> =>
    Object.fromEntries(Object.entries(byPath).filter(([path]) => paths.has(path)));
  const others = workspace.files.map(({ path }) => path).filter((path) => !paths.has(path));
  const namesOnlyOthers = (key: string): boolean =>
    others.some((path) => key.includes(path)) && !files.some(({ path }) => key.includes(path));
  return {
    ...contentsOf(workspace),
    // A starting text may hold what the user deleted in order to share the rest, and a notebook holds outputs.
    files: files.map((file) => ({ ...asItStands(file), excluded: undefined, notebook: undefined })),
    skipped: [],
    notes: {
      ...workspace.notes,
      functions: ofTheseFiles(workspace.notes.functions),
      dismissed: workspace.notes.dismissed.filter((key) => !namesOnlyOthers(key)),
    },
    history: workspace.history && ofTheseFiles(workspace.history),
    withoutDotFiles: undefined,
    layout: undefined,
    untouchedExample: undefined,
  };
}
