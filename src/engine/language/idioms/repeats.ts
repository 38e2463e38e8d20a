// How a language spells a loop over a few values that are written out.
import type { Node } from '../../outline/nodes';
import type { Code, ExpressionCode } from '../printer';
import type { Subject } from '../subject';
import type { Column } from './tables';

export interface Repeat {
  /** The loop's variables. Where a copy names a field, its value is that member. */
  columns: [Column, ...Column[]];
  /** For each copy, a value for each variable. */
  rows: ExpressionCode[][];
  /** Every place in the first copy where a variable will stand. */
  holes: Node[];
  /** The statements of the first copy. */
  step: Node[];
}

export interface RepeatIdioms {
  /** The values, on one line or with a line for each. Undefined where they have no type in common. */
  list(repeat: Repeat, isTall: boolean, subject: Subject): ExpressionCode | undefined;
  header(repeat: Repeat, list: ExpressionCode, subject: Subject): Code;
  /** The member whose name is in a variable. */
  field?(
    member: Node,
    object: ExpressionCode,
    name: ExpressionCode,
    isSpeltOut: boolean,
  ): ExpressionCode | undefined;
  /** A string with a variable between two pieces of plain text. */
  interpolated?(before: string, name: string, after: string): ExpressionCode;
}
