// What the quick pass hands out: plain data that crosses a worker boundary.
import type { Metrics } from '../language/figures';
import type { Flag } from '../metrics/model';
import type { Span } from '../text/span';
import type { Judgement } from '../verdict/model';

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
