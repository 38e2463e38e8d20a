import { CompareClient } from '../../worker/compare-client';
import { watchLifeline } from '../../worker/lifeline';

/** Everything in the page that runs code goes through this. Its worker starts at the first call. */
export const runner = new CompareClient({
  spawn() {
    const worker = new Worker(new URL('../../worker/compare.worker.ts', import.meta.url), { type: 'module' });
    watchLifeline(worker);
    return worker;
  },
  python: {
    ask: () => Promise.reject(new Error('Python cannot be run in the page yet.')),
    stop: () => undefined,
  },
});
