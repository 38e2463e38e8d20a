import type { Metrics } from '../language/figures';
import type { Confidence, FileEdit, Refusal } from '../language/technique';
import type { Edit } from '../text/edits';
import type { Prose } from '../text/prose';
import type { LineRange } from '../text/span';

export interface SafetyCheck {
  check: 'unsafe-zone' | 'lint-suppression' | 'brakes' | 'async-boundary' | 'validation';
  outcome: 'clear' | 'note' | 'warning';
  text: Prose;
}

/** The user's own code, before and after, parsed and measured again. */
export interface Sketch {
  technique: string;
  title: string;
  /** What it does here, in the user's names. */
  summary: Prose;
  confidence: Confidence;
  exact: boolean;
  /** What must hold for it to behave the same. With these and nothing `todo`, it is complete but not `exact`. */
  assumes: Prose[];
  edits: FileEdit[];
  /** The fingerprint of each edited file's text. A sketch is applied only while all of them match. */
  madeFor: Record<string, string>;
  /** The lines that it is about; quick fixes are offered there. */
  sites: LineRange[];
  before: Metrics;
  after: Metrics;
  /** New functions. Their names can be changed through `SketchChoice`. */
  helpers: { name: string; metrics: Metrics }[];
  /** The function with its helpers: `loc`, `cyclomatic` and `cognitive` summed, the others at their highest. */
  afterWithHelpers: Metrics;
  warnings: Prose[];
  /** What a person has left to do in a draft. */
  todo: Prose[];
  safety: SafetyCheck[];
  /** For `extract-function`: up to five line ranges, best first. */
  cuts?: LineRange[];
}

export type SketchForm = 'exact' | 'exact if' | 'draft';

export function formOf({ exact, assumes, todo }: Pick<Sketch, 'exact' | 'assumes' | 'todo'>): SketchForm {
  if (exact) return 'exact';
  return assumes.length && !todo.length ? 'exact if' : 'draft';
}

/** A refusal as it is reported. */
export interface Declined extends Pick<Refusal, 'reason'> {
  technique: string;
  title: string;
  lines?: LineRange[];
}

export interface SketchSet {
  /** Best gain first; three at the most unless all were asked for. */
  sketches: Sketch[];
  /** The others, which the page keeps one press away. */
  further: Sketch[];
  declined: Declined[];
  /** Set when more than three techniques apply. */
  redesignNotice?: Prose;
  /** Why the function is marked MANUAL REVIEW REQUIRED, if it is. */
  manualReview?: Prose;
}

export interface PlanStep {
  technique: string;
  title: string;
  summary: Prose;
  /** The file's whole text after this step and all before it. */
  text: string;
  /** What turns the text before this step into that. */
  edits: Edit[];
  after: Metrics;
  /** Every helper made so far, as it stands after this step. */
  helpers: Sketch['helpers'];
}

export interface Plan {
  path: string;
  /** The fingerprint of the text that the plan starts from. */
  madeFor: string;
  before: Metrics;
  /** Exact sketches only. */
  steps: PlanStep[];
  /** The draft that ended the plan, made for the text after the last step. */
  proposed?: Sketch;
  profileMet: boolean;
  /** Why it stopped, and what to do if the profile is not met. */
  conclusion: Prose;
  callers: { path: string; name: string; line: number }[];
  notEnough: Declined[];
  types: { name: string; accepted: boolean; reason: Prose }[];
  linesChanged: number;
  stopCriteria: { text: Prose; holds: boolean }[];
}
