import type { Analyser } from '../engine/analyser';
import type { Profile } from '../engine/metrics/model';
import type { FileSurvey } from '../engine/survey/model';
import { totalLength, type SourceFile } from '../engine/text/source';
import { Batcher } from './batcher';
import { EngineFault, failedSurvey, faultOf } from './fault';
import { Pool } from './pool';
import { Primary, type Entry } from './primary';
import type { Thread, ThreadOptions } from './thread';

export interface ScanProgress {
  done: number;
  total: number;
}

export interface ScanOptions {
  /** Called with each new lot of surveys. A file that could not be analysed has `failure` set. */
  onResults: (surveys: FileSurvey[], progress: ScanProgress) => void;
  signal?: AbortSignal;
}

export interface ClientOptions extends ThreadOptions {
  /** Surveys that come unasked: those of files whose grammar loaded at a later try. */
  onLateResults: (surveys: FileSurvey[]) => void;
  poolSize: number;
  /** Under this many characters, starting a pool costs more than it saves. */
  poolThreshold: number;
  /** Milliseconds before a grammar is tried again. It doubles after each failure. */
  retryDelay: number;
}

type Report = (entry: Entry, survey: FileSurvey) => void;
export type Answer<M extends keyof Analyser> = Awaited<ReturnType<Analyser[M]>>;
type Query<M extends keyof Analyser> = (...args: Parameters<Analyser[M]>) => Promise<Answer<M>>;

const RESULT_INTERVAL = 400;
const LONGEST_RETRY_DELAY = 30_000;

function defaults(): Omit<ClientOptions, 'spawn'> {
  return {
    limits: { work: 30_000, load: 120_000, answer: 4_000 },
    onLateResults: () => undefined,
    poolSize: Math.min(4, Math.max(2, (globalThis.navigator?.hardwareConcurrency ?? 2) - 1)),
    poolThreshold: 500_000,
    retryDelay: 2_000,
  };
}

/**
 * The analyser, seen from the page. Calls are answered in the order they were made, and their arguments
 * must be plain data. A query that cannot be answered rejects with an `EngineFault` that says why.
 */
export class EngineClient {
  readonly surveys = this.#query('surveys');
  readonly inspect = this.#query('inspect');
  readonly assess = this.#query('assess');
  readonly explain = this.#query('explain');
  readonly sketch = this.#query('sketch');
  readonly design = this.#query('design');
  readonly findingsIn = this.#query('findingsIn');
  readonly findingsBetweenFiles = this.#query('findingsBetweenFiles');
  readonly designDraft = this.#query('designDraft');
  readonly plan = this.#query('plan');
  readonly assessApart = this.#query('assessApart');
  readonly checkGoal = this.#query('checkGoal');
  readonly colour = this.#query('colour');
  readonly diagram = this.#query('diagram');
  readonly inMind = this.#query('inMind');
  readonly simplest = this.#query('simplest');
  readonly rewriteInPatch = this.#query('rewriteInPatch');

  readonly #options: ClientOptions;
  readonly #primary: Primary;
  readonly #pools = new Set<Pool>();
  readonly #awaitingGrammar = new Set<Entry>();
  #retryTimer: ReturnType<typeof setTimeout> | undefined;
  #retries = 0;

  constructor(options: Partial<ClientOptions> & Pick<ClientOptions, 'spawn'>) {
    this.#options = { ...defaults(), ...options };
    this.#primary = new Primary(this.#options);
  }

  /** Scan or update the files again afterwards. */
  setProfile(profile: Profile): Promise<void> {
    this.#primary.profile = profile;
    return this.#primary.tell(({ remote }) => remote.call('setProfile', [profile]));
  }

  /** Never rejects: a failure is in the survey. Gives `undefined` if the file has changed or gone since. */
  update(file: SourceFile): Promise<FileSurvey | undefined> {
    return this.#survey(this.#enter(file));
  }

  remove(path: string): Promise<void> {
    this.#primary.entries.delete(path);
    return this.#primary.tell(({ remote }) => remote.call('remove', [path]));
  }

  /** Forgets every file, and ends any scan. */
  clear(): Promise<void> {
    this.#forget();
    return this.#primary.tell(({ remote }) => remote.call('clear', []));
  }

  /** Surveys many files, in the order given. It resolves when they are done, or when `signal` aborts. */
  scan(files: readonly SourceFile[], options: ScanOptions): Promise<void> {
    const entries = files.map((file) => this.#enter(file));
    const isSmall = totalLength(files) < this.#options.poolThreshold;
    return this.#stream(entries.length, options, (report) =>
      isSmall
        ? this.#surveyInTurn(entries, report, options.signal)
        : this.#surveyOnPool(entries, report, options.signal),
    );
  }

  dispose(): void {
    this.#forget();
    this.#primary.stop();
  }

  #forget(): void {
    this.#primary.entries.clear();
    this.#awaitingGrammar.clear();
    clearTimeout(this.#retryTimer);
    this.#retryTimer = undefined;
    this.#retries = 0;
    for (const pool of this.#pools) pool.cancel();
  }

  #enter({ path, language, text }: SourceFile): Entry {
    const entry = { file: { path, language, text } };
    this.#primary.entries.set(path, entry);
    return entry;
  }

