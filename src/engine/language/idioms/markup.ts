// Markup that is written as expressions: JSX.
import type { Node } from '../../outline/nodes';
import type { Variable } from '../../outline/variable';
import type { Code, Typed } from '../printer';
import type { Subject } from '../subject';

export interface MarkupElement {
  /** Empty for a fragment. */
  tag: string;
  attributes: { name: string; node: Node; value?: Node }[];
}

export interface MarkupIdioms {
  elementOf(node: Node, subject: Subject): MarkupElement | undefined;
  /** For a value that is embedded in an element: the attribute that it fills, or '' where it is a child. */
  slotOf(value: Node, subject: Subject): string | undefined;
  isText(node: Node): boolean;
  /** The function of a component, around its statements. */
  component(name: string, props: Typed[], body: Code): Code;
  /** Present where props need types. Undefined where the variable's type at `part` is not certain. */
  propType?(variable: Variable, part: Node, subject: Subject): string | undefined;
}
