import { pythonInFrame } from '../../runtimes/python/page';
import { CompareClient } from '../../worker/compare-client';
import { watchLifeline } from '../../worker/lifeline';

/** Everything in the page that runs code goes through this. Its worker starts at the first call. */
export const runner = new CompareClient({
  spawn() {
    const worker = new Worker(new URL('../../worker/compare.worker.ts', import.meta.url), { type: 'module' });
    watchLifeline(worker);
    return worker;
  },
  python: pythonInFrame,
});
