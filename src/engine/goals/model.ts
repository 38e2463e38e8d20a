import type { FunctionComparison } from '../compare/model';
import type { Metrics } from '../language/figures';
import type { Profile } from '../metrics/model';
import type { Prose } from '../text/prose';
import type { SourceFile } from '../text/source';

/** One thing to reach. It holds for the function and for each helper that was written or changed for it. */
export type Target =
  | { kind: 'figure'; metric: keyof Metrics; most: number }
  | { kind: 'no-hotspot' }
  /** A name, keyword or number, such as `catch`. With `inFile` it is counted in the whole file. */
  | { kind: 'mentions'; word: string; most: number; inFile?: boolean };

export interface Goal {
  targets: Target[];
  /** Calls, fields, numbers and words of messages that a good answer may do without. */
  mayDrop?: string[];
  /** A good answer may do things in other cases than the starting code does. */
  changesBehaviour?: boolean;
}

export interface Attempt {
  goal: Goal;
  /** The file as it was handed out. */
  start: SourceFile;
  /** Its text now. */
  text: string;
  /** The teacher's text of the file. Where it changes behaviour, an answer must behave as it does. */
  solution?: string;
  key: string;
  profile: Profile;
}

export interface Requirement {
  text: Prose;
  holds: boolean;
  /** How things stand, where it does not hold. */
  status?: Prose;
  /** How far the evidence goes, where it does. */
  basis?: Prose;
}

export interface GoalCheck {
  met: boolean;
  requirements: Requirement[];
  /** It was only read, and the last requirement waits for a run. */
  awaitsRun?: boolean;
  /** What a run found, with the text that the answer was held against. */
  difference?: { comparison: FunctionComparison; against: 'start' | 'solution'; text: string };
}
