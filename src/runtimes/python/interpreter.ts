import type { Interpreter, Run, Target } from '../../engine/compare/interpreter';
import { TOP_LEVEL } from '../../engine/outline/units';
import { Lines } from '../../engine/text/lines';

/** Sends a request to harness/main.py. Both it and the answer are JSON. */
export type AskPython = (request: string) => Promise<string>;

/** JSON has no NaN or Infinity. Python's `float` reads their names. */
export const withOddNumbers = (_: string, value: unknown): unknown =>
  typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;

export function described({ file, name, extent }: Target): object {
  return {
    text: file.text,
    name,
    isScript: name === TOP_LEVEL,
    lines: new Lines(file.text).rangeOf(extent),
  };
}

export function createPythonInterpreter(ask: AskPython): Interpreter {
  const closed: string[] = [];
  const request = async <T>(fields: object): Promise<T> =>
    JSON.parse(await ask(JSON.stringify({ ...fields, closed: closed.splice(0) }, withOddNumbers))) as T;
  return {
    async load(target) {
      // Several interpreters may share one Python.
      const key = Math.random().toString(36);
      const load = (): Promise<{ lines: number[] } | { reason: string }> =>
        request({ key, target: described(target) });
      const loaded = await load();
      if ('reason' in loaded) return loaded;
      return {
        lines: loaded.lines,
        async run(inputs, limits) {
          const runs: Run[] = [];
          // A slow batch is answered in parts, so that only one run that hangs can outlast the host's patience.
          while (runs.length < inputs.length) {
            const part = await request<Run[] | null>({ key, inputs: inputs.slice(runs.length), limits });
            if (part) runs.push(...part);
            else if ('reason' in (await load())) throw new Error('The code could not be loaded again.');
          }
          return runs;
        },
        close: async () => void closed.push(key),
      };
    },
  };
}
