// The figures of a function, which every rule is handed with it.
import type { Span } from '../text/span';

export interface Metrics {
  loc: number;
  nesting: number;
  params: number;
  cyclomatic: number;
  cognitive: number;
}

/** One construct that costs something. The span is its keyword or operator. */
export interface Increment extends Span {
  /** What it is, for a hover: "if", "else if", "&&", "recursion". */
  label: string;
  cyclomatic: number;
  cognitive: number;
  /** The part of `cognitive` that is owed to depth. */
  depthPenalty: number;
  /** The `nesting` level that it opens, or 0 if it opens none. */
  level: number;
}

export interface Measurement {
  metrics: Metrics;
  increments: Increment[];
}
