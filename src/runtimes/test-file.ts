// Tests to take away: what each language's writer is given, and what it gives.
import type { Interpreter, Target } from '../engine/compare/interpreter';
import type { Sample } from '../engine/compare/model';
import type { Prose } from '../engine/text/prose';

export interface TestFile {
  name: string;
  text: string;
  /** How many tests it holds. */
  count: number;
  /** How to run it, from the folder of the code. */
  command: string;
}

export type Written = TestFile | { reason: Prose };

/** The interpreter is there for a writer that alters an input, and so must find its result again. */
export type TestWriter = (target: Target, samples: Sample[], interpreter: Interpreter) => Promise<Written>;
