// What the quick pass hands out: plain data that crosses a worker boundary.
import type { Increment, Metrics } from '../language/figures';
import type { Flag, Suppression } from '../metrics/model';
import type { Span } from '../text/span';
import type { Classification, Judgement } from '../verdict/model';

/** One function's row in a list. */
export interface FunctionSummary extends Span {
  key: string;
  /** `push`. */
  name: string;
  /** `Stack.push`. */
  qualifiedName: string;
  /** Where the name stands. */
  line: number;
  endLine: number;
  metrics: Metrics;
  flags: Flag[];
  hotspot: boolean;
  /** It holds a syntax error: the figures are approximate and no rewrite is exact. */
  partlyParsed: boolean;
  /** It is a test in a file that is not one, such as a function under `#[cfg(test)]`. */
  isTest: boolean;
  /** Hotspots only. */
  judgement?: Judgement;
}

/** The quick pass over a file: every function's figures, and a verdict for each hotspot. */
export interface FileSurvey {
  path: string;
  language: string;
  /** Of the text that was surveyed. */
  fingerprint: string;
  lineCount: number;
  functions: FunctionSummary[];
  syntaxErrors: Span[];
  /** Why the file could not be analysed, if it could not. */
  failure?: string;
}

/** A function's figures and verdict in full, without any advice. */
export interface Assessment {
  path: string;
  /** Of the file's text. */
  madeFor: string;
  /** Of the function's code, white space and comments aside. */
  fingerprint: string;
  summary: FunctionSummary;
  maintainability: number;
  increments: Increment[];
  awaits: Span[];
  unsafeCode: Span[];
  suppressions: Suppression[];
  classification: Classification;
}
