import type { Place, TypeVerdict } from '../patterns/site';
import type { Prose } from '../text/prose';
import type { FunctionId } from '../text/source';
import type { LineRange } from '../text/span';

/** A draft that is made when it is asked for. */
export interface DraftRequest extends FunctionId {
  technique:
    | 'parameter-object'
    | 'polymorphism'
    | 'reject-dependency'
    | 'pure-core'
    | 'roll-back'
    | 'inject-dependency';
  /** For `reject-dependency`: which global. */
  global?: string;
}

export interface Finding {
  id: string;
  title: string;
  /** Stable across edits that move lines; what a dismissal is stored under. */
  key: string;
  path: string;
  text: Prose;
  lines: LineRange[];
  remedy: Prose;
  notWhen: Prose;
  /** Higher matters more. */
  weight: number;
  /** Other functions that take part. */
  related?: Place[];
  /** New code to copy, in the user's language and names. */
  code?: string;
  draft?: DraftRequest;
}

export type DesignScope = 'function' | 'file' | 'workspace';

export interface RejectedType extends TypeVerdict {
  path: string;
  lines: LineRange[];
}

export interface GlobalUser extends Place {
  reads: number;
  writes: number;
  /** 0 for a function that calls no other user; else one more than the highest that it calls. */
  level: number;
  /** It keeps its access when the plan is done. */
  isEntry: boolean;
  /** The users that it calls, by their index. */
  calls: number[];
}

export interface RejectionStep {
  /** The index of the user that this step changes. */
  user: number;
  text: Prose;
  accessesLeft: number;
}

/** One global on the call graph, and the plan that confines it to the entry points. */
export interface GlobalMap {
  /** That of its finding. */
  key: string;
  name: string;
  accesses: number;
  /** Deepest first. */
  users: GlobalUser[];
  steps: RejectionStep[];
  firstDraft?: DraftRequest;
  /** The graph goes on beyond what is shown. */
  isPartial: boolean;
}

export type Purity = 'pure' | 'effectful' | 'unknown';

export interface FunctionPurity extends Place {
  purity: Purity;
  reason: Prose;
  loc: number;
}

export interface DesignReview {
  scope: DesignScope;
  /** What matters most comes first. Dismissed findings are among them. */
  findings: Finding[];
  /** For a function in a paste: the other findings of its file. */
  nearby?: Finding[];
  rejectedTypes: RejectedType[];
  globals: GlobalMap[];
  /** Empty for a workspace. */
  purity: FunctionPurity[];
  /** How many files were read line by line, of how many. Findings between files cover them all. */
  coverage: { read: number; total: number };
}
