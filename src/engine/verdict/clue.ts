import type { Prose } from '../text/prose';
import type { Span } from '../text/span';
import type { EvidenceTest, Judgement } from './model';

/** What an evidence test found. Its words are made only when they are asked for. */
export interface Clue {
  test: EvidenceTest;
  pattern: string;
  spans: Span[];
  /** The code that it explains, where that is more than its spans. */
  extent?: Span[];
  /** A clause in the user's names and with no line in it: "three checks on `order` wrap the work". */
  clause(): Prose;
  /** One or two sentences, with lines and points. */
  text(): Prose;
}

/** A part of the burden that can go. */
export interface Excess extends Clue {
  /** What the change would take off the ledger. */
  points: number;
  /** How many of those went when the rewrites were made on a copy. */
  measured?: number;
  /** How much of the points a reviewer would hold against the code, from 0 to 1. */
  weight: number;
  /** The change only moves code, which is never enough to call a function accidental. */
  onlyMoves?: boolean;
  remedy: NonNullable<Judgement['remedy']>;
}

/** The `weight` of each kind of fault that counts less than in full. */
export const WEIGHTS = {
  agreeingArms: 0.75,
  /** Something has to take the place of each test that goes. */
  needlessTest: 0.75,
  buriedStep: 0.6,
  separateJobs: 0.55,
  table: 0.5,
  /** Statements with no decision that only look alike. */
  plainLookalikes: 0.5,
};
