// What can be done to a saved workspace. Each action reports its own failure.
import type { Workspace } from '../../workspace/model';
import { asNewWorkspace, FormatError } from '../../workspace/storage/format';
import type { Listing } from '../../workspace/storage/library';
import { readWorkspaceFile, workspaceFileName } from '../../workspace/storage/workspace-file';
import { causeOf } from '../kit/cause';
import { download } from '../kit/download';
import { notices, workspace } from '../state';
import { newWorkspace } from '../state/new-workspace';
import { exportWorkspace } from './export';
import { saving } from './saving.svelte';

const { library } = saving;

async function reporting<T>(failure: string, action: () => Promise<T>): Promise<T | undefined> {
  try {
    return await action();
  } catch (error) {
    notices.fail(error instanceof FormatError ? error.message : `${failure} ${causeOf(error)}`);
    return undefined;
  }
}

export function loadSaved(id: string): Promise<Workspace | undefined> {
  return reporting('The saved workspace could not be read.', async () => {
    try {
      return id === saving.openId ? { ...workspace.current, id } : await library.load(id);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      const run = (): void => void downloadRecord({ id, name: 'workspace' });
      notices.fail(`${error.message} It has been kept as it is.`, { label: 'Download it', run });
      return undefined;
    }
  });
}

/** False if it could not be opened. */
export async function openSaved(id: string): Promise<boolean> {
  const loaded = await loadSaved(id);
  if (loaded && id !== saving.openId) saving.open(loaded);
  return loaded !== undefined;
}

export async function rename(id: string, name: string): Promise<void> {
  const changes = { name, untouchedExample: undefined };
  if (id === saving.openId) return workspace.update(changes);
  const loaded = await loadSaved(id);
  if (loaded) library.saver.save({ ...loaded, ...changes });
}

export async function duplicate(id: string): Promise<Workspace | undefined> {
  const loaded = await loadSaved(id);
  const copy =
    loaded && asNewWorkspace({ ...loaded, name: `${loaded.name} (copy)`, untouchedExample: undefined });
  if (copy) library.saver.save(copy);
  return copy;
}

export async function remove({ id, name }: Listing, onRestored?: () => void): Promise<void> {
  const restore = await reporting(`“${name}” could not be deleted.`, () => library.remove(id));
  if (!restore) return;
  const wasOpen = id === saving.openId;
  if (wasOpen) await openAnother();
  const undo = async (): Promise<void> => {
    try {
      await restore();
      if (wasOpen) await openSaved(id);
      onRestored?.();
    } catch (error) {
      notices.fail(`“${name}” could not be restored. ${causeOf(error)}`, { label: 'Try again', run: undo });
    }
  };
  notices.undoable(`Deleted “${name}”.`, undo);
}

async function openAnother(): Promise<void> {
  const next = (await library.list()).find(({ problem }) => !problem);
  if (!next || !(await openSaved(next.id))) saving.open(newWorkspace());
}

export async function exportSaved(id: string): Promise<void> {
  const loaded = await loadSaved(id);
  if (loaded) exportWorkspace(loaded);
}

/** False if the file was refused. */
export async function importFile(file: File): Promise<boolean> {
  const imported = await reporting(`“${file.name}” could not be read.`, () => readWorkspaceFile(file));
  if (imported) saving.open(imported);
  return imported !== undefined;
}

export async function downloadRecord({ id, name }: Listing): Promise<void> {
  const json = await reporting('The record could not be read.', () => library.rawCopy(id));
  if (json) download(workspaceFileName(name, '.record.json'), json, 'application/json');
}
