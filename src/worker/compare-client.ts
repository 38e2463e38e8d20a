import { proxy, wrap, type Remote } from 'comlink';
import type { CompareRequest, FileComparison } from '../engine/compare/model';
import type { Attempt, GoalCheck } from '../engine/goals/model';
import type { SourceFile } from '../engine/text/source';
import type { Runtime } from '../runtimes/languages';
import type { Written } from '../runtimes/test-file';
import type { CompareEndpoint, PageSide, RunningMethod, Sign } from './compare-endpoint';
import type { WorkerLike } from './thread';

export interface Progress {
  /** The interpreter that is being fetched and started, if one is. */
  loading?: Runtime;
  /** The share of it that has been fetched, where that is known. */
  fetched?: number;
  /** How many times the code has been run so far. */
  runs: number;
}

export interface CallOptions {
  onProgress?: (progress: Progress) => void;
  /** Stops the work at once, and rejects the call with the signal's reason. */
  signal?: AbortSignal;
}

interface Python {
  ask(request: string): Promise<string>;
  stop(): void;
}

export interface CompareClientOptions {
  spawn: () => WorkerLike;
  python: (onFetched: (share: number) => void) => Python;
  /** In milliseconds: for one batch of runs to hold the worker, and for any other silence. */
  patience?: { busy: number; silent: number };
}

const PATIENCE = { busy: 10_000, silent: 120_000 };

/** Runs code in a worker of its own, one call at a time. After a stop or a failure the next call gets a new worker. */
export class CompareClient {
  readonly #options: CompareClientOptions;
  readonly #python: Python;
  #thread: { worker: WorkerLike; remote: Remote<CompareEndpoint> } | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  /** The call in hand. */
  #current: { hear(sign: Sign): void; fail(error: unknown): void } | undefined;
  #questionsToPython = 0;

  readonly #page = proxy<PageSide>({
    tell: (sign) => this.#current?.hear(sign),
    askPython: (request) => {
      this.#questionsToPython++;
      return this.#python.ask(request).finally(() => this.#questionsToPython--);
    },
  });

  constructor(options: CompareClientOptions) {
    this.#options = options;
    this.#python = options.python((fetched) =>
      this.#current?.hear({ kind: 'loading', runtime: 'Python', fetched }),
    );
  }

  compare(request: CompareRequest, options?: CallOptions): Promise<FileComparison> {
    return this.#call('compare', [request], options);
  }

  tests(file: SourceFile, key: string, options?: CallOptions): Promise<Written> {
    return this.#call('tests', [file, key], options);
  }

  checkGoal(attempt: Attempt, options?: CallOptions): Promise<GoalCheck> {
    return this.#call('checkGoal', [attempt], options);
  }

  #call<T>(method: RunningMethod, args: unknown[], options: CallOptions = {}): Promise<T> {
    const answer = this.#queue.then(() => this.#perform(method, args, options));
    this.#queue = answer.catch(() => undefined);
    return answer as Promise<T>;
  }

  async #perform(
    method: RunningMethod,
    args: unknown[],
    { onProgress, signal }: CallOptions,
  ): Promise<unknown> {
    signal?.throwIfAborted();
    const { busy, silent } = this.#options.patience ?? PATIENCE;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let runs = 0;
    const stop = (): void => this.#current?.fail(signal?.reason);
    signal?.addEventListener('abort', stop);
    try {
      return await new Promise((resolve, fail) => {
        const wait = (limit: number, message: string): void => {
          clearTimeout(timer);
          timer = setTimeout(() => fail(new Error(message)), limit);
        };
        const waitForSign = (): void => wait(silent, 'The check took too long, so it was stopped.');
        const hear = (sign: Sign): void => {
          if (sign.kind === 'unavailable') return fail(unavailable(`The ${sign.runtime} interpreter`));
          if (sign.kind === 'busy')
            return wait(busy, `The code ran for ${busy / 1000} seconds without a pause, so it was stopped.`);
          waitForSign();
          onProgress?.(
            sign.kind === 'ran'
              ? { runs: (runs += sign.runs) }
              : { loading: sign.runtime, fetched: sign.fetched, runs },
          );
        };
        this.#current = { hear, fail };
        waitForSign();
        this.#remote().call(method, args, this.#page).then(resolve, fail);
      });
    } catch (error) {
      this.#end();
      throw error;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
      this.#current = undefined;
    }
  }

  #remote(): Remote<CompareEndpoint> {
    if (this.#thread) return this.#thread.remote;
    const worker = this.#options.spawn();
    worker.addEventListener('error', () => {
      if (worker !== this.#thread?.worker) return;
      this.#current?.fail(unavailable('The part of Untangle that runs code'));
      this.#end();
    });
    this.#thread = { worker, remote: wrap<CompareEndpoint>(worker) };
    return this.#thread.remote;
  }

  /** An idle Python is kept, because it takes seconds to start. */
  #end(): void {
    this.#thread?.worker.terminate();
    this.#thread = undefined;
    if (this.#questionsToPython > 0) this.#python.stop();
  }
}

function unavailable(what: string): Error {
  return new Error(`${what} could not be loaded. Check the connection, and try again.`);
}
