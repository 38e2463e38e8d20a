import type { Profile } from '../engine/metrics/model';
import type { PackedInspection } from './endpoint';
import { EngineFault, faultOf } from './fault';
import type { Entry } from './primary';
import { Thread, type ThreadOptions } from './thread';

export interface PoolJob {
  entries: Entry[];
  profile: Profile;
  /** Asked just before a file is sent out. */
  isWanted: (entry: Entry) => boolean;
  onOutcome: (entry: Entry, outcome: PackedInspection | EngineFault) => void;
}

/** Files are sent a few at a time, so that a worker has work while the page is busy drawing. */
const BATCH = { files: 12, characters: 120_000 };

/** Workers that live for one scan. They keep nothing, so their memory goes when it ends. */
export class Pool {
  readonly #options: ThreadOptions;
  readonly #job: PoolJob;
  /** The next file is last. */
  readonly #todo: Entry[];
  readonly #threads = new Set<Thread>();
  readonly #crashedOnce = new Set<Entry>();
  readonly #unavailable = new Map<string, EngineFault>();
  #cancelled = false;

  constructor(options: ThreadOptions, job: PoolJob) {
    this.#options = options;
    this.#job = job;
    this.#todo = job.entries.toReversed();
  }

  async run(size: number): Promise<void> {
    await Promise.all(Array.from({ length: size }, () => this.#work()));
  }

  cancel(): void {
    this.#cancelled = true;
    for (const thread of this.#threads) thread.stop();
  }

  async #work(): Promise<void> {
    let thread: Thread | undefined;
    for (let batch = this.#nextBatch(); batch.length > 0; batch = this.#nextBatch()) {
      if (!thread?.alive) thread = this.#start();
      await this.#inspect(thread, batch);
    }
    thread?.stop();
  }

  #start(): Thread {
    const thread = new Thread(this.#options);
    this.#threads.add(thread);
    void thread.remote.call('setProfile', [this.#job.profile]);
    return thread;
  }

  #nextBatch(): Entry[] {
    const batch: Entry[] = [];
    let characters = 0;
    while (!this.#cancelled && batch.length < BATCH.files && characters < BATCH.characters) {
      const entry = this.#todo.pop();
      if (!entry) break;
      if (!this.#job.isWanted(entry) || this.#lacksGrammar(entry)) continue;
      batch.push(entry);
      characters += entry.file.text.length;
    }
    return batch;
  }

  /** Reports a file whose grammar has failed in this scan, rather than download it again for every file. */
  #lacksGrammar(entry: Entry): boolean {
    const fault = this.#unavailable.get(entry.file.language);
    if (fault) this.#job.onOutcome(entry, fault);
    return fault !== undefined;
  }

  async #inspect(thread: Thread, batch: Entry[]): Promise<void> {
    if (!(await this.#prepare(thread, batch))) return void this.#todo.push(...batch);
    const calls = batch.map((entry) => ({ entry, call: thread.remote.inspect(entry.file).catch(faultOf) }));
    // A worker answers in order, so the first call left unanswered is the one that brought it down.
    for (const { entry, call } of calls) {
      if (thread.alive) this.#conclude(entry, await thread.watch(call.then(rethrown)).catch(faultOf));
      else this.#todo.push(entry);
    }
  }

  async #prepare(thread: Thread, batch: Entry[]): Promise<boolean> {
    for (const language of new Set(batch.map(({ file }) => file.language))) {
      const fault = await thread.prepare(language).catch(faultOf);
      if (fault && fault.kind !== 'crashed') this.#unavailable.set(language, fault);
      if (fault) return false;
    }
    return true;
  }

  #conclude(entry: Entry, outcome: PackedInspection | EngineFault): void {
    if (this.#cancelled) return;
    if (outcome instanceof EngineFault && outcome.kind === 'crashed' && !this.#crashedOnce.has(entry)) {
      this.#crashedOnce.add(entry);
      this.#todo.push(entry);
    } else {
      this.#job.onOutcome(entry, outcome);
    }
  }
}

/** A call that waits its turn holds its fault as a value, or it would count as an unhandled rejection. */
function rethrown(outcome: PackedInspection | EngineFault): PackedInspection {
  if (outcome instanceof EngineFault) throw outcome;
  return outcome;
}
