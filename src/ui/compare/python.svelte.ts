import type { Sandbox } from '../../runtimes/python/sandbox';

/** The page's one Python. Nothing of it is fetched until it is first asked. */
class Python {
  /** The share of its files that has come, from 0 to 1. */
  fetched = $state(0);
  #sandbox: Sandbox | undefined;
  #stops = 0;

  readonly ask = async (request: string): Promise<string> => {
    const stops = this.#stops;
    const { pythonInFrame } = await import('../../runtimes/python/page');
    if (stops !== this.#stops) throw new Error('Python was stopped.');
    this.#sandbox ??= pythonInFrame((share) => (this.fetched = share));
    return this.#sandbox.ask(request);
  };

  stop(): void {
    this.#stops++;
    this.#sandbox?.stop();
  }
}

export const python = new Python();
