import type { PythonParts } from './parts';

/** What the place that runs Python sends back: one reply for its parts, and one for each request. */
export type Reply = { text: string } | { failure: string };

/** A place that holds nothing but Python: a child process, or a sandboxed frame's worker. */
export interface Place {
  send(message: PythonParts | string): void;
  end(): void;
}

export interface Host {
  parts(): Promise<PythonParts>;
  open(onReply: (reply: Reply) => void): Place;
}

/** In milliseconds. */
const PATIENCE = { start: 120_000, answer: 8_000 };

/** Python in a place of its own. It starts when first asked, and again after it has hung, failed or been stopped. */
export class Sandbox {
  private place?: Place;
  private queue: Promise<unknown> = Promise.resolve();
  private waiting?: (reply: Reply) => void;
  private stops = 0;
  private patience = PATIENCE.answer;

  constructor(private readonly host: Host) {}

  ask(request: string): Promise<string> {
    const { stops } = this;
    const answer = this.queue.then(async () => {
      if (!this.place && stops === this.stops) await this.start();
      if (stops !== this.stops) throw new Error('Python was stopped.');
      const seconds = Math.round(this.patience / 1000);
      const late = `The code ran for more than ${seconds} seconds without a pause, so it was stopped.`;
      return this.exchange(request, this.patience, late);
    });
    this.queue = answer.catch(() => undefined);
    return answer;
  }

  /** Ends Python, and rejects whatever has been asked. */
  stop(): void {
    this.stops++;
    this.fail('Python was stopped.');
  }

  private async start(): Promise<void> {
    const { stops } = this;
    try {
      const parts = await this.host.parts();
      if (stops !== this.stops) return;
      const place = this.host.open((reply) => {
        if (place !== this.place) return;
        if ('failure' in reply) this.fail(`Python failed: ${reply.failure}`);
        else this.waiting?.(reply);
      });
      this.place = place;
      const began = Date.now();
      await this.exchange(parts, PATIENCE.start, 'It took too long.');
      // A machine that is slow to start Python is slow to run it too.
      this.patience = Math.max(PATIENCE.answer, Date.now() - began);
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      throw new Error(`Python could not be started. ${cause}`, { cause: error });
    }
  }

  private exchange(message: PythonParts | string, patience: number, late: string): Promise<string> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.fail(late), patience);
      this.waiting = (reply) => {
        clearTimeout(timer);
        this.waiting = undefined;
        if ('text' in reply) resolve(reply.text);
        else reject(new Error(reply.failure));
      };
      this.place?.send(message);
    });
  }

  private fail(failure: string): void {
    this.place?.end();
    this.place = undefined;
    this.waiting?.({ failure });
  }
}
