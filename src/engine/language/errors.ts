// What the error hierarchy asks of a language. `try`, its handlers, `throw` and `panic` come from the outline,
// so a language with exceptions needs little more than `exceptions({ quits })` from grammars/shared/errors.ts.
// Where an optional printer is missing, the sketch that needs it is not offered.
import type { Block, FunctionNode, Handler, Node } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import type { Edit } from '../text/edits';
import type { Prose } from '../text/prose';
import type { Code } from './printer';

/** A place that deals with an error and is no `handler` node: `if err != nil`, `Err(e) =>`, `.catch(…)`, `?`. */
export interface Check {
  /** The code that may fail. */
  source?: Node;
  /** The name that holds the error. */
  variable?: string;
  /** The errors that it singles out, as written. None when it takes them all. */
  types?: string[];
  /** What runs on failure, or what the construct does by itself: `?` passes on, `unwrap` and `try!` crash. */
  does: Block | 'pass' | 'crash' | 'ignore' | 'default';
  /** The value that a `default` gives. */
  fallback?: Node;
  /** It is a check only if the source can fail, which its text does not show: `_ = f()`, `.unwrap_or(0)`. */
  onlyIfFallible?: boolean;
}

/** One handler's head, rewritten to catch what several did. */
export interface JoinedHead {
  /** Replaces the first handler from its start to the end of its types and variable. */
  edit: Edit;
  /** Why it may not compile or may behave differently. Without one, joining identical neighbours is exact. */
  doubt?: Prose;
}

/** A value, and the condition under which it is the one. */
export interface Choice {
  test: string;
  value: string;
  /** The caught types that `test` looks for, if it is a type test. */
  types: string[];
}

/** Handling that several checks share, to be declared once inside the function. */
export interface SharedHandling {
  name: string;
  /** Its string parameters. The error, if it is used, follows them. */
  messages: string[];
  variable?: string;
  /** Indented by one level. */
  body: string;
  /** The function whose result it gives, if it ends in a `return` with a value. */
  returnsFor?: FunctionNode;
}

export interface ErrorSyntax {
  /** Matches the callee, as written, of a call that ends the process: `sys.exit`, `log.Fatalf`. */
  quits: RegExp;
  /** Matches the callee of a library call that is the language's way to throw: Kotlin's `require`. */
  throws?: RegExp;
  /** The methods that turn an empty optional into an error: `orElseThrow`, `ok_or`. */
  optional?: {
    orFail: RegExp;
    how: 'throw' | 'return';
    /** Lines that run `leave` if `value` is empty. `head` is the statement up to its `=`, and declares `name`. */
    orLeave(value: string, leave: string, binding?: { head: string; name: string }): string[];
  };
  /** Matches a caught type that takes in every error: `Exception`, `Throwable`. */
  catchAll: RegExp;
  /** The error that a node gives the caller as a value: `return 0, err`, `Err(e)`, `Promise.reject(e)`. */
  failureIn?(node: Node, outline: Outline): Node | undefined;
  checkAt?(node: Node, outline: Outline): Check | undefined;

  /**
   * A statement, without its terminator, that leaves `fn` with no error: with `value`, or else with the emptiest
   * result that it has.
   */
  succeed(fn: FunctionNode, outline: Outline, value?: string): string;
  /** Statements, without terminators, that report an error, given as an expression, and end the process. */
  crash?(error: string): string[];
  /** Undefined when these handlers cannot be one. `variable` is the name that the error must get, if any. */
  joinHeads?(handlers: Handler[], variable: string | undefined, outline: Outline): JoinedHead | undefined;
  /** A condition that holds when the caught error has this type. */
  isA?(variable: string, type: string): string;
  /** The value of the first choice that holds, or else of the last. It may read a `table`, under the name offered. */
  choose?(choices: Choice[], names: { variable: string; table: string }): { value: Code; table?: Code };
  localHandler?: {
    declare(handling: SharedHandling, outline: Outline): string[];
    /** How its body names a parameter, and how a call names it. Both are the bare name by default. */
    parameter?(name: string): string;
    callee?(name: string): string;
    /** It is expanded where it is called, so a `return` in it leaves the function. */
    isMacro?: boolean;
  };
}
