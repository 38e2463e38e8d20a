// What the comparison needs from a language's interpreter. `src/runtimes` has those for JavaScript and Python.
import type { SourceFile } from '../text/source';
import type { Span } from '../text/span';
import type { Input } from './values';

/** One function, in the file that is its view. */
export interface Target {
  file: SourceFile;
  name: string;
  /** The class that it is a method of. */
  owner?: string;
  /** Its whole text. A nested or nameless function is found by this. */
  extent: Span;
}

export interface Limits {
  /** For each run: statements and turns of loops. Counted and not timed, so that a result repeats. */
  steps: number;
  /** For each run: characters of events and results. */
  output: number;
}

/** Something that the code did and others could see. Values are shown as a person would type them. */
export interface Event {
  kind: 'call' | 'write' | 'print' | 'yield';
  /** `db.save({ id: 1 })`, `res.status = 404`, or what was printed or yielded. */
  text: string;
  line: number;
}

/** Equal values have equal text: the members of sets, records and maps are sorted, and no address is shown. */
export type Ending =
  | { kind: 'returned'; value: string; line: number }
  | {
      kind: 'threw';
      type: string;
      message: string;
      line: number;
      /** A `throw` in view, a stand-in that was told to fail, or the language itself, as on a field of null. */
      by: 'code' | 'stand-in' | 'language';
    }
  | { kind: 'stopped'; limit: 'steps' | 'memory' | 'output' | 'depth'; line: number };

export interface Run {
  /** One for each call made. Generators are drained and promises awaited. */
  endings: Ending[];
  events: Event[];
  /** Arguments, fields and globals that differ from how they started: `items` → `[1, 2]`. */
  changes: Record<string, string>;
  /** The lines of the statements that ran, in the order first reached. */
  lines: number[];
  /** An id for each outcome of a test that was taken, to steer the search. */
  branches: number[];
}

export interface LoadedTarget {
  /** The first line of every statement in the file's functions. */
  lines: number[];
  /** Each run starts from a fresh copy of the file's state. */
  run(inputs: readonly Input[], limits: Limits): Promise<Run[]>;
  close(): Promise<void>;
}

export interface Interpreter {
  /** Code that cannot be loaded gives the reason. It rejects only when the interpreter itself fails. */
  load(target: Target): Promise<LoadedTarget | { reason: string }>;
}

/** The interpreter for a language's id, started on first use. Undefined where the language is read and not run. */
export type Interpreters = (language: string) => Promise<Interpreter> | undefined;
