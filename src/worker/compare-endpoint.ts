import { Analyser } from '../engine/analyser';
import type { Interpreter, Interpreters } from '../engine/compare/interpreter';
import { runtimeOf, type Runtime } from '../runtimes/languages';

/** What the worker tells the page as it goes. `busy` lasts while a batch holds this thread. */
export type Sign =
  | { kind: 'loading'; runtime: Runtime }
  | { kind: 'unavailable'; runtime: Runtime }
  | { kind: 'busy' }
  | { kind: 'ran'; runs: number };

/** What the page lends the worker. Python is elsewhere, in a sandbox that only the page can make. */
export interface PageSide {
  tell(sign: Sign): void;
  askPython(request: string): Promise<string>;
}

export type Starters = Record<Runtime, (page: PageSide) => Promise<Interpreter>>;

/** The methods of the analyser that run code. Each takes the interpreters after its own arguments. */
export type RunningMethod = 'compare' | 'samples' | 'checkGoal';

/** What the worker for comparisons offers. */
export class CompareEndpoint {
  readonly #analyser: Analyser;
  readonly #starters: Starters;
  readonly #started = new Map<Runtime, Interpreter>();

  constructor(load: ConstructorParameters<typeof Analyser>[0], starters: Starters) {
    this.#analyser = new Analyser(load);
    this.#starters = starters;
  }

  call(method: RunningMethod, args: unknown[], page: PageSide): unknown {
    const interpreters: Interpreters = (language) => {
      const runtime = runtimeOf(language);
      return runtime && this.#interpreter(runtime, page);
    };
    return Reflect.apply(Reflect.get(this.#analyser, method), this.#analyser, [...args, interpreters]);
  }

  async #interpreter(runtime: Runtime, page: PageSide): Promise<Interpreter> {
    let interpreter = this.#started.get(runtime);
    if (!interpreter) {
      page.tell({ kind: 'loading', runtime });
      interpreter = await this.#starters[runtime](page).catch((error: unknown) => {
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
