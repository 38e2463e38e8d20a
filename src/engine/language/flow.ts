// What the control-flow techniques ask of a language. grammars/shared/flow.ts has the answers for a C-like one.
import type {
  Arm,
  Block,
  Branch,
  Case,
  FunctionNode,
  Loop,
  Name,
  Node,
  PatternTest,
  Switch,
} from '../outline/nodes';
import type { Prose } from '../text/prose';
import type { Connective, Printer } from './printer';
import type { Subject } from './subject';
import type { Refusal } from './technique';

export interface FlowSyntax {
  /**
   * The statement, without its terminator, that ends the function or the pass of the loop as running off its
   * end does. Undefined where there is none, or where it may not be written at `at`.
   */
  leave(ended: FunctionNode | Loop, at: Node, subject: Subject): string | undefined;
  /** Whether the function gives back the `tail` of its body. Absent where no block has a tail. */
  returnsTail?(fn: FunctionNode): boolean;
  /** The keyword that gives this tail back at once, or undefined if none can stand before it. Absent: `return`. */
  returnWord?(tail: Node, fn: FunctionNode, subject: Subject): string | undefined;
  /**
   * Whether `return x` gives what `v = x; return v` does, given the types written for `v` and the function.
   * Absent where it may not.
   */
  returnsAsItAssigns?(declared: string | undefined, returned: string | undefined): boolean;
  /** The header of a guard that runs just when the arm does not: `unless x`. Undefined to negate the test instead. */
  unless?(arm: Arm, subject: Subject): string | undefined;
  /** A guard with nothing but an exit, as one line: `return unless x`. Undefined where it needs a block. */
  oneLineGuard?(guard: { arm: Arm; header: string; exit: string }, subject: Subject): string | undefined;
  /** Whether a statement only fills a block that would be empty: Python's `pass`. */
  isFiller?(statement: Node): boolean;

  /** Whether the expression can stand beside the operator without parentheses. A C macro cannot. */
  isOperand(node: Node, operator: Connective | 'not', subject: Subject): boolean;
  /** The exact opposite of a test, said without a negation: `a != b`. Undefined unless it is proven. */
  opposite(test: Node, subject: Subject): string | undefined;
  /** Whether `x` is a valid condition wherever `!x` is. Absent when it always is. */
  standsAlone?(operand: Node, subject: Subject): boolean;
  /**
   * Present where a pattern test can be neither negated nor joined, as with Rust's `if let`. Gives the header
   * of a guard that binds the pattern (`let Some(x) = y else`), or the reason that there can be none.
   */
  patternGuard?(test: PatternTest, subject: Subject): { header: string } | Refusal;

  /** Why a block must stay where it is, beyond clashing names: destructors, `defer`, `#if`, reachability. */
  objectToLift?(lift: Lift, subject: Subject): Prose | undefined;
  /** Why these tests or case labels cannot become one. `shared` is the body that each had a copy of, if any. */
  objectToJoin?(tests: Node[], shared: Block | undefined, subject: Subject): Prose | undefined;
  /** Why a branch must not be touched at all, such as an attribute that applies to the whole of it. */
  objectToBranch?(branch: Branch, subject: Subject): Prose | undefined;
  /** Whether `next`, on a new line, would be read as more of `previous`. Absent when it never would. */
  runsOn?(previous: string, next: string): boolean;
  /** Whether a lifted declaration may reuse the variable that `outer` declares, as Go's `:=` does with `err`. */
  mayReuse?(inner: Name, outer: Name, subject: Subject): boolean;

  cases: {
    /** What joins the labels of a case that does not fall through: `, ` or ` | `. */
    separator: string;
    /** Where that depends on the form of the switch. */
    separators?: Partial<Record<Switch['form'], string>>;
    /** Whether the labels of this case can stand beside others. Bindings and guards are checked already. */
    canShare?(node: Case, subject: Subject): boolean;
    /** Whether these labels are known to bind the same names with the same types. */
    bindAlike?(labels: Node[], subject: Subject): boolean;
    /** For a label that matches one value only, a key that is equal just when the values are. */
    constantOf(label: string, subject: Subject): string | undefined;
  };
  /** Prints a lookup table, or says why the arms are better left. Without it, none is offered. */
  table?(table: Table, subject: Subject): PrintedTable | Refusal;
}

/** A block whose statements are to stand in the block around their `if`. */
export interface Lift {
  branch: Branch;
  body: Block;
  host: Block;
  /** The statements of `host` that will come after them. */
  following: Node[];
  /** What becomes of the exit that followed the `if`: it goes into the guard, or the guard has a copy. */
  trailing?: 'moved' | 'copied';
}

export interface Table {
  /** The switch or `if` chain that it replaces. */
  source: Node;
  /** Lower-case words for its name. */
  words: string[];
  /** The expression that is looked up. */
  key: Node;
  rows: { key: Node; value: Node; comments: string[] }[];
  /** The value for every other key, if the arms have one. */
  fallback: string | undefined;
  /** The lines of the arm for every other key; none when there is no such arm. */
  otherwise: string[];
  /** The statement that every arm is, around a value. */
  statementWith(value: string): string;
  unit: string;
}

/** Lines without the indentation of the place where they go. */
export interface PrintedTable {
  name: string;
  /** The declaration stands above the top-level statement, or the member of a type, that holds the arms. */
  home: 'module' | 'type';
  declaration: string[];
  use: string[];
  todo: Prose[];
}

/** A function under study in a language that has the facet. */
export interface FlowSubject extends Subject {
  flow: FlowSyntax;
  printer: Printer;
}
