// What can be said of a value's type from one file's syntax.
import type { Name } from '../outline/nodes';

export type ValueKind =
  'boolean' | 'integer' | 'number' | 'string' | 'character' | 'null' | 'list' | 'set' | 'map';

export interface Type {
  /** An exact rewrite may rest on what is `proved`. On what is `likely` it must state an assumption. */
  certainty: 'proved' | 'likely' | 'unknown';
  /** Absent for any other type, and for one that may also be null. An `integer` is never NaN; a `number` may be. */
  kind?: ValueKind;
  /** As it would be written in this file. */
  written?: string;
}

export interface TypeRules {
  /** A compiler holds each variable to its declared type. */
  isStatic: boolean;
  /** Each matches a whole type as written. */
  kinds: Partial<Record<ValueKind, RegExp>>;
  /** Whether a use that looks like a read may hand the variable out, for other code to assign. */
  mayLend?(use: Name): boolean;
}
