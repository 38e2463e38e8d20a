import { untrack } from 'svelte';
import { PROFILES } from '../../engine/metrics/profiles';
import type { Workspace } from '../../workspace/model';
import type { SaveState } from '../../workspace/storage/autosaver';
import { Library } from '../../workspace/storage/library';
import { notices, workspace } from '../state';
import { newWorkspace, UNTITLED } from '../state/new-workspace';
import type { Notice } from '../state/notices.svelte';
import { exportWorkspace } from './export';

export const NOT_SAVING = {
  full: 'Not saving: the browser’s storage is full. Export your work, or delete a workspace to make room.',
  blocked:
    'Not saving: the browser’s storage is blocked. Your work lasts until this tab closes, so export it.',
};

/** What any workspace has. A value in another field, such as history, is somebody's work. */
const PLAIN_FIELDS = new Set([...Object.keys(newWorkspace()), 'layout', 'untouchedExample']);

/** An untouched example or an empty page, which is not worth a row in the list once it is left. */
function holdsNoWork(held: Workspace): boolean {
  const { name, files, notes, profile, untouchedExample } = held;
  const isBlank = name === UNTITLED && files[0]?.text === '';
  if (files.length !== 1 || !(untouchedExample || isBlank)) return false;
  return (
    Object.keys(notes.functions).length === 0 &&
    PROFILES.some((known) => known.name === profile.name) &&
    Object.entries(held).every(([field, value]) => value === undefined || PLAIN_FIELDS.has(field))
  );
}

/** Keeps the open workspace stored. Nothing is read or written until something asks. */
class Saving {
  state = $state<SaveState>('saved');

  readonly library = new Library({
    onState: (state) => this.#report(state),
    onFork: (id, copy) => this.#goOnAs(id, copy),
  });

  /** After a conflict the open workspace is stored under a new id. The page keeps the old, and so its cursor. */
  #fork = $state.raw<{ from: string; to: string }>();
  #previous: Workspace | undefined;
  #warning: Notice | undefined;
  #askedToPersist = false;

  /** The id under which the open workspace is stored. */
  readonly openId = $derived(this.#fork?.from === workspace.id ? this.#fork.to : workspace.id);

  open(next: Workspace): void {
    this.#fork = undefined;
    workspace.open(next);
  }

  /** Saves every change from now on. A page that stores nothing never calls it. */
  follow(): void {
    $effect.root(() => {
      $effect(() => {
        const { current } = workspace;
        const stored = current.id === this.openId ? current : { ...current, id: this.openId };
        untrack(() => this.#save(stored));
      });
    });
    const { saver } = this.library;
    addEventListener('pagehide', () => saver.rescue());
    addEventListener('beforeunload', (event) => {
      const hasWork = saver.unsaved.some((draft) => !holdsNoWork(draft.workspace));
      if (hasWork && !saver.rescue()) event.preventDefault();
    });
    addEventListener('focus', () => void this.#catchUp());
    document.addEventListener('visibilitychange', () => {
      void (document.hidden ? saver.flush() : this.#catchUp());
    });
  }

  #save(current: Workspace): void {
    const previous = this.#previous;
    this.#previous = current;
    this.library.saver.save(current);
    if (previous?.id !== current.id) {
      if (previous && holdsNoWork(previous)) void this.library.discard(previous.id);
      void this.library.focus(current.id);
    }
    // Firefox puts this to the user, so it waits until there is something to keep.
    if (this.#askedToPersist || holdsNoWork(current)) return;
    this.#askedToPersist = true;
    void navigator.storage?.persist?.().catch(() => false);
  }

  #report(state: SaveState): void {
    if (state === this.state) return;
    this.state = state;
    notices.dismiss(this.#warning);
    if (state !== 'full' && state !== 'blocked') return;
    const run = (): void => exportWorkspace(workspace.current);
    this.#warning = notices.fail(NOT_SAVING[state], { label: 'Export workspace', run });
  }

  #goOnAs(id: string, copy: Pick<Workspace, 'id' | 'name'>): void {
    notices.fail(
      `Another tab changed this workspace too. Both versions are kept: this one is now “${copy.name}”.`,
    );
    if (id !== this.openId) return;
    this.#fork = { from: workspace.id, to: copy.id };
    workspace.update({ name: copy.name });
  }

  /** Should reading fail, the next save finds the conflict. */
  async #catchUp(): Promise<void> {
    const id = this.openId;
    const newer = await this.library.changedElsewhere(id).catch(() => undefined);
    if (!newer || id !== this.openId) return;
    const { selection, layout, profile } = workspace.current;
    const isSameProfile = JSON.stringify(profile) === JSON.stringify(newer.profile);
    workspace.open({ ...newer, id: workspace.id, selection, layout, ...(isSameProfile && { profile }) });
    notices.show('Brought up to date with the changes made in another tab.');
  }
}

export const saving = new Saving();
