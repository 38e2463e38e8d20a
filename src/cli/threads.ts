import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import type { WorkerLike } from '../worker/thread';
import type { ReportCommand } from './arguments';
import { Crew } from './crew';

export const MOST_THREADS = Math.min(4, availableParallelism());
const NURSERY_MEGABYTES = 32;
const STACK_MEGABYTES = 64;

/** A Node worker that behaves as a browser's does. */
function spawn(script: string): WorkerLike {
  // Its standard output is kept apart, so that nothing a grammar prints gets into the report.
  const worker = new Worker(script, {
    stdout: true,
    resourceLimits: { stackSizeMb: STACK_MEGABYTES, maxYoungGenerationSizeMb: 3 * NURSERY_MEGABYTES },
  });
  const events = new EventTarget();
  worker.on('message', (data: unknown) => events.dispatchEvent(new MessageEvent('message', { data })));
  worker.on('error', () => events.dispatchEvent(new Event('error')));
  worker.on('exit', () => events.dispatchEvent(new Event('error')));
  return {
    postMessage: (message: unknown) => worker.postMessage(message),
    addEventListener: (type, listener) => events.addEventListener(type, listener),
    removeEventListener: (type, listener) => events.removeEventListener(type, listener),
    terminate: () => void worker.terminate(),
  };
}

/** V8 is tuned for programs that run for long on one thread. Each of ours compiles the engine for itself. */
function tuneV8(): void {
  // Most outlines then die before the collector has to copy them.
  setFlagsFromString(`--min-semi-space-size=${NURSERY_MEGABYTES}`);
  // Inlining, and optimising what is only warm, take longer than they save. Later versions lack the second flag.
  setFlagsFromString('--no-turbo-inlining');
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=300000');
}

/** Left alone, V8 lets a heap grow to four times what it holds between collections. */
export function expectLongRun(): void {
  setFlagsFromString('--heap-growing-percent=40');
}

/** Node does not exit while V8 is optimising a function. Call it before any grammar is loaded. */
export function keepGrammarsUnoptimised(): void {
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
}

/** `folder` holds the built command. */
export function startCrew(
  folder: string,
  { timeout, profile }: Pick<ReportCommand, 'timeout' | 'profile'>,
): Crew {
  tuneV8();
  const work = timeout * 1000;
  const patience = Math.max(work, 60_000);
  const limits = { work, load: patience, answer: patience };
  return new Crew({ spawn: () => spawn(join(folder, 'engine.js')), limits }, profile);
}
