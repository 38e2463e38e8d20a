// What extraction asks of a language. The engine works out what crosses the edge of a run of statements and
// moves the text; the language says how a helper is declared, called and left, and what it cannot vouch for.
//
// A language whose extractions are all drafts needs only `draftExtraction` in grammars/shared/extraction.ts.
import type { Exit, Node, Region } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import type { Variable } from '../outline/variable';
import type { Edit } from '../text/edits';
import type { Prose } from '../text/prose';
import type { Span } from '../text/span';
import type { RunFlow } from './run';
import type { Subject } from './subject';

export interface ExtractionFacet {
  /** A helper's name from lower-case words, in the style of the code around it. */
  functionName(words: string[], subject: Subject): string;
  /** How many variables a helper can hand back. */
  mostResults: number;
  /** A variable declared without a value can be read all the same, as in Go. */
  hasDefaultValues?: boolean;
  /** Statements at the top of a file can move into a helper too. */
  takesScripts?: boolean;
  /** Whether a `with` is known never to swallow an error. */
  passesErrorsOn?(region: Region, outline: Outline): boolean;

  /** Whether a closure is known to be over once the call that it is given to returns. */
  runsAtOnce?(closure: Node): boolean;

  /** The type as it would be written, where the source leaves no doubt about it. */
  typeOf(variable: Variable, subject: Subject): string | undefined;
  /**
   * Whether a literal or name that differs between copies can be passed as an argument, and as what type.
   * Undefined where it cannot: a case label, a format string, an object's key.
   */
  argumentFor?(node: Node, subject: Subject): { type: string | undefined } | undefined;
  /**
   * The same for a field, a getter's result or an outer variable, which the engine has found to be only read.
   * Undefined where the helper would work on a copy of it.
   */
  pathArgumentFor?(node: Node, subject: Subject): { type: string | undefined } | undefined;
  /** Why the run cannot stand in another function at all, beyond `defer`, `yield` and mixed exits. */
  obstacle?(flow: RunFlow, subject: Subject): Prose | undefined;
  /** Whether these exits only report a failure, which a helper can hand to its caller to pass on. */
  passesFailure?(exits: Exit[], flow: RunFlow, subject: Subject): boolean;
  write(helper: Helper): Writing;
}

/** A value that crosses into or out of a helper. */
export interface Slot {
  /** What the helper calls it. */
  name: string;
  /** What the caller writes for it. It differs from `name` only where one helper serves several copies. */
  outer: string;
  type: string | undefined;
  /** Absent for a literal or path that has become a parameter. */
  variable?: Variable;
}

/**
 * How control leaves the run. It `falls` on to the next statement; or it `returns` from the function on every
 * path, so the caller returns what the helper does; or it falls on unless it `fails` (see `passesFailure`);
 * or it may leave in just one way, and `answers` whether the caller should.
 */
export type Ending = 'falls' | 'returns' | 'fails' | 'answers';

export interface Question {
  /** They are all alike. Each becomes a return of `leavesOn`, and the first is repeated under the call. */
  exits: Exit[];
  /** The answer on which the caller leaves. */
  leavesOn: boolean;
}

/** A run of statements that could become a function. */
export interface Cut {
  subject: Subject;
  flow: RunFlow;
  ending: Ending;
  /** For `answers`. */
  question?: Question;
  /** The ways out that a call cannot stand for. They move as they are, and make a draft. */
  strays?: Node[];
  /** For `returns`: a value is returned. */
  returnsValue: boolean;
  /** Nothing of the function runs after it. */
  isLast: boolean;
  /** The jumps that only skip the rest of the run, such as `continue`. Each becomes a return of the results. */
  skips: Exit[];
  isAsync: boolean;
  /** A named receiver, such as Python's `self`, when the run mentions it. It is not among the parameters. */
  receiver: Slot | undefined;
  parameters: Slot[];
  results: Slot[];
  /** Declared before the run, which sets them before reading: the helper declares its own. */
  locals: Slot[];
  /** Declared in the run, and set anew after it: the caller declares its own. */
  leftBehind: Slot[];
}

export interface Helper extends Cut {
  name: string;
  /** The lines that the same rewrite puts earlier in the same block, to call other helpers. */
  earlierCalls: string[];
}

/** Lines carry no indentation of their own place; each leading tab is one more level. */
export interface Writing {
  /** The declaration that the helper stands next to, at the same indentation. */
  beside: Span;
  side: 'before' | 'after';
  /** Blank lines between the two. */
  gap: number;
  /** Lines around the helper and its comment, such as a new `impl` block. */
  wrapper?: [open: string, close: string];
  /** From the signature down to the moved statements. */
  opening: string[];
  /** From the moved statements to the end of the helper. */
  closing: string[];
  /** The statement that takes the place of each skip. */
  skip: string;
  /** Further changes to the moved statements, each within one line. */
  edits?: Edit[];
  /** What takes the run's place. */
  call: string[];
  /** What a person must check or finish. With none from here or from the engine, the rewrite is exact. */
  doubts: Prose[];
  /** What must be true of values that the file does not show. */
  assumes?: Prose[];
  /** The language's own reasons why nobody would write it so. */
  brakes?: Prose[];
}
