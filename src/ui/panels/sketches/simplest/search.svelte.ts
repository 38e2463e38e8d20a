import type { FunctionDetail } from '../../../../engine/report/detail';
import type { Simplest } from '../../../../engine/sketches/simplest/model';
import { fingerprint } from '../../../../engine/text/fingerprint';
import type { Prose } from '../../../../engine/text/prose';
import { analysis } from '../../../state';

export interface Found {
  /** Names the function, whatever its text. */
  of: string;
  /** The file's text that the search started from. */
  text: string;
  simplest?: Simplest;
  error?: unknown;
}

const nameOf = ({ path, summary }: FunctionDetail): string => `${path}\0${summary.key}`;

/** Keeps the simplest form of a function up to date. It is asked for after the verdict, and never delays that. */
export class SimplestSearch {
  readonly #detail: () => FunctionDetail;
  #latest = $state.raw<Found>();
  #refused = $state.raw<{ of: string; assumptions: Prose[] }>();
  #isBusy = $state(false);

  constructor(detail: () => FunctionDetail) {
    this.#detail = detail;
    $effect(() => {
      const current = detail();
      const { path, summary, madeFor } = current;
      const text = analysis.textOf(path);
      const options = { without: this.refused };
      let isWanted = fingerprint(text) === madeFor;
      const take = (found: Partial<Found>): void => {
        if (!isWanted) return;
        this.#latest = { of: nameOf(current), text, ...found };
        this.#isBusy = false;
      };
      this.#isBusy = true;
      if (isWanted) {
        analysis.engine.simplest({ path, key: summary.key }, options).then(
          (simplest) => take(!simplest || simplest.madeFor === madeFor ? { simplest } : {}),
          (error: unknown) => take({ error }),
        );
      }
      return () => (isWanted = false);
    });
  }

  /** Undefined until the first answer for this function. After an edit, the last answer until the next. */
  get found(): Found | undefined {
    return this.#latest?.of === nameOf(this.#detail()) ? this.#latest : undefined;
  }

  get key(): string {
    return this.#detail().summary.key;
  }

  get isBusy(): boolean {
    return this.#isBusy;
  }

  /** The assumptions that the user has unticked. */
  get refused(): Prose[] {
    return this.#refused?.of === nameOf(this.#detail()) ? this.#refused.assumptions : [];
  }

  retry(): void {
    this.#refuse([...this.refused]);
  }

  allow(assumption: Prose, isAllowed: boolean): void {
    const others = this.refused.filter((other) => other !== assumption);
    this.#refuse(isAllowed ? others : [...others, assumption]);
  }

  #refuse(assumptions: Prose[]): void {
    this.#refused = { of: nameOf(this.#detail()), assumptions };
  }
}
