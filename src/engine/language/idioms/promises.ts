// How a language with `then`, `catch` and `finally` callbacks spells the same with `await`.
import type { FunctionNode, Name } from '../../outline/nodes';
import type { Span } from '../../text/span';
import type { Subject } from '../subject';

export interface PromiseIdioms {
  /** Calls that ignore what their callback gives back. */
  takesListener: RegExp;
  /** Methods of lists, strings and numbers, none of which gives a promise. */
  dataMethods: RegExp;
  /** What `async` goes before. Undefined where the function cannot take it. */
  asyncPlace(fn: FunctionNode, subject: Subject): Span | undefined;
  /** Whether a callback has a `this`, or the like, of its own and uses it. */
  usesOwnContext(callback: FunctionNode): boolean;
  /** Whether the call is known by its name to give no promise. */
  isImmediate(callee: string, hasArguments: boolean, subject: Subject): boolean;
  /** The variable of a `catch`, given where it is used, if that is known. */
  caught(pattern: string, uses?: Name[]): string;
}
