import type { Workspace } from '../model';
import { Autosaver, type SaveEvents } from './autosaver';
import { Draft } from './draft';
import { FORMAT_VERSION, FormatError, readContents } from './format';
import { assemble, partsOf } from './parts';
import { nameIn, readHead, Records } from './records';
import { recover } from './rescue';

/** A row of the workspace manager. */
export interface Listing {
  id: string;
  name: string;
  fileCount?: number;
  /** Absent while it is held in memory alone. */
  savedAt?: number;
  /** Why it cannot be opened. */
  problem?: FormatError;
}

const THIS_TAB = 'untangle:workspace';

const subjectFor = (head: unknown): string => `The saved workspace “${nameIn(head)}”`;

/** The workspaces of this browser. A page that stores nothing simply makes no library. */
export class Library {
  readonly saver: Autosaver;
  readonly #records = new Records();
  /** Damage to a part shows only when its workspace is opened. */
  readonly #problems = new Map<string, FormatError>();

  constructor(events: SaveEvents) {
    this.saver = new Autosaver(this.#records, events);
  }

  /** Takes in the last edits of tabs that have closed. Gives the names of any copies made for them. */
  recover(): Promise<string[]> {
    // If storage is failing, the edits stay where they are until the next visit.
    return recover(this.#records).catch(() => []);
  }

  /** This tab's workspace before a reload, or the one last opened in any tab, or the latest that is sound. */
  async lastId(): Promise<string | undefined> {
    const wanted = [tabMemory((memory) => memory.getItem(THIS_TAB)), await this.#records.lastOpened()];
    const listings = await this.list();
    return (
      wanted.find((id) => listings.some((row) => row.id === id)) ??
      listings.find(({ problem }) => !problem)?.id
    );
  }

  /** Marks the workspace as the one on screen, and lets go of others that are safely stored. */
  async focus(id: string): Promise<void> {
    this.saver.keepOnly(id);
    tabMemory((memory) => memory.setItem(THIS_TAB, id));
    // The saver reports failing storage.
    await this.#records.setLastOpened(id).catch(() => undefined);
  }

  /** Latest first, with those that could not be saved at the top. */
  async list(): Promise<Listing[]> {
    await this.saver.flush();
    const heads = await this.#records.heads().catch(() => []);
    const rows = new Map(heads.map(([id, head]) => [id, this.#listing(id, head)]));
    for (const { workspace } of this.saver.unsaved) {
      rows.set(workspace.id, { id: workspace.id, name: workspace.name, fileCount: workspace.files.length });
    }
    const time = ({ savedAt, problem }: Listing): number => savedAt ?? (problem ? 0 : Date.now());
    return [...rows.values()].sort((a, b) => time(b) - time(a));
  }

  /** Throws a `FormatError` for a damaged or newer record, which is left as it is. */
  async load(id: string): Promise<Workspace | undefined> {
    const held = this.saver.drafts.get(id);
    if (held && !held.isSaved) return held.workspace;
    const draft = await this.#read(id);
    if (draft) this.saver.drafts.set(id, draft);
    return draft?.workspace;
  }

  /** The stored workspace, if another tab has changed it and this one has nothing to lose. */
  async changedElsewhere(id: string): Promise<Workspace | undefined> {
    const held = this.saver.drafts.get(id);
    const head = await this.#records.head(id);
    if (!held || head === undefined || readHead(head, subjectFor(head)).revision === held.revision) return;
    const seen = held.revision;
    const draft = await this.#read(id);
    if (!draft || !held.isSaved || held.revision !== seen || draft.revision === seen) return;
    this.saver.drafts.set(id, draft);
    return draft.workspace;
  }

  /** Gives the function that undoes it. */
  async remove(id: string): Promise<() => Promise<void>> {
    await this.saver.flush();
    const draft = this.saver.drafts.get(id);
    const wasNeverStored = draft !== undefined && draft.revision === undefined;
    const record = wasNeverStored ? undefined : await this.#records.remove(id);
    this.saver.drafts.delete(id);
    void this.saver.flush();
    return async () => {
      if (record) await this.#records.write(id, record);
      if (!draft || draft.isSaved) return;
      this.saver.drafts.set(id, draft);
      await this.saver.flush();
    };
  }

  /** Drops a workspace that holds no work, unless another tab has put some in. */
  async discard(id: string): Promise<void> {
    const draft = this.saver.drafts.get(id);
    this.saver.drafts.delete(id);
    await this.saver.flush();
    // If this fails, the list has one more row.
    if (draft?.revision) await this.#records.removeAt(id, draft.revision).catch(() => undefined);
  }

  /** All that is stored of a workspace, unchecked, as JSON: the way out for a record that cannot be opened. */
  async rawCopy(id: string): Promise<string> {
    const record = await this.#records.read(id);
    return JSON.stringify({ head: record?.head, parts: Object.fromEntries(record?.parts ?? []) }, null, 1);
  }

  async #read(id: string): Promise<Draft | undefined> {
    const record = await this.#records.read(id);
    if (!record) return undefined;
    const subject = subjectFor(record.head);
    try {
      const { version, revision } = readHead(record.head, subject);
      const workspace = { ...readContents(version, assemble(record.parts), subject), id };
      return new Draft(workspace, {
        revision,
        parts: version === FORMAT_VERSION ? partsOf(workspace) : undefined,
      });
    } catch (error) {
      if (error instanceof FormatError) this.#problems.set(id, error);
      throw error;
    }
  }

  #listing(id: string, stored: unknown): Listing {
    try {
      const { name, fileCount, savedAt } = readHead(stored, subjectFor(stored));
      return { id, name, fileCount, savedAt, problem: this.#problems.get(id) };
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      return { id, name: nameIn(stored), problem: error };
    }
  }
}

/** Merely naming `sessionStorage` throws where site data is blocked. */
function tabMemory<T>(use: (memory: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
