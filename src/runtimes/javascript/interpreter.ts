import variant from '@jitl/quickjs-wasmfile-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
} from 'quickjs-emscripten-core';
import type { Interpreter, Limits, LoadedTarget, Run } from '../../engine/compare/interpreter';
import type { Input } from '../../engine/compare/values';
import { compile, type Compiled } from './compile';
import { HARNESS } from './harness';

export const QUICKJS_WASM = new URL(
  '../../../node_modules/@jitl/quickjs-wasmfile-release-sync/dist/emscripten-module.wasm',
  import.meta.url,
);

/** In WebAssembly's pages of 64 KB: 16 MB, growing to 128 MB. */
const MEMORY = { initial: 256, maximum: 2048 };
/** Small enough that QuickJS runs out of stack before its host does. */
const STACK_BYTES = 160 * 1024;
/** In milliseconds, for what steps cannot count, such as a regular expression. It is shorter once it has run out. */
const PATIENCE = { first: 2500, later: 300 };

async function readWasm(): Promise<BufferSource> {
  if (QUICKJS_WASM.protocol === 'file:')
    return process.getBuiltinModule('node:fs/promises').readFile(QUICKJS_WASM);
  const response = await fetch(QUICKJS_WASM);
  if (!response.ok) throw new Error(`${QUICKJS_WASM.pathname} could not be fetched (${response.status}).`);
  return response.arrayBuffer();
}

/** Runs JavaScript, TypeScript and JSX in QuickJS, which is given no way to reach its host. */
export async function createJavaScriptInterpreter(): Promise<Interpreter> {
  const wasm = await WebAssembly.compile(await readWasm());
  return {
    async load(target) {
      try {
        const compiled = compile(target);
        if (!compiled) return { reason: `The code of ${target.name} could not be found.` };
        return loaded(wasm, compiled, await Machine.start(wasm, compiled));
      } catch (error) {
        if (error instanceof RangeError) return { reason: 'The code is nested too deeply to run.' };
        if (!(error instanceof SyntaxError)) throw error;
        return { reason: syntaxReason(error) };
      }
    },
  };
}

function syntaxReason({ message }: SyntaxError): string {
  const [, what, line] = /^(.*?)\.? \((\d+):\d+\)$/.exec(message) ?? [];
  return line ? `There is a syntax error on line ${line}: ${what}.` : `There is a syntax error: ${message}.`;
}

function loaded(wasm: WebAssembly.Module, compiled: Compiled, first: Machine): LoadedTarget {
  let machine: Machine | undefined = first;
  let patience = PATIENCE.first;
  return {
    lines: compiled.lines,
    async run(inputs, limits) {
      const runs: Run[] = [];
      for (const input of inputs) {
        machine ??= await Machine.start(wasm, compiled);
        runs.push(machine.run(input, limits, patience));
        if (machine.isSound) continue;
        machine = undefined;
        patience = PATIENCE.later;
      }
      return runs;
    },
    close: async () => void (machine = undefined),
  };
}

/** One QuickJS with a memory of its own, so that letting go of it frees all that the code made. */
class Machine {
  isSound = true;
  readonly #context: QuickJSContext;
  readonly #harness: QuickJSHandle;
  #deadline = Infinity;
  #wasInterrupted = false;

  static async start(wasmModule: WebAssembly.Module, compiled: Compiled): Promise<Machine> {
    const options = { wasmModule, wasmMemory: new WebAssembly.Memory(MEMORY) };
    const quickJs = await newQuickJSWASMModuleFromVariant(newVariant(variant, options));
    return new Machine(quickJs.newContext(), compiled);
  }

  private constructor(context: QuickJSContext, { script, facts }: Compiled) {
    const { runtime } = context;
    this.#context = context;
    runtime.setMaxStackSize(STACK_BYTES);
    runtime.setInterruptHandler(() => (this.#wasInterrupted = performance.now() > this.#deadline));
    const program = context.evalCode(script, 'code.js', { type: 'global' });
    if (program.error) throw new SyntaxError((context.dump(program.error) as Error).message);
    // The one thing that the harness is lent: it runs the jobs of promises, a few at a time.
    const runJobs = context.newFunction('runJobs', () => {
      runtime.executePendingJobs(100).dispose();
      return runtime.hasPendingJob() ? context.true : context.false;
    });
    const start = context.evalCode(HARNESS, 'harness.js', { type: 'global' }).unwrap();
    this.#harness = context
      .callFunction(
        start,
        context.undefined,
        program.value,
        context.newString(JSON.stringify(facts)),
        runJobs,
      )
      .unwrap();
  }

  run(input: Input, limits: Limits, patience: number): Run {
    this.#deadline = performance.now() + patience;
    let limit: 'steps' | 'memory' | 'depth' = 'memory';
    try {
      const run = this.#call('run', JSON.stringify([input, limits], keepOddNumbers)) as Run;
      const ending = run.endings.at(-1);
      this.isSound = ending?.kind !== 'stopped' || ending.limit !== 'memory';
      if (!this.#wasInterrupted) return run;
    } catch (error) {
      if (error instanceof RangeError) limit = 'depth';
      else if (!this.#wasInterrupted && !/memory|null/i.test(String(error))) throw error;
    }
    this.isSound = false;
    if (this.#wasInterrupted) limit = 'steps';
    return {
      endings: [{ kind: 'stopped', limit, line: this.#lastLine() }],
      events: [],
      changes: {},
      lines: [],
      branches: [],
    };
  }

  #lastLine(): number {
    this.#deadline = performance.now() + PATIENCE.later;
    try {
      return Number(this.#call('line', ''));
    } catch {
      return 0;
    }
  }

  #call(method: string, argument: string): unknown {
    const context = this.#context;
    const result = context
      .newString(argument)
      .consume((text) => context.callMethod(this.#harness, method, [text]));
    return JSON.parse(result.unwrap().consume(context.getString.bind(context)));
  }
}

/** JSON has no NaN, infinity or minus zero, so they cross as text. */
function keepOddNumbers(_key: string, value: unknown): unknown {
  if (Object.is(value, -0)) return '-0';
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
}
