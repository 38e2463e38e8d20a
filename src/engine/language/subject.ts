import type { FunctionNode } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import type { Project } from '../project/project';
import type { Prose } from '../text/prose';
import type { Measurement } from './figures';
import type { Language } from './language';

/** A function under study, measured, with all that is known around it. */
export interface Subject extends Measurement {
  language: Language;
  outline: Outline;
  fn: FunctionNode;
  /**
   * The whole file. It is `outline` itself, except in a trial copy, whose outline is an excerpt: ask this
   * one what else the file declares, and never mix its offsets with the copy's.
   */
  file: Outline;
  project: Project;
  /** Whether a rewrite may rest on this assumption. Absent where it may rest on any. */
  mayAssume?(assumption: Prose): boolean;
  /** Calls, as written, that are taken to only read. Set by `trustingGettersIn`, for one question. */
  trustedCalls?: readonly string[];
}
