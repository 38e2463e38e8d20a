import { causeOf } from '../kit/cause';
import { analysis, explanation, notices, tasks } from '../state';
import type { Registration } from './registration';

/** Milliseconds that fetching the rest of the page waits: for Monaco to go first, or for a result that does not come. */
const DELAY = { afterResult: 1_000, withoutResult: 10_000 };

async function register(): Promise<Registration> {
  if (!import.meta.env.PROD) throw new Error('The development server keeps nothing: build the page first.');
  if (!isSecureContext)
    throw new Error('Browsers keep a page only if it comes over HTTPS or from localhost.');
  const registration = await navigator.serviceWorker?.register('./sw.js');
  if (!registration) throw new Error('This browser window does not allow service workers.');
  return new (await import('./registration')).Registration(registration);
}

/** Keeps the page usable without a network. */
class Offline {
  /** Whether the page and every grammar and interpreter are kept. */
  isComplete = $state(false);
  isFetching = $state(false);
  hasUpdate = $state(false);

  #registration = $state.raw<Registration>();

  /** Joined, so that it changes only when the set does. */
  readonly #languages = $derived.by(() => {
    const analysed = [...analysis.surveys.values()].filter(({ failure }) => !failure);
    return Object.keys(Object.fromEntries(analysed.map(({ language }) => [language, true]))).join();
  });

  /** Call it once, from a component. An embedded page never does. */
  follow(): void {
    $effect(() => {
      if (this.#registration) return;
      // Nobody asked for this, so a failure is left for `makeAvailable` to report.
      const start = (): void => void this.#start().catch(() => undefined);
      const timer = setTimeout(start, explanation.hasResult ? DELAY.afterResult : DELAY.withoutResult);
      return () => clearTimeout(timer);
    });
    if (!isControlled()) $effect(() => this.#keepGrammarsInUse());
  }

  async makeAvailable(): Promise<void> {
    this.isFetching = true;
    try {
      await tasks.run('Fetching for offline use', async (controls) => {
        await (await this.#register()).keepEverything(controls);
        controls.signal.throwIfAborted();
        this.isComplete = true;
        notices.show('Untangle now works without a network in this browser, in every language.');
      });
    } catch (error) {
      const retry = { label: 'Try again', run: () => void this.makeAvailable() };
      notices.fail(`Not everything is available offline. ${causeOf(error)}`, retry);
    } finally {
      this.isFetching = false;
    }
  }

  async update(): Promise<void> {
    if (!(await this.#registration?.update()))
      notices.show('Close your other Untangle tabs first: they still run this version.');
  }

  async #start(): Promise<void> {
    const missing = await (await this.#register()).missingFiles();
    this.isComplete ||= missing.length === 0;
  }

  /** Registering again is harmless, and restarts an installation that failed. */
  async #register(): Promise<Registration> {
    const registration = await register();
    registration.onUpdate(() => (this.hasUpdate = true));
    this.#registration = registration;
    return registration;
  }

  /** The service worker keeps the grammars that pass through it. On a first visit, some came before it did. */
  #keepGrammarsInUse(): void {
    for (const language of this.#languages.split(',').filter(Boolean))
      this.#registration?.keepGrammarOf(language).catch(() => undefined);
  }
}

/** Merely naming `navigator.serviceWorker` can throw where site data is blocked. */
function isControlled(): boolean {
  try {
    return navigator.serviceWorker.controller !== null;
  } catch {
    return false;
  }
}

export const offline = new Offline();
