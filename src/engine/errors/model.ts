import type { Sketch } from '../sketches/model';
import type { Prose } from '../text/prose';
import type { LineRange } from '../text/span';

export type ErrorLevel = 'define-out' | 'mask' | 'aggregate' | 'crash' | 'expose';

export type Gate = 'PASS' | 'FAIL' | 'OPEN';

/** The four cases that overrule the hierarchy. */
export type Overruling = 'security' | 'retry-rules' | 'data-loss' | 'library';

export type CodeRole = 'library' | 'application';

export type ExcuseId =
  | 'obvious'
  | 'overkill'
  | 'language-handles-it'
  | 'new-type'
  | 'seen-before'
  | 'tell-apart'
  | 'good-enough'
  | 'shorter';

/** Lines that bear a claim out, in any file of the workspace. */
export interface Place {
  path: string;
  lines: LineRange;
  /** The function that they stand in. */
  within: string;
}

/** Something that only a person can know. The answer is kept in the function's notes, under `id`. */
export interface Question {
  id: string;
  text: Prose;
  answer?: boolean;
}

/** One of the yeses that a move needs. `holds` is undefined until the code or the user has said. */
export interface Requirement {
  text: Prose;
  holds?: boolean;
  basis?: Prose;
}

/** One level of the hierarchy, as one condition met it. */
export interface Step {
  level: ErrorLevel;
  /** A level is `no-sign` when nothing in the code points to it, so its gate was never tried. */
  outcome: Gate | 'no-sign' | 'skipped';
  reason: Prose;
  overruledBy?: Overruling;
  /** Why the user skipped it. */
  excuse?: ExcuseId;
  evidence?: Place[];
  requirements?: Requirement[];
}

export interface Tally {
  before: number;
  after: number;
}

/** A sketch, with what it does to the error handling and the callers in view. */
export interface Change {
  sketch: Sketch;
  handlers: Tally;
  /** Places that throw or return the error. */
  raises: Tally;
  /** Call sites that have less to do. */
  callersRelieved: number;
}

/** What a row or a proposal has in common: a gate, and what stands before and after it. */
export interface Gated extends Partial<Change> {
  /** Survives edits that move lines; answers are kept under ids that start with it. */
  id: string;
  gate: Gate;
  reasoning: Prose;
  /** The one question that keeps the gate open. */
  question?: Question;
  /** The questions that the user has answered on the way here. */
  answered: Question[];
  /** There is something to change or to decide. Otherwise the code is fine as it stands. */
  wantsAttention: boolean;
}

export interface ErrorRow extends Gated {
  condition: Prose;
  technique: ErrorLevel;
  lines: LineRange[];
  /** The levels in order, up to and with the one that it stopped at. */
  steps: Step[];
}

/** A change to the function's interface that its callers suggest. */
export interface Proposal extends Gated {
  technique: 'pull-down' | 'surplus-knob';
  observation: Prose;
  evidence: Place[];
  requirements: Requirement[];
}

export interface ErrorReview {
  rows: ErrorRow[];
  proposals: Proposal[];
  role: { value: CodeRole; inferred: CodeRole; reason: Prose };
  /** Which callers the gates could see. */
  callers: Prose;
}

export interface ChecklistItem {
  id: string;
  text: Prose;
  /**
   * `open` waits for the user's tick, and `waiting` for answers in the error table. `overruled` has failed,
   * and the user goes ahead all the same.
   */
  state: 'measured' | 'failed' | 'not-applicable' | 'ticked' | 'stale' | 'open' | 'waiting' | 'overruled';
  evidence?: Prose;
  /** Set when the figures say no: the excuse that overruling them would amount to. */
  excuse?: ExcuseId;
}

export interface Checklist {
  transformation: ChecklistItem[];
  beforeMerge: ChecklistItem[];
  /** Every item of `transformation` is done. */
  complete: boolean;
  /** Which sketches stay hidden until then. */
  gates: 'nothing' | 'error-and-interface-sketches' | 'every-sketch';
}
