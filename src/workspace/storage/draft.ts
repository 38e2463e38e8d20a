import type { Workspace } from '../model';
import { FORMAT_VERSION, randomId } from './format';
import { changesOnlyTheView, difference, partsOf, type Parts } from './parts';
import type { Change, Outcome, Records } from './records';

/** What the database is known to hold. Without `parts`, all of it must be written again. */
interface Baseline {
  revision: string;
  parts?: Parts;
}

/** A workspace that this tab holds, and how far the database is behind it. */
export class Draft {
  #workspace: Workspace;
  /** It has changes that no write has taken up. */
  #dirty: boolean;
  /** One for each state of the workspace, so that a change which is stored twice is known for the same. */
  #nextRevision = randomId();
  #stored: Baseline | undefined;
  #beingWritten: Baseline | undefined;

  constructor(workspace: Workspace, stored?: Baseline) {
    this.#workspace = workspace;
    this.#stored = stored;
    this.#dirty = !stored;
  }

  get workspace(): Workspace {
    return this.#workspace;
  }

  set workspace(workspace: Workspace) {
    this.#workspace = workspace;
    this.#dirty = true;
    this.#nextRevision = randomId();
  }

  get isSaved(): boolean {
    return !this.#dirty && !this.#beingWritten;
  }

  get revision(): string | undefined {
    return this.#stored?.revision;
  }

  /** The change that brings the database up to date, whether or not a write under way gets there. */
  pendingChange(parts = partsOf(this.workspace)): Change {
    const { id, name, files } = this.workspace;
    const baselines = [this.#stored, this.#beingWritten].filter((baseline) => baseline !== undefined);
    const whole = !this.#stored?.parts;
    const changed = difference(parts, whole ? [new Map()] : baselines.map((old) => old.parts ?? new Map()));
    const head = changesOnlyTheView(changed)
      ? undefined
      : {
          version: FORMAT_VERSION,
          revision: this.#nextRevision,
          savedAt: Date.now(),
          name,
          fileCount: files.length,
        };
    return { ...changed, id, head, whole, bases: baselines.map(({ revision }) => revision) };
  }

  async write(records: Records): Promise<Outcome> {
    const parts = partsOf(this.workspace);
    const change = this.pendingChange(parts);
    let outcome: Outcome | undefined;
    this.#dirty = false;
    if (change.puts.length + change.deletes.length === 0) return 'saved';
    this.#beingWritten = { revision: change.head?.revision ?? this.revision ?? '', parts };
    try {
      outcome = await records.apply(change);
      // It was deleted in another tab, or with the site's data. The next write is a whole one.
      if (outcome === 'missing') this.#stored = undefined;
      if (outcome === 'saved') this.#stored = this.#beingWritten;
      return outcome;
    } finally {
      this.#beingWritten = undefined;
      this.#dirty ||= outcome !== 'saved';
    }
  }
}
