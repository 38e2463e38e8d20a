// What a language allows when control flow is rewritten. grammars/shared/flow.ts has the answers for a C-like one.
import type { Block, Branch, Case, FunctionNode, Loop, Name, Node, PatternTest } from '../outline/nodes';
import type { Prose } from '../text/prose';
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
  /** A variable that is declared without a value is only a place for one: nothing is made. */
  declaresWithoutValue?: boolean;
  /** Only `false` and null count as false, so that 0 and an empty text are true. */
  isZeroTrue?: boolean;
  /** Whether a statement only fills a block that would be empty: Python's `pass`. */
  isFiller?(statement: Node): boolean;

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
    /** Whether the labels of this case can stand beside others. Bindings and guards are checked already. */
    canShare?(node: Case, subject: Subject): boolean;
    /** Whether these labels are known to bind the same names with the same types. */
    bindAlike?(labels: Node[], subject: Subject): boolean;
    /** For a label that matches one value only, a key that is equal just when the values are. */
    constantOf(label: string, subject: Subject): string | undefined;
  };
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
