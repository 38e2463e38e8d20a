import type { Metrics } from '../../language/figures';
import type { Edit } from '../../text/edits';
import type { Prose } from '../../text/prose';

export interface SimplestStep {
  technique: string;
  title: string;
  /** Why it applies here, in the user's names. */
  summary: Prose;
  assumes: Prose[];
  /** This step and all before it, against the original text. */
  edits: Edit[];
  after: Metrics;
  afterWithHelpers: Metrics;
}

/** The best version of a function that a bounded search over exact and exact-if steps finds. */
export interface Simplest {
  path: string;
  /** The fingerprint of the text that it starts from. */
  madeFor: string;
  before: Metrics;
  /** At least one. The last holds the result. */
  steps: SimplestStep[];
  /** Empty when every step is exact. */
  assumes: Prose[];
}

export interface SimplestOptions {
  /** Assumptions to do without, as they are worded; or all of them. */
  without?: readonly Prose[] | 'all';
}
