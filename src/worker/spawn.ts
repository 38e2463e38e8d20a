import { watchLifeline } from './lifeline';
import type { WorkerLike } from './thread';

/** Apart from the client, which the command shares: naming the worker there would bundle it for Node too. */
export function spawnInBrowser(): WorkerLike {
  const worker = new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' });
  watchLifeline(worker);
  return worker;
}
