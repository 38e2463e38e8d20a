import type { Outlines } from '../engine/analyser';
import type { FileSurvey } from '../engine/survey/model';
import type { PackedInspection } from './endpoint';
import { EngineFault, faultOf } from './fault';
import type { Entry, Primary } from './primary';
import type { Thread } from './thread';

export interface PoolJob {
  /** In the order in which they are sent out. */
  entries: Entry[];
  outlines?: Outlines;
  /** Asked just before a file is sent out. */
  isWanted?: (entry: Entry) => boolean;
  onSurvey: (entry: Entry, survey: FileSurvey, reader: Primary) => void;
  onFault: (entry: Entry, fault: EngineFault) => void;
}

/** Files are sent several at a time, so that a worker has work while the main thread is busy. */
const BATCH = { files: 24, characters: 100_000 };

/** Shares the files of one scan among workers, for the page and the command. A crash or a hang costs one file. */
export class Pool {
  readonly #job: PoolJob;
  /** The next file is last. */
  readonly #todo: Entry[];
  readonly #members: Primary[] = [];
  readonly #crashedOnce = new Set<Entry>();
  readonly #unavailable = new Map<string, EngineFault>();
  #cancelled = false;

  constructor(job: PoolJob) {
    this.#job = job;
    this.#todo = job.entries.toReversed();
  }

  /** Keeps a worker busy until no file is left. Each entry that is read gets its `packed` inspection. */
  async employ(member: Primary): Promise<void> {
    this.#members.push(member);
    for (let batch = this.#nextBatch(); batch.length > 0; batch = this.#nextBatch()) {
      const thread = await this.#prepare(member, batch);
      if (thread) await this.#inspect(member, thread, batch);
      else this.#todo.push(...batch);
    }
  }

  cancel(): void {
    this.#cancelled = true;
    for (const member of this.#members) member.stop();
  }

  #nextBatch(): Entry[] {
    const batch: Entry[] = [];
    let characters = 0;
    while (!this.#cancelled && batch.length < BATCH.files && characters < BATCH.characters) {
      const entry = this.#todo.pop();
      if (!entry) break;
      if (this.#job.isWanted?.(entry) === false || this.#lacksGrammar(entry)) continue;
      batch.push(entry);
      characters += entry.file.text.length;
    }
    return batch;
  }

  /** Reports a file whose grammar has failed in this scan, rather than download it again for every file. */
  #lacksGrammar(entry: Entry): boolean {
    const fault = this.#unavailable.get(entry.file.language);
    if (fault) this.#job.onFault(entry, fault);
    return fault !== undefined;
  }

  /** The member's thread with the batch's grammars loaded, unless one of them fails. */
  async #prepare(member: Primary, batch: Entry[]): Promise<Thread | undefined> {
    let thread: Thread | undefined;
    for (const language of new Set(batch.map(({ file }) => file.language))) {
      try {
        if (thread) await thread.prepare(language);
        else thread = await member.ready(language);
      } catch (error) {
        const fault = faultOf(error);
        if (fault.kind !== 'crashed') this.#unavailable.set(language, fault);
        return undefined;
      }
    }
    return thread;
  }

  async #inspect(member: Primary, thread: Thread, batch: Entry[]): Promise<void> {
    const calls = batch.map((entry) => ({
      entry,
      call: thread.remote.inspect(entry.file, this.#job.outlines),
    }));
    // A call that fails while it waits its turn must not count as an unhandled rejection.
    for (const { call } of calls) call.catch(() => undefined);
    // A worker answers in order, so the first call left unanswered is the one that brought it down.
    for (const { entry, call } of calls) {
      if (thread.alive) this.#conclude(member, entry, await thread.watch(call).catch(faultOf));
      else this.#todo.push(entry);
    }
  }

  #conclude(member: Primary, entry: Entry, outcome: PackedInspection | EngineFault): void {
    if (this.#cancelled) return;
    if (!(outcome instanceof EngineFault)) {
      entry.packed = outcome.packed;
      this.#job.onSurvey(entry, outcome.survey, member);
    } else if (outcome.kind === 'crashed' && !this.#crashedOnce.has(entry)) {
      this.#crashedOnce.add(entry);
      this.#todo.push(entry);
    } else {
      this.#job.onFault(entry, outcome);
    }
  }
}
