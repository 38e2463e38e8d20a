// What the engine hands out. All of it is plain data that crosses a worker boundary.
import type { Checklist, ErrorReview } from '../errors/model';
import type { Finding } from '../findings/model';
import type { Increment } from '../language/figures';
import type { Suppression } from '../metrics/model';
import type { SketchSet } from '../sketches/model';
import type { FunctionSummary } from '../survey/model';
import type { Span } from '../text/span';
import type { Classification } from '../verdict/model';

/** The deep pass over one function. */
export interface FunctionDetail extends SketchSet {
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
  errors: ErrorReview;
  checklist: Checklist;
  findings: Finding[];
}
