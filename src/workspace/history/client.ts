import { callOnce } from '../../worker/call-once';
import { joinPath, type FolderEntry } from '../intake/entries';
import type { readCommits } from './repository';
import type { Commit } from './tally';

/** Hooks, logs, large-file storage and submodules hold nothing that is needed. */
const NEEDED = /^(?:HEAD|config|packed-refs|shallow|refs|objects)(?:\/|$)/;
const FILES_AT_ONCE = 64;

/** Only handles are gathered here; the worker reads what it needs of them. */
async function gather(folder: FolderEntry, path: string, files: Map<string, Blob>): Promise<void> {
  const children = (await folder.list()).filter(({ name }) => NEEDED.test(joinPath(path, name)));
  for (let start = 0; start < children.length; start += FILES_AT_ONCE) {
    await Promise.all(
      children.slice(start, start + FILES_AT_ONCE).map(async (child) => {
        if (child.kind === 'folder') await gather(child, joinPath(path, child.name), files);
        else files.set(joinPath(path, child.name), await (child.blob?.() ?? new Blob()));
      }),
    );
  }
}

/** Reads a `.git` folder in a worker of its own, which ends with the work. */
export async function commitsOf(git: FolderEntry): Promise<Commit[]> {
  const files = new Map<string, Blob>();
  await gather(git, '', files);
  const worker = new Worker(new URL('./history.worker.ts', import.meta.url), { type: 'module' });
  return callOnce<typeof readCommits>(worker, files);
}
