import type { Profile } from '../engine/metrics/model';
import { DEFAULT_PROFILE } from '../engine/metrics/profiles';
import type { SourceFile } from '../engine/text/source';
import type { PackedFile } from './endpoint';
import { faultOf, type EngineFault } from './fault';
import { Thread, type ThreadOptions } from './thread';

/** One version of a file. Work on it is stale once another entry has taken its path. */
export interface Entry {
  file: SourceFile;
  /** The worker has it, so a replacement must be given it too. */
  held?: boolean;
  /** A pool worker's inspection, kept so that a replacement need not parse the file again. */
  packed?: string;
  /** Why it could not be analysed. It is not tried again until it changes. */
  fault?: EngineFault;
}

const FILES_PER_MESSAGE = 50;

/** A worker that can hold the workspace. It takes one job at a time, and is replaced and fed again if it dies. */
export class Primary {
  readonly entries = new Map<string, Entry>();
  profile: Profile;
  readonly #options: ThreadOptions;
  #thread: Thread | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(options: ThreadOptions, profile = DEFAULT_PROFILE) {
    this.#options = options;
    this.profile = profile;
  }

  isCurrent(entry: Entry): boolean {
    return this.entries.get(entry.file.path) === entry;
  }

  /** Runs a job after all earlier ones, with the language loaded. */
  run<T>(language: string | undefined, job: (thread: Thread) => Promise<T>): Promise<T> {
    const attempt = async (): Promise<T> => job(await this.ready(language));
    const result = this.#queue.then(attempt).catch((error: unknown) => {
      const fault = faultOf(error);
      if (fault.kind === 'crashed') return attempt();
      throw fault;
    });
    this.#queue = result.catch(() => undefined);
    return result;
  }

  /** Passes on a change that is recorded here already. If that fails, the next worker starts from the record. */
  async tell(change: (thread: Thread) => Promise<unknown>): Promise<void> {
    await this.run(undefined, (thread) => thread.watch(change(thread))).catch(() => this.stop());
  }

  adopt(entries: Entry[]): Promise<void> {
    for (const entry of entries) entry.held = true;
    return this.tell(({ remote }) => remote.adopt(this.#packedFiles(entries)));
  }

  /** Enters and adopts files that were inspected elsewhere. */
  async take(inspected: readonly Entry[]): Promise<void> {
    for (let start = 0; start < inspected.length; start += FILES_PER_MESSAGE) {
      const lot = inspected.slice(start, start + FILES_PER_MESSAGE).map((entry) => ({ ...entry }));
      for (const entry of lot) this.entries.set(entry.file.path, entry);
      await this.adopt(lot);
    }
  }

  stop(): void {
    this.#thread?.stop();
  }

  /** The living worker, started and fed if need be. It skips the queue, which only a pool may do. */
  async ready(language: string | undefined): Promise<Thread> {
    if (this.#thread?.alive) {
      await this.#thread.prepare(language);
      return this.#thread;
    }
    const thread = (this.#thread = new Thread(this.#options));
    void thread.remote.call('setProfile', [this.profile]);
    await thread.prepare(language);
    await this.#feed(thread);
    return thread;
  }

  async #feed(thread: Thread): Promise<void> {
    const held = [...this.entries.values()].filter((entry) => entry.held);
    for (let start = 0; start < held.length; start += FILES_PER_MESSAGE) {
      const files = this.#packedFiles(held.slice(start, start + FILES_PER_MESSAGE));
      await thread.watch(thread.remote.adopt(files));
    }
    for (const entry of held.filter(({ packed }) => packed === undefined)) {
      // A file that brings the worker down must not be fed to the next one.
      entry.held = false;
      await thread.watch(thread.remote.call('update', [entry.file]));
      entry.held = true;
    }
  }

  #packedFiles(entries: Entry[]): PackedFile[] {
    return entries
      .filter((entry) => this.isCurrent(entry))
      .flatMap(({ file, packed }) => (packed === undefined ? [] : [{ file, packed }]));
  }
}
