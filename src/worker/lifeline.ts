// A worker that the browser kills sends no event, but it does lose its locks.

/** In a worker: takes a lock for life, and tells the page its name. Without locks, the time limits take over. */
export function holdLifeline(): void {
  const lifeline = `untangle-worker-${Math.random()}`;
  const forEver = (): Promise<never> => new Promise(() => postMessage({ lifeline }));
  navigator.locks?.request(lifeline, forEver).catch(() => undefined);
}

/** In the page: makes the worker's death an `error` event, even in the middle of a call. */
export function watchLifeline(worker: Worker): void {
  worker.addEventListener('message', ({ data }: MessageEvent<{ lifeline?: string }>) => {
    if (!data.lifeline) return;
    navigator.locks
      .request(data.lifeline, () => worker.dispatchEvent(new Event('error')))
      .catch(() => undefined);
  });
}
