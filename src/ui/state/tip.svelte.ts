import type { Prose } from '../../engine/text/prose';

export interface Explanation {
  title: string;
  paragraphs: Prose[];
}

/** What a badge or a gutter mark says of itself when it is pressed. */
class Tip {
  current = $state.raw<Explanation & { beside: DOMRect }>();

  show(beside: DOMRect, explanation: Explanation): void {
    this.current = { ...explanation, beside };
  }

  close(): void {
    this.current = undefined;
  }
}

export const tip = new Tip();
