import { wrap, type Endpoint as Port, type Remote } from 'comlink';
import { languageEntry, NO_GRAMMAR } from '../../grammars';
import type { Endpoint } from './endpoint';
import { EngineFault, faultOf } from './fault';

/** The part of `Worker` that is needed. */
export type WorkerLike = Port & { terminate(): void };

export interface ThreadOptions {
  spawn: () => WorkerLike;
  /** In milliseconds: for one file, for a download, and for an idle worker to show that it lives. */
  limits: { work: number; load: number; answer: number };
}

/** One worker, from its start to its death. No call to it is left waiting for ever. */
export class Thread {
  readonly remote: Remote<Endpoint>;
  readonly #worker: WorkerLike;
  readonly #limits: ThreadOptions['limits'];
  readonly #waiting = new Set<(fault: EngineFault) => void>();
  readonly #prepared = new Set<string | undefined>();
  #death: EngineFault | undefined;

  constructor({ spawn, limits }: ThreadOptions) {
    this.#worker = spawn();
    this.#limits = limits;
    this.remote = wrap<Endpoint>(this.#worker);
    this.#worker.addEventListener('error', () => this.stop());
  }

  get alive(): boolean {
    return !this.#death;
  }

  /**
   * Loads the language, and checks that the worker answers: one that the browser has killed sends no event.
   * A failure ends the worker, because a worker remembers a failed `import()` for life.
   */
  async prepare(language?: string): Promise<void> {
    const answer = this.remote.prepare(language);
    if (this.#prepared.has(language)) return this.#within(answer, this.#limits.answer, stopped);
    try {
      await this.#within(answer, this.#limits.load, stopped);
      this.#prepared.add(language);
    } catch (error) {
      if (String(error).includes(NO_GRAMMAR)) throw unknown(language);
      this.stop();
      throw unavailable(language);
    }
  }

  /** Awaits a call to `remote`. It rejects with an `EngineFault` and nothing else. */
  watch<T>(call: Promise<T>): Promise<T> {
    const { work } = this.#limits;
    const hung = (): EngineFault =>
      new EngineFault('hung', `The analysis was stopped at the limit of ${work / 1000} s for one file.`);
    return this.#within(call, work, hung);
  }

  stop(cause = stopped()): void {
    this.#death ??= cause;
    this.#worker.terminate();
    for (const reject of this.#waiting) reject(cause);
  }

  async #within<T>(call: Promise<T>, limit: number, overdue: () => EngineFault): Promise<T> {
    let interrupt: (fault: EngineFault) => void = () => undefined;
    const interrupted = new Promise<never>((_, reject) => (interrupt = reject));
    const timer = setTimeout(() => this.stop(overdue()), limit);
    this.#waiting.add(interrupt);
    if (this.#death) interrupt(this.#death);
    try {
      return await Promise.race([call, interrupted]);
    } catch (error) {
      const fault = faultOf(error);
      if (fault.kind !== 'failed') this.stop(fault);
      throw fault;
    } finally {
      clearTimeout(timer);
      this.#waiting.delete(interrupt);
    }
  }
}

function stopped(): EngineFault {
  return new EngineFault('crashed', 'The analyser stopped unexpectedly.');
}

function unknown(language: string | undefined): EngineFault {
  const name = languageEntry(language)?.name ?? language;
  return new EngineFault('failed', `This version of Untangle does not know the language “${name}”.`);
}

function unavailable(language: string | undefined): EngineFault {
  const name = languageEntry(language)?.name;
  return new EngineFault(
    'unavailable',
    `The ${name ? `${name} grammar` : 'analyser'} could not be loaded. Check the connection; Untangle will try again shortly.`,
  );
}
