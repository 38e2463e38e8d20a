import { zipSync } from 'fflate';
import type { Prose } from '../../engine/text/prose';
import { asItStands } from '../../workspace/as-it-stands';
import { bytesAmongOthers, namesIn, pathToSave, saveInto } from '../../workspace/changed-files';
import type { WorkspaceFile } from '../../workspace/model';
import { withText } from '../../workspace/starting-text';
import { workspaceFileName } from '../../workspace/storage/workspace-file';
import { download } from '../kit/download';
import { workspace } from '../state';

declare global {
  interface Window {
    /** Only in Chrome, Edge and their kin. */
    showDirectoryPicker?: (options: { id: string; mode: 'readwrite' }) => Promise<FileSystemDirectoryHandle>;
  }
}

export function downloadZip(files: readonly WorkspaceFile[]): void {
  const entries = files.map((file) => [namesIn(pathToSave(file)).join('/'), bytesAmongOthers(file)] as const);
  const zip = new Uint8Array(zipSync(Object.fromEntries(entries)));
  download(workspaceFileName(workspace.current.name, '.changed.zip'), zip, 'application/zip');
}

/** The browser asks for the folder, and for leave to write in it. Nothing, if the user says no. */
export async function askForFolder(): Promise<FileSystemDirectoryHandle | undefined> {
  try {
    return await window.showDirectoryPicker?.({ id: 'code', mode: 'readwrite' });
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return undefined;
    throw error;
  }
}

/** A saved file counts as opened anew. Gives the cause for each that was not saved, by path. */
export async function saveToFolder(
  folder: FileSystemDirectoryHandle,
  files: readonly WorkspaceFile[],
): Promise<Map<string, Prose>> {
  const { id } = workspace;
  const causes = new Map<string, Prose>();
  for (const file of files) {
    const cause = await saveInto(folder, file);
    const now = workspace.id === id ? workspace.fileAt(file.path) : undefined;
    if (cause) causes.set(file.path, cause);
    else if (now) workspace.updateFile(file.path, withText(asItStands(file), now.text));
  }
  return causes;
}
