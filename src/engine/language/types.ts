// What can be said of a value's type from one file's syntax.
import type { Name, Node } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import type { Variable } from '../outline/variable';
import type { Subject } from './subject';

/** An `integer` is never NaN; a `number` may be. A `list` may be an array: `written` tells. */
export type ValueKind =
  'boolean' | 'integer' | 'number' | 'string' | 'character' | 'pointer' | 'null' | 'list' | 'set' | 'map';

export interface Type {
  /** An exact rewrite may rest on what is `proved`. On what is `likely` it must state an assumption. */
  certainty: 'proved' | 'likely' | 'unknown';
  /** Absent for any other type, and for an optional one. In Java and C#, a string or collection may still be null. */
  kind?: ValueKind;
  /** An integer that is never negative. */
  isCount?: boolean;
  /** As it would be written in this file. */
  written?: string;
  /** The written type of the items of a list or set. */
  element?: string;
}

/** A kind, as a language's tables give it. `other` is none of the kinds. */
export type Sort = ValueKind | 'count' | 'other';

/** Types as they are written. `semantics/typer.ts` has the general rules, which a language may extend. */
export interface WrittenTypes {
  of(node: Node): string | undefined;
  ofVariable(variable: Variable): string | undefined;
  /** Without any marks of the typer's own. */
  spelt(type: string): string | undefined;
}

export interface TypeRules {
  /** A compiler holds each variable to its declared type. */
  isStatic: boolean;
  /** A parameter's declared type is checked on entry, though the variable may take another later. */
  checksParameters?: boolean;
  /** Reading a variable that has no value yet is an error, and does not give a null. */
  failsWhenUnset?: boolean;
  /** Whole numbers have no type of their own, so they are known only from the values that a variable gets. */
  hasOneNumberType?: boolean;
  /** `a or b` gives one of its operands, and not a boolean. */
  logicGivesOperand?: boolean;
  /** Arithmetic on a character gives an integer. */
  promotesCharacters?: boolean;
  /** The operator that joins strings, where that is not `+`. */
  concatenation?: string;
  /** Each matches a whole type as written; the first match counts. A group captures the type of the items. */
  kinds: Partial<Record<Sort, RegExp>>;
  /** The type of a literal, by the first pattern that its text matches. A group captures a type that it names. */
  literals?: readonly (readonly [RegExp, string])[];
  /**
   * What the library gives: `len()`, `Object.keys()`, `string.trim()` and `list.length` on a value of that kind,
   * `*.indexOf()` on any value, and `range()[]` for the items of a result.
   */
  results?: ReadonlyMap<string, Sort>;
  typer?(subject: Subject): WrittenTypes;
  /** Expressions that only this language has, or that mean something else in it. `of` gives what is proved. */
  sortOf?(node: Node, subject: Subject, of: (part: Node) => Sort | undefined): Sort | undefined;
  /** Whether a test, or a familiar member of a value of unknown type, may give something unusual here. */
  mayMislead?(node: Node, subject: Subject): boolean;
  /** Whether this mention may share the variable with other code, which can then assign it. A plain `&name` is known to. */
  mayLend?(use: Name, outline: Outline): boolean;
}
