import type { Workspace } from '../model';
import { Draft } from './draft';
import { randomId } from './format';
import type { Records } from './records';
import { Rescue } from './rescue';

/** `full` and `blocked` say why nothing is being saved. */
export type SaveState = 'saved' | 'saving' | 'full' | 'blocked';

export interface SaveEvents {
  onState: (state: SaveState) => void;
  /** Another tab changed the workspace `id` first, so this tab's version goes on as `copy`. */
  onFork: (id: string, copy: Pick<Workspace, 'id' | 'name'>) => void;
}

const SAVE_DELAY = 250;
const RETRY_DELAY = 5_000;

/** Writes workspaces soon after they change, one write at a time. What cannot be written stays in memory. */
export class Autosaver {
  readonly drafts = new Map<string, Draft>();
  readonly #records: Records;
  readonly #events: SaveEvents;
  readonly #rescue = new Rescue();
  /** The last revision seen of each workspace that was let go, should the page save it again. */
  readonly #released = new Map<string, string | undefined>();
  #failure: 'full' | 'blocked' | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #writing: Promise<void> = Promise.resolve();

  constructor(records: Records, events: SaveEvents) {
    this.#records = records;
    this.#events = events;
  }

  get unsaved(): Draft[] {
    return [...this.drafts.values()].filter((draft) => !draft.isSaved);
  }

  /** Cheap enough for every keystroke. */
  save(workspace: Workspace): void {
    const held = this.drafts.get(workspace.id);
    if (held?.workspace === workspace) return;
    const revision = this.#released.get(workspace.id);
    const draft = held ?? new Draft(workspace, revision === undefined ? undefined : { revision });
    draft.workspace = workspace;
    this.drafts.set(workspace.id, draft);
    this.#events.onState(this.#failure ?? 'saving');
    this.#timer ??= setTimeout(() => void this.flush(), SAVE_DELAY);
  }

  /** Frees the memory of every other workspace that is safely stored. */
  keepOnly(id: string): void {
    for (const [other, draft] of this.drafts) {
      if (other === id || !draft.isSaved) continue;
      this.drafts.delete(other);
      this.#released.set(other, draft.revision);
    }
  }

  /** Writes now. It never rejects: a failure becomes the state, and is tried again. */
  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    return (this.#writing = this.#writing.then(() => this.#writeAll()));
  }

  /** For a tab that is closing. False if some work would be lost. */
  rescue(): boolean {
    const changes = this.unsaved.map((draft) => draft.pendingChange());
    return changes.length === 0 || (this.#rescue.leave(changes) && !this.#failure);
  }

  async #writeAll(): Promise<void> {
    let failure: 'full' | 'blocked' | undefined;
    for (const draft of this.unsaved) {
      // One workspace that does not fit must not keep the others from being saved.
      await this.#write(draft).catch((error: unknown) => {
        failure = error instanceof Error && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
      });
    }
    this.#failure = failure;
    const isDone = this.unsaved.length === 0;
    if (isDone) this.#rescue.withdraw();
    else this.#timer ??= setTimeout(() => void this.flush(), failure ? RETRY_DELAY : SAVE_DELAY);
    this.#events.onState(failure ?? (isDone ? 'saved' : 'saving'));
  }

  async #write(draft: Draft): Promise<void> {
    if (this.drafts.get(draft.workspace.id) !== draft) return;
    const outcome = await draft.write(this.#records);
    if (outcome === 'missing') await draft.write(this.#records);
    if (outcome === 'conflict') await this.#fork(draft.workspace).write(this.#records);
  }

  #fork(workspace: Workspace): Draft {
    const copy = { id: randomId(), name: `${workspace.name} (conflicting copy)` };
    const draft = new Draft({ ...workspace, ...copy });
    this.drafts.delete(workspace.id);
    this.drafts.set(copy.id, draft);
    this.#events.onFork(workspace.id, copy);
    return draft;
  }
}
