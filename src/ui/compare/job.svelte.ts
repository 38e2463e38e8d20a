import type { CallOptions, Progress } from '../../worker/compare-client';

/** Work that runs code: it shows its progress, and can be stopped and tried again. */
export class Job<T> {
  /** Set while it runs. */
  progress = $state.raw<Progress>();
  result = $state.raw<T>();
  error = $state.raw<unknown>();
  wasStopped = $state(false);
  #control: AbortController | undefined;

  constructor(private readonly work: (options: CallOptions) => Promise<T>) {}

  async start(): Promise<void> {
    this.#control?.abort();
    const { signal } = (this.#control = new AbortController());
    [this.progress, this.result, this.error, this.wasStopped] = [{ runs: 0 }, undefined, undefined, false];
    try {
      const result = await this.work({ signal, onProgress: (progress) => (this.progress = progress) });
      if (!signal.aborted) [this.result, this.progress] = [result, undefined];
    } catch (error) {
      if (!signal.aborted) [this.error, this.progress] = [error, undefined];
    }
  }

  stop(): void {
    if (!this.progress) return;
    this.#control?.abort();
    [this.progress, this.wasStopped] = [undefined, true];
  }
}
