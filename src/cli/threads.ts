import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { EngineClient } from '../worker/client';
import type { WorkerLike } from '../worker/thread';

const MOST_THREADS = 4;
const STACK_MEGABYTES = 64;

/** A Node worker that behaves as a browser's does. */
function spawn(): WorkerLike {
  const script = join(dirname(fileURLToPath(import.meta.url)), 'engine.js');
  // Its standard output is kept apart, so that nothing a grammar prints gets into the report.
  const worker = new Worker(script, { stdout: true, resourceLimits: { stackSizeMb: STACK_MEGABYTES } });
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

/** The page's own client, so that a crash or a hang costs one file here as it does there. */
export function startEngine(secondsPerFile: number): EngineClient {
  const work = secondsPerFile * 1000;
  const patience = Math.max(work, 60_000);
  return new EngineClient({
    spawn,
    limits: { work, load: patience, answer: patience },
    poolSize: Math.min(MOST_THREADS, availableParallelism()),
  });
}
