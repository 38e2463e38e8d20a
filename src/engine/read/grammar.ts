// How one language's syntax tree becomes an outline.
import type { Node } from '../outline/nodes';
import type { BaseLanguage, Frame, Outline } from '../outline/outline';
import type { Edit } from '../text/edits';
import type { Span } from '../text/span';
import type { Syntax } from './syntax';

/**
 * Turns one syntax node into an outline node. Its children have been through their rules already. A rule
 * that returns undefined, as when broken code lacks a part, leaves a plain `other` node.
 */
export type Rule = (syntax: Syntax, text: string) => Node | undefined;

/** A text of the same length, with stand-ins for valid code that the grammar rejects. */
export interface Disguised {
  text: string;
  /** Where a stand-in does not mean what the code does. */
  unread: Span[];
}

export interface Grammar {
  /** By syntax type. Named types without a rule become `other` nodes. */
  rules: Record<string, Rule>;
  /** Rules for keywords that are values, where the grammar gives them no type of their own. */
  keywords?: Record<string, Rule>;
  /** Types that get no node: their children take their place. */
  transparent: readonly string[];
  comments: readonly string[];
  /** Types that are one token, whatever is inside, and whose lines are never indented anew. */
  strings: readonly string[];
  /** Types that are one token of a name, though the grammar gives them parts: PHP's `$total`. */
  words?: readonly string[];
  /** Tried in order when the text does not parse as it is. */
  frames: readonly Frame[];
  /** Where blocks have no braces: what the parser is given for a broken line that opens a block, or does not. */
  standIns?: { header: string; statement: string };
  /** Where a word closes a block: insertions that supply the closers which a broken text lacks. */
  missingClosers?(outline: Outline): Edit[];
  /** Gives the parser another text of the same length, to hide what it cannot read. */
  prepare?(text: string): string;
  /** Tried on the prepared text when that has errors, and kept if it then has fewer. */
  disguise?(text: string): Disguised;
  /** What `prepare` blanks out is code all the same, such as an `#if`: it is kept as `hidden` tokens. */
  hidesCode?: boolean;
  /** Text that is no code, yet neither a comment nor a string to the parser: markup, the title of a `#region`. */
  proseIn?(outline: Outline): Span[];
}

export interface Readable extends BaseLanguage {
  grammar: Grammar;
  /** Another language with the same grammar that this text is in, such as a component's typed script. */
  dialectOf?(text: string): Readable | undefined;
}
