import type { Metrics } from '../language/figures';
import type { Prose } from '../text/prose';
import type { SourceFile } from '../text/source';
import type { LineRange } from '../text/span';
import type { Run } from './interpreter';
import type { Input } from './values';

export type Behaviour = 'same' | 'different' | 'unknown';

export interface Both<T> {
  before: T;
  after: T;
}

/** An input on which the versions differ, with each one's outcome in a line. */
export interface Witness extends Both<string> {
  /** As a person could type it. */
  call: string;
  /** What the world was, where that matters: "`db.find(…)` gives `None`". */
  given: Prose[];
  /** The line of each version at which they part. */
  partsAt: Both<number>;
  /** The lines that each version ran. */
  path: Both<number[]>;
}

/** A function that changed, or whose helpers did. */
export interface FunctionComparison {
  name: string;
  key: Both<string>;
  before: Metrics;
  after: Metrics;
  afterWithHelpers: Metrics;
  behaviour: Behaviour;
  method: 'run' | 'read';
  /** Why it is unknown, or what reading blames. */
  reason?: Prose;
  inputs?: number;
  unreached?: Both<LineRange[]>;
  witness?: Witness;
  /** Differences that prove nothing, such as on an input of the wrong shape. */
  notes: Prose[];
}

export interface CompareRequest extends Both<SourceFile> {
  /** Only the function that has this key in `before`. */
  key?: string;
  /** Its key in `after`, if it has been renamed. */
  renamedTo?: string;
  /** The user's own inputs, each typed as a call: `price(3, "gold")`. They are tried first. */
  calls?: string[];
  /** Also tries values that the code gives no sign of, to show where an assumption matters. */
  triesOddValues?: boolean;
  /** Scales how many inputs are tried. One if not given. */
  effort?: number;
  /** For measurements: the witness is left as it was found. */
  skipsShrinking?: boolean;
  seed?: number;
}

export interface FileComparison {
  functions: FunctionComparison[];
  /** The names of functions that one version has alone, new helpers aside. */
  unpaired: Both<string[]>;
  /** A syntax error, which may hide functions. */
  problem?: Prose;
}

/** The function that is being compared, and how many have been. */
export interface Progress {
  name: string;
  done: number;
  total: number;
}

/** An input that reaches a branch which no earlier one does, with today's result. */
export interface Sample {
  input: Input;
  run: Run;
}

export interface Samples {
  samples: Sample[];
  /** The lines of the function's statements, and those that no sample reaches. */
  lines: number[];
  unreached: number[];
}
