// The page's side of the service worker. It is fetched after the first result.
import { messageSW } from 'workbox-window';
import type { TaskControls } from '../state/tasks.svelte';
import { OnDemandCache, type Question } from './on-demand';

function ask<Answer>(worker: ServiceWorker, type: Question): Promise<Answer> {
  return messageSW(worker, { type });
}

/** Settles when the worker has fetched the whole page, or has failed to. */
function installed(worker: ServiceWorker | null): Promise<void> {
  if (worker?.state !== 'installing') return Promise.resolve();
  return new Promise((resolve) => worker.addEventListener('statechange', () => resolve(), { once: true }));
}

export class Registration {
  readonly #cache: OnDemandCache;

  constructor(private readonly registration: ServiceWorkerRegistration) {
    this.#cache = new OnDemandCache(registration.scope);
  }

  /** Calls back when a new version is waiting, now or later. */
  onUpdate(listener: () => void): void {
    const check = async (): Promise<void> => {
      const replacesAnother = this.registration.active !== null;
      await installed(this.registration.installing);
      if (replacesAnother && this.registration.waiting) listener();
    };
    this.registration.addEventListener('updatefound', check);
    void check();
  }

  /** Waits for the page itself to be kept, and throws if it could not be. */
  async missingFiles(): Promise<string[]> {
    const { active, waiting, installing } = this.registration;
    const worker = active ?? waiting ?? installing;
    await installed(worker);
    if (!worker || worker.state === 'redundant')
      throw new Error('The page could not be stored: the network failed, or the browser’s storage is full.');
    return ask(worker, 'missing-grammars');
  }

  async keepGrammarOf(language: string): Promise<void> {
    const { loadLanguage } = await import('../../../grammars/load');
    await this.#cache.keep((await loadLanguage(language)).wasm.href);
  }

  async keepEverything({ signal, onProgress }: TaskControls): Promise<void> {
    const missing = await this.missingFiles();
    for (const [done, url] of missing.entries()) {
      onProgress(done, missing.length);
      await this.#cache.keep(url, signal);
    }
  }

  /** Reloads into the waiting version. False if other tabs still need the old one. */
  async update(): Promise<boolean> {
    const { waiting } = this.registration;
    const reload = (): void => location.reload();
    if (!waiting) {
      reload();
      return true;
    }
    waiting.addEventListener('statechange', reload);
    const isTakingOver = await ask<boolean>(waiting, 'take-over');
    if (!isTakingOver) waiting.removeEventListener('statechange', reload);
    return isTakingOver;
  }
}
