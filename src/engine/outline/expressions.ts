// The outline's nodes for expressions. Import them through `nodes.ts`.
import type { Span } from '../text/span';
import type { Node, NodeBase } from './nodes';

export interface Assignment extends NodeBase {
  kind: 'assignment';
  /** `=`, `+=`, `++`, `:=` (Python's). */
  operator: string;
  targets: Node[];
  type?: Node;
  values: Node[];
}

export interface Call extends NodeBase {
  kind: 'call';
  /** A macro's arguments are loose tokens: it may do anything, even return. */
  form: 'call' | 'new' | 'macro';
  /** The last part of what is called: `push` in `a.b.push()`. Empty when that is no name. */
  name: string;
  /** What stands before the name: `a.b`, or `Vec` in `Vec::new()`. */
  receiver?: Node;
  callee?: Node;
  /** `f?.()`, or `a?.f()` in a grammar that gives the callee no node. */
  optional?: boolean;
  arguments: Node[];
}

export interface Member extends NodeBase {
  kind: 'member';
  object: Node;
  name: string;
  /** `?.`, `?->`, `&.`. */
  optional?: boolean;
}

export interface Index extends NodeBase {
  kind: 'index';
  object: Node;
  optional?: boolean;
}

/**
 * Where a declared name can be seen: `onward` from the end of what declares it, in its whole `block`, in
 * its whole `function`, or onward in the block around its statement (`flow`, as for Java's pattern
 * variables). `outer` declares nothing and keeps the function from doing so: Python's `global`.
 */
export type Reach = 'onward' | 'block' | 'function' | 'flow' | 'outer';

/** A use of a variable, function or constant by its bare name. See `scopes.ts` for what it refers to. */
export interface Name extends NodeBase {
  kind: 'name';
  text: string;
  /** `update` both reads and writes. */
  access: 'read' | 'write' | 'update' | 'declare';
  /** Set where it declares, which in Python a `write` does too. */
  reach: Reach | undefined;
}

export interface TypeName extends NodeBase {
  kind: 'typeName';
  text: string;
}

/** `this`, `super`, Rust's `self`. A Python `self` and a Go receiver are names of an `isSelf` parameter. */
export interface Self extends NodeBase {
  kind: 'self';
}

export type Value = string | number | boolean | null;

/** A string's children are its interpolations. */
export interface Literal extends NodeBase {
  kind: 'literal';
  form: 'string' | 'number' | 'boolean' | 'null' | 'character' | 'regex';
  /** Absent for text with escapes, a prefix or interpolations, and for a number with a suffix or too many digits. */
  value?: Value;
}

export interface Collection extends NodeBase {
  kind: 'collection';
  form: 'list' | 'tuple' | 'record';
}

/** A run of one operator: `a && b && c`. */
export interface Logical extends NodeBase {
  kind: 'logical';
  operator: 'and' | 'or' | 'coalesce';
  /** The operands are its children. */
  operators: Span[];
}

export interface Not extends NodeBase {
  kind: 'not';
  operand: Node;
}

/** What a comparison asks, however it is spelt: `===`, `is` and `==` are all `==`. */
export type Relation = '==' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | 'not in';

/** Arithmetic or one comparison. A chain such as `a < b < c` is an `other`. */
export interface Binary extends NodeBase {
  kind: 'binary';
  /** As written. */
  operator: string;
  relation?: Relation;
  left: Node;
  right: Node;
}

export interface Unary extends NodeBase {
  kind: 'unary';
  /** `-`, `*`, `&`, `&mut`, `typeof`, `delete`, `<-`. */
  operator: string;
  operand: Node;
}

/** Parentheses. */
export interface Group extends NodeBase {
  kind: 'group';
  inner: Node;
}

/** A test that binds names when it holds: `if let`, `x instanceof Point p`. */
export interface PatternTest extends NodeBase {
  kind: 'patternTest';
  names: Name[];
  pattern: Span;
  value: Node;
}

export interface Suspend extends NodeBase {
  kind: 'suspend';
  form: 'await' | 'yield';
}

/** Rust's `?`: it may leave the function, and may not. */
export interface Propagate extends NodeBase {
  kind: 'propagate';
  operand: Node;
}

export interface Other extends NodeBase {
  kind: 'other';
}

export type Expression =
  | Assignment
  | Call
  | Member
  | Index
  | Name
  | TypeName
  | Self
  | Literal
  | Collection
  | Logical
  | Not
  | Binary
  | Unary
  | Group
  | PatternTest
  | Suspend
  | Propagate
  | Other;
