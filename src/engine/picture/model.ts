import type { SourceFile } from '../text/source';
import type { LineRange } from '../text/span';
import type { Classification } from '../verdict/model';

/**
 * `work` is a run of plain statements. A `group` heads code that stands under it without a test: a `try`, a
 * `switch`, a callback. A `jump` is a `break` or its like, and an `exit` leaves the function.
 */
export type BoxKind =
  'start' | 'work' | 'decision' | 'else' | 'loop' | 'group' | 'jump' | 'exit' | 'folded' | 'end';

export interface Box {
  kind: BoxKind;
  /** The word that it opens with, such as `if` or `return`. */
  keyword: string;
  /** The user's code, one entry for each statement shown. A folded box says what it holds. */
  text: string[];
  /** How many more statements it stands for. */
  more: number;
  /** Its own lines, without those of the boxes under it. */
  lines: LineRange;
  depth: number;
  mark?: 'essential' | 'accidental';
  /** What to add to `opened` to unfold it. */
  fold?: string;
}

/** `again` goes round a loop and `done` leaves it. `calls` enters a callback, which may run later or never. */
export type LinkKind = 'next' | 'yes' | 'no' | 'again' | 'done' | 'jump' | 'error' | 'calls';

/** Between two boxes, by their indices. */
export interface Link {
  from: number;
  to: number;
  kind: LinkKind;
}

/** A function's flow. The boxes are in reading order, and the first is its start. */
export interface Diagram {
  boxes: Box[];
  links: Link[];
}

export interface DiagramOptions {
  /** A version of the function's file that is not the workspace's, such as a step towards its simplest form. */
  file?: SourceFile;
  /** The verdict's, if they are known already. */
  tints?: Classification['tints'];
  opened?: readonly string[];
}

/** Something that was decided on the way to a line. */
export interface Condition {
  code: string;
  /** `within` a loop, a case or a handler, which `code` heads. */
  outcome: 'true' | 'false' | 'within';
  /** Code that has run since may have changed it. */
  isPast: boolean;
  line: number;
}

/** What a reader must hold in mind at a line. */
export interface InMind {
  /** Outermost first. */
  conditions: Condition[];
  /** The variables whose values may still be read, each with the line that declares it. */
  variables: { name: string; line: number }[];
}
