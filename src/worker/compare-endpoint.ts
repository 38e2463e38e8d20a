import { Analyser } from '../engine/analyser';
import type { Interpreter, Interpreters } from '../engine/compare/interpreter';
import type { SourceFile } from '../engine/text/source';
import { runtimeOf, type Runtime } from '../runtimes/languages';
import type { TestWriter, Written } from '../runtimes/test-file';

/** What the worker tells the page as it goes. `busy` lasts while a batch holds this thread. */
export type Sign =
  | { kind: 'loading'; runtime: Runtime; fetched?: number }
  | { kind: 'unavailable'; runtime: Runtime }
  | { kind: 'busy' }
  | { kind: 'ran'; runs: number };

/** What the page lends the worker. Python is elsewhere, in a sandbox that only the page can make. */
export interface PageSide {
  tell(sign: Sign): void;
  askPython(request: string): Promise<string>;
}

/** How each runtime's parts are fetched. */
export type Runtimes = Record<
  Runtime,
  { start(page: PageSide): Promise<Interpreter>; testWriter(page: PageSide): Promise<TestWriter> }
>;

/** All but `tests` are methods of the analyser, which take the interpreters after their own arguments. */
export type RunningMethod = 'compare' | 'tests' | 'checkGoal';

/** What the worker for comparisons offers. */
export class CompareEndpoint {
  readonly #analyser: Analyser;
  readonly #runtimes: Runtimes;
  readonly #started = new Map<Runtime, Interpreter>();

  constructor(load: ConstructorParameters<typeof Analyser>[0], runtimes: Runtimes) {
    this.#analyser = new Analyser(load);
    this.#runtimes = runtimes;
  }

  call(method: RunningMethod, args: unknown[], page: PageSide): unknown {
    const interpreters: Interpreters = (language) => {
      const runtime = runtimeOf(language);
      return runtime && this.#interpreter(runtime, page);
    };
    if (method === 'tests') return this.#tests(...(args as [SourceFile, string]), interpreters, page);
    return Reflect.apply(this.#analyser[method], this.#analyser, [...args, interpreters]);
  }

  async #tests(file: SourceFile, key: string, interpreters: Interpreters, page: PageSide): Promise<Written> {
    const runtime = runtimeOf(file.language);
    const write = runtime && (await this.#runtimes[runtime].testWriter(page));
    const interpreter = write && (await interpreters(file.language));
    if (!write || !interpreter)
      return { reason: 'Tests are written for JavaScript, TypeScript and Python only.' };
    const summary = (await this.#analyser.inspect(file)).survey.functions.find((one) => one.key === key);
    if (!summary) return { reason: 'That function is no longer there.' };
    const { name, qualifiedName, start, end } = summary;
    const target = { file, name, owner: qualifiedName.split('.').at(-2), extent: { start, end } };
    const found = await this.#analyser.samples(file, key, interpreters);
    return 'reason' in found ? found : write(target, found.samples, interpreter);
  }

  async #interpreter(runtime: Runtime, page: PageSide): Promise<Interpreter> {
    let interpreter = this.#started.get(runtime);
    if (!interpreter) {
      page.tell({ kind: 'loading', runtime });
      interpreter = await this.#runtimes[runtime].start(page).catch((error: unknown) => {
        page.tell({ kind: 'unavailable', runtime });
        throw error;
      });
      this.#started.set(runtime, interpreter);
    }
    return watched(interpreter, page, runtime === 'JavaScript');
  }
}

function watched(interpreter: Interpreter, page: PageSide, isInThisThread: boolean): Interpreter {
  return {
    async load(target) {
      const loaded = await interpreter.load(target);
      if ('reason' in loaded) return loaded;
      return {
        ...loaded,
        async run(inputs, limits) {
          if (isInThisThread) page.tell({ kind: 'busy' });
          const runs = await loaded.run(inputs, limits);
          page.tell({ kind: 'ran', runs: runs.length });
          return runs;
        },
      };
    },
  };
}
