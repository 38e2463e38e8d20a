import type { Prose } from '../text/prose';
import type { Span } from '../text/span';
import type { EvidenceTest, Judgement } from './model';

/** What an evidence test found. Its words are made only when they are asked for. */
export interface Clue {
  test: EvidenceTest;
  pattern: string;
  spans: Span[];
  /** A clause in the user's names and with no line in it. */
  clause(): Prose;
  /** One or two sentences, with lines. */
  text(): Prose;
}

/** Something that can go, or move out. */
export interface Excess extends Clue {
  /** The cognitive points that would go. */
  points: number;
  /** Those points and the code that goes with them, as far as a reviewer would mind. It decides the verdict. */
  worth: number;
  /** Rewriting a copy showed it. */
  isMeasured?: boolean;
  /** It can make a function mixed, and never accidental. */
  isMild?: boolean;
  /** The code stays as it is, in a function of its own. */
  onlyMoves?: boolean;
  remedy: NonNullable<Judgement['remedy']>;
}
