// The outline: a language-neutral tree. A node's `children` hold all that is inside it, in source order;
// its other fields point at some of them by role. Spans start and end on code, never on a comment.
import type { Span } from '../text/span';
import type { Expression, Name } from './expressions';

export type * from './expressions';

export interface NodeBase extends Span {
  /** The grammar's name for the node. Only code under grammars/ may act on it. */
  syntax: string;
  parent: Node | undefined;
  children: Node[];
}

// Declarations

export interface FunctionNode extends NodeBase {
  kind: 'function';
  /** The root of every outline is a `top-level` function. A `closure` is part of the function around it. */
  form: 'function' | 'method' | 'constructor' | 'accessor' | 'closure' | 'top-level';
  /** Empty for a closure that is not a unit. */
  name: string;
  nameStart: number;
  /** Measured by itself, and left out of the function around it. */
  isUnit: boolean;
  /** The name that it binds in the scope around it. */
  declaredName?: Name;
  /** The class, receiver type or `impl` target of a method. */
  owner?: string;
  parameters: Parameter[];
  /** With its parentheses. */
  parameterList?: Span;
  typeParameters?: Node;
  returnType?: Node;
  body: Block;
  /** The function with its decorators, attributes, `export`, or the statement that binds it. */
  extent: Span;
  /** The text whose lines are its `loc`, and the part of that text which is not. */
  counted: Span;
  docstring?: Span;
  /** Decorators, annotations and attributes. */
  annotations: Span[];
  isAsync: boolean;
  isGenerator: boolean;
  isStatic: boolean;
  /** Reachable from outside its module or package. */
  isPublic: boolean;
  /** Its signature is set by a trait, interface or base class, as far as its own text shows. */
  overrides: boolean;
}

export interface Parameter extends NodeBase {
  kind: 'parameter';
  /** None when unnamed, several when destructured. */
  names: Name[];
  type?: Node;
  defaultValue?: Node;
  /** `self`, `cls`, a Go receiver. */
  isSelf: boolean;
  isRest: boolean;
}

export interface TypeDeclaration extends NodeBase {
  kind: 'type';
  /** An `extension` adds methods to a type declared elsewhere, as Rust's `impl` does. */
  form: 'class' | 'struct' | 'interface' | 'enum' | 'alias' | 'extension' | 'module';
  name: string;
  declaredName?: Name;
  /** What it extends or implements, as written. */
  bases: string[];
  /** Those of its bases from which it can inherit no code: what a TypeScript class implements. */
  contracts?: string[];
  /** Methods, fields (as declarations) and nested types. */
  members: Node[];
  variants: string[];
  annotations: Span[];
}

export interface Import extends NodeBase {
  kind: 'import';
  /** Each local name that it brings in, with the module as written. `*` brings in all; '' none. */
  imported: {
    name: string;
    source: string;
    /** Its own name in the module, where `source` stops before that. */
    member?: string;
  }[];
}

export interface Declaration extends NodeBase {
  kind: 'declaration';
  bindings: Binding[];
}

export interface Binding extends NodeBase {
  kind: 'binding';
  names: Name[];
  /** The name or pattern left of `=`. */
  target: Span;
  type?: Node;
  values: Node[];
  mutable: boolean;
  /** The diverging block of a let-else. */
  otherwise?: Else;
}

// Control flow

export interface Block extends NodeBase {
  kind: 'block';
  statements: Node[];
  /** It opens and closes with a brace of its own. Otherwise its span is that of its statements. */
  braced: boolean;
  /** Names declared in it end with it. */
  scoped: boolean;
  /** The last statement, where that gives the block its value: a Rust tail, an arrow's expression. */
  tail?: Node;
}

/** An `if` with all of its `else if`s. */
export interface Branch extends NodeBase {
  kind: 'branch';
  arms: [Arm, ...Arm[]];
  otherwise?: Else;
  /** It passes on the value of its arm even without an `else`, as in Ruby. */
  alwaysHasValue?: boolean;
}

export interface Arm extends NodeBase {
  kind: 'arm';
  /** `if`, `else if` or `elif`; the arm starts with it, unless its body stands first: `go if ready`. */
  keyword: Span;
  /** Go's `if x := f(); …`. Its names reach the later arms too. */
  init?: Node;
  /** Without the parentheses that the statement itself asks for. */
  condition: Node;
  /** The body runs when the condition is false, as with Ruby's `unless`. */
  inverted?: boolean;
  body: Block;
}

