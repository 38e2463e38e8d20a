// How a language spells new code. Techniques reach it through the builder in `rewrite/builder.ts`.
import type { Arm, Node, Switch } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import type { Prose } from '../text/prose';
import type { BooleanIdioms } from './idioms/booleans';
import type { ConditionalIdioms } from './idioms/conditionals';
import type { LocalIdioms } from './idioms/locals';
import type { LoopIdioms } from './idioms/loops';
import type { MarkupIdioms } from './idioms/markup';
import type { OptionalIdioms } from './idioms/optional';
import type { PromiseIdioms } from './idioms/promises';
import type { RepeatIdioms } from './idioms/repeats';
import type { SwitchIdiom } from './idioms/switches';
import type { TableIdioms } from './idioms/tables';
import type { Subject } from './subject';
import type { PrintedTable, Table } from './table';
import type { Refusal } from './technique';

/** How tightly an expression binds. `not` is the level of the word; `!` is `unary`. */
export const PRECEDENCE = {
  loose: 0,
  or: 1,
  and: 2,
  not: 3,
  comparison: 4,
  sum: 5,
  product: 6,
  unary: 7,
  primary: 8,
} as const;

export type Precedence = keyof typeof PRECEDENCE;

/** Code that has no place yet. Its lines start at the margin; `rewrite/code.ts` indents and places them. */
export interface Code {
  text: string;
  /** What the file must import for it. */
  imports?: readonly ImportedName[];
}

export interface ExpressionCode extends Code {
  precedence: Precedence;
}

export interface ImportedName {
  module: string;
  /** Absent where the module itself is imported. */
  name?: string;
}

/** A type is as the user wrote it, and absent where they wrote none. */
export interface Typed {
  name: string;
  type?: string;
}

export interface NewVariable extends Typed {
  value?: string;
  /** It is assigned again. */
  isMutable?: boolean;
  /** It holds strings, for a language that would rather say so than infer it. */
  isString?: boolean;
}

export interface NamedDeclaration<Parts> {
  /** From lower-case words. */
  name(words: string[]): string;
  declare(parts: Parts, file: Outline): string;
}

/** One value, tested against several constants. */
export interface Membership {
  value: ExpressionCode;
  constants: ExpressionCode[];
  isNegated: boolean;
  /** The value, the constants and the operator as they stand in the source. A method's name is its operator. */
  source: { value: Node; constants: Node[]; operator: string; isValueFirst: boolean };
}

export interface MembershipCode extends ExpressionCode {
  assumes?: Prose[];
}

export type Connective = 'and' | 'or';

/** An optional member is an idiom: where it is absent or gives nothing, the technique that needs it is not offered. */
export interface Printer {
  /** What ends the header of an `if`, and its last line: ` {` and `}`; `:` and nothing; nothing and `end`. */
  block: { open: string; close: string };
  /** The statement puts parentheses of its own around its condition. */
  parenthesised: boolean;
  /** `not` includes the space after it, if it needs one. */
  words: Record<Connective | 'not' | 'elseIf' | 'true' | 'false' | 'null', string>;
  /** The statement that fills a block which may not be empty. */
  filler?: string;
  /** What a variable holds until it is given a value, where it may be read then. */
  unset?: string;
  /** The header of a loop that runs until it is left, or its test, where that is not `while true`. */
  endlessLoop?: string;
  endlessTest?: string;
  /** The longest line that a rewrite may make. */
  lineWidth: number;
  /** What ends a simple statement in this file: a semicolon or nothing. */
  terminator(file: Outline): string;
  /**
   * A joined condition on several lines, for an `if` at `indent`. When it ends in white space, the block opens
   * right after that.
   */
  wrap(operands: string[], operator: string, layout: { indent: string; unit: string }): string;
  /** Where an `if` takes a list of conditions that must all hold: what stands between them. */
  clauseSeparator?: string;
  /** Whether the expression can stand beside the operator without parentheses. A C macro cannot. */
  isOperand(node: Node, operator: Connective | 'not', subject: Subject): boolean;
  /** The header of a guard that runs just when the arm does not: `unless x`. Undefined to negate the test instead. */
  unless?(arm: Arm, subject: Subject): string | undefined;
  /** A guard with nothing but an exit, as one line: `return unless x`. Undefined where it needs a block. */
  oneLineGuard?(guard: { arm: Arm; header: string; exit: string }, subject: Subject): string | undefined;
  /** What joins the labels of a case that does not fall through: `, ` or ` | `. */
  caseSeparator(form: Switch['form']): string;
  /** A local's name from lower-case words. */
  variableName(words: readonly string[]): string;
  /** What stands between an object and its member. */
  dot: string;
  /** Without its terminator. */
  declare(variable: NewVariable, file: Outline): string;
  /** A constant that is one as much as the literal that it names, and another name for a type. No terminators. */
  constant?: NamedDeclaration<Typed & { value: string }>;
  alias?: NamedDeclaration<Required<Typed>>;
  parameter: (parameter: Typed) => string;
  /** A written parameter with a default value, where parameters can have one. */
  withDefault?(parameter: string, value: string): string;
  /** A function's result is its last expression, with no `return` before it. */
  omitsLastReturn?: boolean;
  /** A function of one expression. */
  lambda?(parameters: string[], body: ExpressionCode): ExpressionCode;
  /** Whether a declaration belongs with the next one, so that nothing may stand between them. */
  leadsOn?(item: Node): boolean;
  /** Matches the first character of a statement that would continue an unterminated line above it. */
  continuesLine?: RegExp;
  conditionals?: ConditionalIdioms;
  optional?: OptionalIdioms;
  promises?: PromiseIdioms;
  markup?: MarkupIdioms;
  /** The whole line. */
  importLine?(imported: ImportedName): string;

  /** Prints the draft of a lookup table, or says why the arms are better left. */
  table?(table: Table, subject: Subject): PrintedTable | Refusal;
  booleans?: BooleanIdioms;
  locals?: LocalIdioms;
  tables?: TableIdioms;
  switch?: SwitchIdiom;
  repeats?: RepeatIdioms;
  /** `x += y` always does what `x = x + y` does. */
  updatesAsItAssigns?: boolean;
  /** The method that compares values, where `==` compares references. */
  equalsMethod?: string;
  /** The one that compares strings whatever their case. */
  caselessMethod?: string;
  membership?(test: Membership, subject: Subject): MembershipCode | undefined;
  /** A list that is too long for its line closes on a line of its own, after a comma. */
  hasTrailingCommas?: boolean;
  loops?: LoopIdioms;
}
