import { counted } from '../../engine/text/prose';
import type { WorkspaceFile } from '../../workspace/model';
import { notices, workspace } from '../state';

/** Offers to undo a change to the files. Edits made in between are kept. */
function undoable(text: string, undo: (files: WorkspaceFile[]) => WorkspaceFile[]): void {
  const { id } = workspace;
  notices.undoable(text, () => {
    if (workspace.id === id) workspace.update({ files: undo(workspace.files) });
    else notices.show('That change was made in another workspace, so it was not undone.');
  });
}

/** Has files that were left out of the scan analysed after all. */
export function takeIn(isChosen: (file: WorkspaceFile) => boolean): void {
  const reasons = new Map(workspace.files.filter(isChosen).map(({ path, excluded }) => [path, excluded]));
  const files = workspace.files.map((file) =>
    reasons.has(file.path) ? { ...file, excluded: undefined } : file,
  );
  workspace.update({ files });
  undoable(`Included ${counted(reasons.size, 'file')} in the analysis.`, (current) =>
    current.map((file) => (reasons.has(file.path) ? { ...file, excluded: reasons.get(file.path) } : file)),
  );
}

export function removeFile(path: string): void {
  const index = workspace.files.findIndex((file) => file.path === path);
  const removed = workspace.files[index];
  if (!removed) return;
  workspace.update({ files: workspace.files.toSpliced(index, 1) });
  undoable(`Removed ${path} from the workspace.`, (files) =>
    files.some((file) => file.path === path) ? files : files.toSpliced(index, 0, removed),
  );
}