  /** Forwards a method of the analyser. If it is about a file that a scan has yet to reach, that file goes first. */
  #query<M extends keyof Analyser>(method: M): Query<M> {
    return (...args) => {
      const entry = this.#primary.entries.get(pathIn(args[0]));
      return this.#primary.run<Answer<M>>(entry?.file.language, async (thread): Promise<Answer<M>> => {
        if (entry && !entry.held && this.#primary.isCurrent(entry)) await hold(thread, entry);
        return (await thread.watch(thread.remote.call(method, args))) as Answer<M>;
      });
    };
  }

  async #survey(entry: Entry): Promise<FileSurvey | undefined> {
    const isCurrent = (): boolean => this.#primary.isCurrent(entry);
    const survey = await this.#primary
      .run(entry.file.language, async (thread) =>
        isCurrent() ? this.#holdUnlessStale(thread, entry) : undefined,
      )
      .catch((error: unknown) => this.#failure(entry, faultOf(error)));
    return isCurrent() ? survey : undefined;
  }

  /** Work cannot be interrupted, so long work on a text that is gone costs the worker rather than the wait. */
  async #holdUnlessStale(thread: Thread, entry: Entry): Promise<FileSurvey> {
    const watchdog = setInterval(() => {
      if (!this.#primary.isCurrent(entry)) thread.stop();
    }, this.#options.limits.answer);
    return hold(thread, entry).finally(() => clearInterval(watchdog));
  }

  /** Hands the results of `work` to the page in lots, and what a pool found to the primary worker. */
  async #stream(
    total: number,
    { onResults, signal }: ScanOptions,
    work: (report: Report) => Promise<void>,
  ): Promise<void> {
    const done = new Set<Entry>();
    const results = new Batcher<{ entry: Entry; survey: FileSurvey }>(RESULT_INTERVAL, (lot) => {
      const current = lot.filter(({ entry }) => this.#primary.isCurrent(entry));
      const surveys = current.map(({ survey }) => survey);
      void this.#primary.adopt(
        current.map(({ entry }) => entry).filter(({ packed, held }) => packed && !held),
      );
      onResults(surveys, { done: done.size, total });
    });
    await work((entry, survey) => {
      done.add(entry);
      results.add({ entry, survey });
    });
    results.flush();
    if (signal?.aborted || done.size === 0) return;
    await this.#surveyInTurn(
      await this.#unsettled(),
      (entry, survey) => results.add({ entry, survey }),
      signal,
    );
    results.flush();
  }

  /** Files whose survey depends on others. They are redone one by one, so that typing need not wait for all. */
  async #unsettled(): Promise<Entry[]> {
    // Should this fail, each file's own survey still stands.
    const paths = await this.#query('unsettled')().catch((): string[] => []);
    return paths.flatMap((path) => this.#primary.entries.get(path) ?? []);
  }

  async #surveyInTurn(entries: Entry[], report: Report, signal?: AbortSignal): Promise<void> {
    for (const entry of entries) {
      const survey = signal?.aborted ? undefined : await this.#survey(entry);
      if (survey) report(entry, survey);
    }
  }

  async #surveyOnPool(entries: Entry[], report: Report, signal?: AbortSignal): Promise<void> {
    if (signal?.aborted) return;
    const pool = new Pool({
      entries,
      isWanted: (entry) => this.#primary.isCurrent(entry),
      onSurvey: report,
      onFault: (entry, fault) => report(entry, this.#failure(entry, fault)),
    });
    signal?.addEventListener('abort', () => pool.cancel());
    this.#pools.add(pool);
    // These workers live for one scan, so their memory goes when it ends.
    const { poolSize } = this.#options;
    const members = Array.from({ length: poolSize }, () => new Primary(this.#options, this.#primary.profile));
    await Promise.all(members.map((member) => pool.employ(member).finally(() => member.stop())));
    this.#pools.delete(pool);
  }

  #failure(entry: Entry, fault: EngineFault): FileSurvey {
    entry.fault = fault;
    if (fault.kind === 'unavailable') {
      const delay = Math.min(this.#options.retryDelay * 2 ** this.#retries, LONGEST_RETRY_DELAY);
      this.#awaitingGrammar.add(entry);
      this.#retryTimer ??= setTimeout(() => void this.#retry(), delay);
    }
    return failedSurvey(entry.file, fault);
  }

  /** On a pool, because a load that fails costs the worker, and the primary one is dear to replace. */
  async #retry(): Promise<void> {
    const entries = [...this.#awaitingGrammar]
      .filter((entry) => this.#primary.isCurrent(entry))
      .map(({ file }) => this.#enter(file));
    this.#awaitingGrammar.clear();
    this.#retryTimer = undefined;
    this.#retries++;
    const options = { onResults: (surveys: FileSurvey[]) => this.#options.onLateResults(surveys) };
    await this.#stream(entries.length, options, (report) => this.#surveyOnPool(entries, report));
    if (this.#awaitingGrammar.size === 0) this.#retries = 0;
  }
}

async function hold(thread: Thread, entry: Entry): Promise<FileSurvey> {
  if (entry.fault) throw new EngineFault('failed', entry.fault.message);
  const survey = await thread.watch(thread.remote.call('update', [entry.file]));
  entry.held = true;
  return survey as FileSurvey;
}

/** A query's first argument is a path, or a function's id, if it is about one file. */
function pathIn(subject: unknown): string {
  if (typeof subject === 'object' && subject !== null && 'path' in subject) return String(subject.path);
  return typeof subject === 'string' ? subject : '';
}
