// How a language tests for a missing value, and walks a path that may be missing.
import type { Node } from '../../outline/nodes';
import type { Subject } from '../subject';

/** What a test rules out: all that is false, all that is missing, one of two missing values, or any gap in a path. */
export type Absence = 'falsy' | 'missing' | 'null' | 'undefined' | 'unset';

export interface PresenceTest {
  path: Node;
  rulesOut: Absence;
  /** The test holds when the value is there. */
  isPositive: boolean;
}

export interface OptionalIdioms {
  /** What goes before a link to make it optional: the `?` of `?.`. */
  marks: { member: string; index?: string; call?: string };
  /** What each operator that compares with the null literal rules out. */
  nullTests: Record<string, Absence>;
  /** A test of presence in another form, such as `isset(x)`. */
  ownTest?(test: Node, subject: Subject): PresenceTest | undefined;
  /** The operator that follows a path to give a default: where it is missing, and where it is false. */
  fallbacks: { missing?: string; falsy?: string };
  /** The operator that assigns only where the value is missing. */
  fills?: string;
  /** What a chain gives when it stops short. */
  nothing: string;
  /** How a chain is tested for having given something. */
  isThere?: string;
  /** The values that are false without being missing. Absent where a test has to be a boolean. */
  falsy?: string[];
  /** Where any other member of such a value is just missing: the members that it has. */
  membersOfFalsy?: RegExp;
  /** The operators that are false between `nothing` and any other literal. */
  falseOfNothing: RegExp;
  /** An optional link skips only itself, and not the rest of the path. */
  skipsOneLink?: boolean;
  /** A field is read by calling a method. */
  readsByCalling?: boolean;
  /** Whether the test of this value can be left to an optional link, or to a default. */
  accepts?(tested: Node, link: Node | undefined, subject: Subject): boolean;
  /** Whether the compiler may find, in the value's type, a false value that a link cannot be taken from. */
  mayBeTypedFalse?(tested: Node, subject: Subject): boolean;
}
