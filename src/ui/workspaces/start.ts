import { isLink, readLink } from '../../workspace/links/link';
import type { Workspace } from '../../workspace/model';
import { causeOf } from '../kit/cause';
import { notices } from '../state';
import { loadSaved } from './actions';
import { saving } from './saving.svelte';

/** The workspace in the address, if there is one. It touches no storage. */
export async function linkedWorkspace(): Promise<Workspace | undefined> {
  if (!isLink(location.hash)) return undefined;
  try {
    return await readLink(location.hash);
  } catch (error) {
    notices.fail(causeOf(error));
    return undefined;
  }
}

/** Opens the link, or else the last workspace, or else `firstVisit`, and saves from then on. */
export async function start(firstVisit: Workspace): Promise<void> {
  for (const name of await saving.library.recover()) {
    notices.fail(`A tab closed with edits that clash with another tab’s. They are kept as “${name}”.`);
  }
  saving.open((await takeLink()) ?? (await lastWorkspace()) ?? firstVisit);
  saving.follow();
  addEventListener('hashchange', async () => {
    const linked = await takeLink();
    if (linked) saving.open(linked);
  });
}

/** The link leaves the address once its workspace is stored, so that a reload keeps later edits. */
async function takeLink(): Promise<Workspace | undefined> {
  const { hash } = location;
  if (!isLink(hash)) return undefined;
  const linked = await linkedWorkspace();
  const { saver } = saving.library;
  if (linked) saver.save(linked);
  await saver.flush();
  const isOnlyCopy = saver.unsaved.some((draft) => draft.workspace === linked);
  if (!isOnlyCopy && location.hash === hash)
    history.replaceState(null, '', location.pathname + location.search);
  return linked;
}

async function lastWorkspace(): Promise<Workspace | undefined> {
  // If storage is blocked, the first save says so.
  const id = await saving.library.lastId().catch(() => undefined);
  return id === undefined ? undefined : loadSaved(id);
}
