import type { Exit, FunctionNode, Name, Node } from '../outline/nodes';
import type { Variable } from '../outline/variable';
import type { Span } from '../text/span';

/** Statements that follow one another in one block. */
export type Run = readonly [Node, ...Node[]];

/** How a run is tied to the rest of its function. Variables are the unit's own, in order of first mention. */
export interface RunFlow extends Span {
  run: Run;
  /** The function or closure that the run stands in directly. */
  host: FunctionNode;
  /** Each variable that it mentions, with those mentions. */
  mentions: Map<Variable, Name[]>;
  /** Their earlier value is needed: read before it is written, or an output that only some paths write. */
  inputs: Variable[];
  /** Written here and read afterwards, be it in the next turn of a loop. */
  outputs: Variable[];
  /** Written on every path to its end. */
  definiteWrites: Variable[];
  conditionalWrites: Variable[];
  /** Inputs that may have no value yet when it starts. */
  unset: Variable[];
  /** Written here, and read by a handler or finalizer around it if it fails half-way. */
  seenOnFailure: Variable[];
  /** Mentioned by a closure inside it, and declared outside that closure. */
  captured: Variable[];
  /** The returns and jumps that leave it. Throwing is not counted: an error passes through a call. */
  exits: Exit[];
  /** Those of its exits that would be left to its caller, and so run after the rest. */
  leftToCaller?: Exit[];
  /** Some path reaches its end. */
  completes: boolean;
  usesSelf: boolean;
  /** Its nodes, without what is inside closures and nested types. */
  nodes: Node[];
}
