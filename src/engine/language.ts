import type { DesignFacet } from './design/facet';
import type { ErrorSyntax } from './errors/syntax';
import type { ExtractionFacet } from './extraction/facet';
import type { Name, Node } from './outline/nodes';
import type { Outline } from './outline/outline';
import type { Syntax } from './read/syntax';
import type { Dialect } from './semantics/dialect';
import type { FlowSyntax } from './techniques/flow/syntax';
import type { NamingFacet } from './techniques/naming';
import type { Technique } from './techniques/technique';
import type { Edit } from './text/edits';
import type { Span } from './text/span';

/** Text put around a fragment so that it parses. Positions stay those of the fragment. */
export interface Frame {
  before: string;
  after: string;
}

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

/** What a new name must keep clear of, beyond the words of its file. */
export interface NameRules {
  /** The file's top-level names are global: shared with the `platform`'s, and with other scripts'. */
  isScript?(outline: Outline): boolean;
  platform?: ReadonlySet<string>;
  /** The code stands in markup that can use its names. */
  isEmbedded?: boolean;
  /** Library types that have no member which a helper could be named like. */
  familiarBases?: ReadonlySet<string>;
  /** A method of this name is its class's alone, whatever the bases have. */
  isClassPrivate?(name: string): boolean;
  /** The name is more than a reference here, so that another would change what the code does. */
  spellingMatters?(name: Name, outline: Outline): boolean;
}

/** All that the engine may ask about a language. */
export interface Language {
  id: string;
  grammar: Grammar;
  /** Another language with the same grammar that this text is in, such as a component's typed script. */
  dialectOf?(text: string): Language | undefined;
  dialect?: Dialect;
  scoping: {
    /** Declaring a name again in one scope makes a new variable, as in Rust. */
    redeclaringShadows: boolean;
    /** A method reaches its type's fields and methods by their bare names, as in Java. */
    membersInScope: boolean;
    /** Functions of one name are told apart by their parameters. */
    overloads: boolean;
    /** The files of a folder share their top-level names, as in Go. */
    folderIsPackage: boolean;
  };
  /** How errors are raised and handled. Without it, no error condition is found. */
  errors?: ErrorSyntax;
  names?: NameRules;
  lineComment: string;
  /** Matches a comment or annotation that silences a linter; the group `reason` is optional. */
  suppression: RegExp;
  /** Whether a node steps outside the language's safety, beyond `unsafe` regions. */
  isUnsafe?(node: Node, outline: Outline): boolean;
  /** Whether a function or type is test code, judged by its own text. */
  isTest?(node: Node, outline: Outline): boolean;
  /** What to run after accepting a rewrite. */
  validation: readonly string[];
  /** What else to watch when code that awaits moves into a new function. */
  asyncCaution?: string;

  design?: DesignFacet;
  extraction?: ExtractionFacet;

  /** How control flow is written. Without it, no guard, merge or table is offered. */
  flow?: FlowSyntax;
  naming?: NamingFacet;

  /** Techniques that only this language has. */
  techniques?: readonly Technique[];
}
