import type { Limits } from '../../../engine/compare/interpreter';
import type { Callable, Recorder } from './model';

/** Keeps what a run does, and stops it at its limits. */
export function createRecorder(): Recorder {
  const QUIET_STEPS = 20_000;
  const MOST_CALLBACKS = 24;
  const STOP = Symbol('stop');
  let left: Limits = { steps: 0, output: 0 };
  let isQuiet = false;
  let lines = new Set<number>();
  let branches = new Set<number>();
  let handedOut = new Set<Callable>();
  let blames = new Map<unknown, 'code' | 'stand-in'>();

  /** Every later step throws again, so code that catches the stop gets nowhere. */
  function halt(limit: 'steps' | 'memory' | 'output' | 'depth'): never {
    recorder.stop ??= { kind: 'stopped', limit, line: recorder.line };
    left.steps = 0;
    throw STOP;
  }

  function branch(id: number): void {
    if (isQuiet || branches.has(id)) return;
    branches.add(id);
    recorder.run.branches.push(id);
  }

  const recorder: Recorder = {
    run: { endings: [], events: [], changes: {}, lines: [], branches: [] },
    line: 0,
    callbacks: [],
    begin(limits) {
      left = { ...limits };
      [lines, branches, handedOut, blames] = [new Set(), new Set(), new Set(), new Map()];
      recorder.run = { endings: [], events: [], changes: {}, lines: [], branches: [] };
      recorder.callbacks = [];
      recorder.stop = undefined;
    },
    quietly(work) {
      const before = { left, isQuiet, stop: recorder.stop, line: recorder.line };
      [left, isQuiet] = [{ steps: QUIET_STEPS, output: Infinity }, true];
      try {
        return work();
      } finally {
        ({ left, isQuiet, stop: recorder.stop, line: recorder.line } = before);
      }
    },
    event(kind, text) {
      if (isQuiet || recorder.stop) return;
      recorder.spend(text.length + 1);
      recorder.run.events.push({ kind, text, line: recorder.line });
    },
    spend(characters) {
      if ((left.output -= characters) < 0) halt('output');
    },
    blame(error, by) {
      if (!blames.has(error)) blames.set(error, by);
      return error;
    },
    blamed: (error) => blames.get(error) ?? 'language',
    handOut(callback) {
      if (isQuiet || handedOut.has(callback) || handedOut.size >= MOST_CALLBACKS) return;
      handedOut.add(callback);
      recorder.callbacks.push(callback);
    },
    hooks: {
      step(line) {
        if (--left.steps < 0) halt('steps');
        recorder.line = line;
        if (isQuiet || lines.has(line)) return;
        lines.add(line);
        recorder.run.lines.push(line);
      },
      turn() {
        if (--left.steps < 0) halt('steps');
      },
      test(id, value) {
        branch(id * 2 + (value ? 1 : 0));
        return value;
      },
      present(id, value) {
        branch(id * 2 + (value === null || value === undefined ? 0 : 1));
        return value;
      },
      leave(line, value) {
        recorder.line = line;
        return value;
      },
      raise(line, error) {
        recorder.line = line;
        return recorder.blame(error, 'code');
      },
      caught(error) {
        // How deep the stack was is no behaviour.
        if (error instanceof Error) Reflect.defineProperty(error, 'stack', { value: error.name });
        if (blames.has(error)) return error;
        // With no memory left to make an error, QuickJS throws null.
        if (error === null) halt('memory');
        if (error instanceof Error && error.name === 'InternalError')
          halt(error.message.includes('stack') ? 'depth' : 'memory');
        return error;
      },
    },
  };
  return recorder;
}
