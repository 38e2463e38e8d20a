// What a language is asked when a conditional expression becomes statements.
import type { Binding, FunctionNode, Node } from '../../outline/nodes';
import type { Code, ExpressionCode } from '../printer';
import type { Subject } from '../subject';

export interface ConditionalIdioms {
  /**
   * Present where a conditional converts its arms to one type. Whether each of these `values` comes out the same
   * when it goes straight to a place of the `written` type.
   */
  convertsAlike?(values: Node[], written: string | undefined, subject: Subject): boolean;
  /** The declaration without its value or terminator, if the variable can be given one of the `values` later. */
  declareEmpty?(binding: Binding, values: Node[], subject: Subject): string | undefined;
  /** Whether a body of one expression may become a block in braces. */
  takesBlock?(fn: FunctionNode): boolean;
  /** A conditional expression. Its parts have the parentheses that they need. */
  choice?(test: Code, whenTrue: Code, whenFalse: Code): ExpressionCode;
  /** A guard on one line. */
  shortGuard?(test: Code, exit: Code, subject: Subject): Code | undefined;
  /** A line break ends a statement unless it stands in brackets. */
  breaksOnlyInBrackets?: boolean;
}
