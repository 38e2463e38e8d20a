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
  /** The modules of frameworks whose components run once, or take props in another way. */
  otherFramework: RegExp;
  elementOf(node: Node, subject: Subject): MarkupElement | undefined;
  /** For a value that is embedded in an element: the attribute that it fills, or '' where it is a child. */
  slotOf(value: Node, subject: Subject): string | undefined;
  isText(node: Node): boolean;
  /** An expression as it stands in markup, and a text as an attribute's value. */
  embedded(expression: string): string;
  quoted(text: string): string;
  attribute(name: string, value: string): string;
  /** An element with no children, in at most `width` columns or else over several lines. */
  element(tag: string, attributes: string[], width: number): Code;
  /** Markup as the value of a `return`. */
  returned(element: Code): Code;
  /** The function of a component, around its statements. */
  component(name: string, props: Typed[], body: Code): Code;
  /** Present where props need types. Undefined where the variable's type at `part` is not certain. */
  propType?(variable: Variable, part: Node, subject: Subject): string | undefined;
}
