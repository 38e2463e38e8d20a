import type { Edit } from '../text/edits';
import type { Prose } from '../text/prose';
import type { LineRange, Span } from '../text/span';
import type { Subject } from './subject';

/** What the Guide says of a technique. */
export interface TechniqueGuide {
  id: string;
  title: string;
  confidence: Confidence;
  /** One paragraph: what it does and why that helps. */
  explanation: Prose;
  notWhen: Prose;
  /** A test checks that the technique turns `before` into `after`. */
  example: { language: string; before: string; after: string };
}

/**
 * Least invasive first, which is the order of a plan. The simplest form takes those that `remove` or `join` where
 * they help, and those that `open` the way for them even if they make things worse at first. Then it takes those
 * that `clarify`, `outline` and `extract`. A plan takes those that only `name` for a complaint alone.
 */
export const STAGES = [
  'remove',
  'open',
  'join',
  'clarify',
  'extract',
  'outline',
  'types',
  'reshape',
  'name',
] as const;

/** The ids of techniques that only some languages have. They load with their grammar. */
export type OwnTechniqueId =
  'question-mark' | 'let-else' | 'drop-result' | 'borrow-parameter' | 'extract-cleanup';

export interface Technique<Id extends string = string> extends TechniqueGuide {
  id: Id;
  /** Absent where no plan tries it unasked. */
  stage?: (typeof STAGES)[number];
  /** Complaints that no profile measures, for which a plan tries it even when the profile is met. */
  remedies?: readonly Complaint[];
  /** It takes away levels, and with them the ladders and loops that other techniques look for. */
  flattens?: boolean;
  /** It is no function's ordinary sketch: a plan or a finding has to ask for it. */
  isOnRequest?: boolean;
  /** It has more to propose when asked with `isTidying`. */
  tidies?: boolean;
  /** It is offered even beside unsafe code. */
  isSafeAnywhere?: boolean;
  /**
   * How it is run over all its sites. A `repeated` technique proposes one step at a time, inside the
   * function's own text, and is asked again on the result until it has no more; the steps become one sketch.
   */
  runs: 'once' | 'repeated';
  /** Undefined when there is nothing here to consider. */
  propose(subject: Subject, choice: SketchChoice): Rewrite | Refusal | undefined;
}

/** A proposed change. It becomes a sketch once it has been parsed, measured and checked. */
export interface Rewrite {
  /** It compiles wherever the original did and behaves the same, if what it `assumes` holds. When in doubt, false. */
  exact: boolean;
  /** Facts about values that the file does not show, from `Semantics.assuming`. Never about control flow or effects. */
  assumes?: Prose[];
  /** The names that it brings in, each with the code that it stands for, so that later assumptions can quote that. */
  standsFor?: [name: string, code: string][];
  /** Against `subject.outline.text`. */
  edits: Edit[];
  /** Edits to other files, such as callers. */
  elsewhere?: FileEdit[];
  /** The code that it is about. */
  sites: Span[];
  /** What it does here, in the user's names. For a repeated technique, what it does at the first site. */
  summary: Prose;
  /** A gain that no metric shows. Without one, a rewrite that lowers no metric is dropped. */
  gain?: { of: 'repetition' | 'callers' | 'clarity'; points: number };
  /** For a draft: what a person has left to do. */
  todo?: Prose[];
  warnings?: Prose[];
  /** The brakes on extraction that it trips, each with its arithmetic. A patch or plan never takes such a rewrite. */
  brakes?: Prose[];
  /** The code that moves into a new function, for the async check. */
  moved?: Span[];
  cuts?: LineRange[];
}

/** The technique was considered, and does not fit. */
export interface Refusal {
  reason: Prose;
  sites?: Span[];
}

export function isRefusal(outcome: object | undefined): outcome is Refusal {
  return outcome !== undefined && 'reason' in outcome;
}

/** The refusal that an objection amounts to, if there is one. */
export function refusalFor(objection: Prose | undefined): Refusal | undefined {
  return objection ? { reason: objection } : undefined;
}

export type Confidence = 'auto-apply' | 'suggest' | 'flag-for-review';

export interface FileEdit extends Edit {
  path: string;
}

/** What the user chose for a sketch. */
export interface SketchChoice {
  /** Lines to extract: one of the `cuts`, or the user's selection. */
  lines?: LineRange;
  /** Proposed helper name → the user's name for it. */
  names?: Record<string, string>;
  /** For `reject-dependency`: the name of the global. */
  global?: string;
  /** The function is being rewritten anyway, so what is not worth a change of its own is worth it now. */
  isTidying?: boolean;
}

/** What a plan sets out to mend, which decides the order of its techniques. */
export type Complaint =
  'complexity' | 'nesting' | 'length' | 'parameters' | 'duplication' | 'magic-value' | 'global';