export interface Else extends NodeBase {
  kind: 'else';
  keyword: Span;
  body: Block;
}

export interface Ternary extends NodeBase {
  kind: 'ternary';
  keyword: Span;
  condition: Node;
  whenTrue: Node;
  whenFalse: Node;
}

export interface Loop extends NodeBase {
  kind: 'loop';
  form: 'while' | 'do' | 'for' | 'each';
  keyword: Span;
  init?: Node;
  /** None in an `each` loop, or one that runs until it is left. */
  condition?: Node;
  update?: Node;
  /** The variables of an `each` loop. */
  names: Name[];
  iterable?: Node;
  body: Block;
  /** Python's loop `else`, which is outside the loop for `break` and `continue`. */
  otherwise?: Else;
  label?: string;
}

export interface Comprehension extends NodeBase {
  kind: 'comprehension';
  /** The `for` and `if` keywords. */
  clauses: Span[];
  /** The first iterable, which is evaluated outside the comprehension's scope. */
  source?: Node;
}

export interface Switch extends NodeBase {
  kind: 'switch';
  /** A `condition` switch has no subject: each label is a test. */
  form: 'value' | 'pattern' | 'type' | 'condition' | 'select';
  keyword: Span;
  init?: Node;
  subject?: Node;
  cases: Case[];
  /** A case that does not exit runs on into the next. */
  fallsThrough: boolean;
  /** A plain `break` inside it leaves the switch, not the loop around it. */
  takesBreak: boolean;
  /** The compiler makes sure that some case runs. */
  exhaustive: boolean;
  /** Set where every case names enum variants, for the match discount. */
  variants?: { names: string[]; enumName?: string; hasWildcard: boolean; builtIn: boolean };
}

/** One label or arm. Stacked labels are cases with empty bodies. */
export interface Case extends NodeBase {
  kind: 'case';
  /** Several in `case 1, 2`; none in `default`. */
  labels: Node[];
  guard?: Node;
  /** `default`, or `_` with or without a guard. */
  isDefault: boolean;
  body: Block;
}

export interface Try extends NodeBase {
  kind: 'try';
  keyword: Span;
  resources?: Node;
  body: Block;
  handlers: Handler[];
  otherwise?: Else;
  finalizer?: Block;
}

export interface Handler extends NodeBase {
  kind: 'handler';
  keyword: Span;
  /** None when it catches everything. */
  types: Node[];
  variable?: Name;
  body: Block;
}

/** A block that holds something while it runs. A `with` may also swallow an error and carry on after it. */
export interface Region extends NodeBase {
  kind: 'region';
  form: 'with' | 'lock' | 'using' | 'unsafe';
  body: Block;
}

export interface Exit extends NodeBase {
  kind: 'exit';
  /**
   * `give` leaves a switch expression with a value: Java's `yield`. A `panic` has its call as its value.
   * A `retry` runs the body of its `try` again.
   */
  form: 'return' | 'throw' | 'panic' | 'break' | 'continue' | 'goto' | 'fallthrough' | 'give' | 'retry';
  values: Node[];
  label?: string;
}

export interface Label extends NodeBase {
  kind: 'label';
  name: string;
  statement?: Node;
}

/** Work that runs later: Go's `defer` and `go`. */
export interface Deferred extends NodeBase {
  kind: 'deferred';
  form: 'defer' | 'spawn';
  action: Node;
}

/** An expression used as a statement, with its semicolon. Control flow is never wrapped in one. */
export interface Statement extends NodeBase {
  kind: 'statement';
  expression: Node;
}

export type Node =
  | FunctionNode
  | Parameter
  | TypeDeclaration
  | Import
  | Declaration
  | Binding
  | Block
  | Branch
  | Arm
  | Else
  | Ternary
  | Loop
  | Comprehension
  | Switch
  | Case
  | Try
  | Handler
  | Region
  | Exit
  | Label
  | Deferred
  | Statement
  | Expression;

export type Kind = Node['kind'];
export type NodeOf<K extends Kind> = Extract<Node, { kind: K }>;
