import { fingerprint } from '../text/fingerprint';
import type { Lines } from '../text/lines';
import type { SourceFile } from '../text/source';
import type { Span } from '../text/span';
import type { Call, FunctionNode, Import, Node, TypeDeclaration } from './nodes';

/** A piece of code that is no comment. A string is one token, interpolations and all. */
export interface Token extends Span {
  role: 'syntax' | 'name' | 'literal';
  /** The parser was not shown it, so no node stands for it. */
  hidden?: boolean;
}

/** What the survey of every file looks for, each in source order. */
export interface Contents {
  imports: Import[];
  types: TypeDeclaration[];
  /** For the root and each unit, its own calls. */
  calls: Map<FunctionNode, Call[]>;
}

/** The part of a language that reading needs. `languageOf` gives the whole. */
export interface BaseLanguage {
  id: string;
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
  /** Whether a function or type is test code, judged by its own text. */
  isTest?(node: Node, outline: Outline): boolean;
}

/** One file, read. It holds nothing of tree-sitter's, and is never changed once built. */
export interface Outline {
  path: string;
  text: string;
  lines: Lines;
  language: BaseLanguage;
  reader: Reader;
  root: FunctionNode;
  /** The functions that are measured by themselves, in source order. */
  units: FunctionNode[];
  contents: Contents;
  tokens: Token[];
  comments: Span[];
  syntaxErrors: Span[];
  /** Valid code that the grammar lacks, and for which it was shown something else. */
  unread: Span[];
  /** What had to be put around the text to make it parse, if it is a fragment. */
  frame?: Frame;
}

export interface Reader {
  language: BaseLanguage;
  /** Reads a file, finding the frame that a fragment needs and working around syntax errors. */
  read(source: Omit<SourceFile, 'language'>): Outline;
  /** Parses once, in the given frame, with no attempt at repair: for checking a rewrite. */
  readStrictly(source: Omit<SourceFile, 'language'>, frame?: Frame): Outline;
}

const outlinesByRoot = new WeakMap<Node, Outline>();

/** Lets `outlineAround` find it. */
export function registered(outline: Outline): Outline {
  outlinesByRoot.set(outline.root, outline);
  return outline;
}

export function outlineAround(node: Node): Outline {
  let root = node;
  while (root.parent) root = root.parent;
  const outline = outlinesByRoot.get(root);
  if (!outline) throw new Error('The node belongs to no outline.');
  return outline;
}

export function textOf(outline: Outline, span: Span): string {
  return outline.text.slice(span.start, span.end);
}

/** Computes a fact about an outline or a node once, for as long as that lives. */
export function remembered<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    const found = known.get(key);
    if (found !== undefined || known.has(key)) return found as V;
    const value = compute(key);
    known.set(key, value);
    return value;
  };
}

export const fingerprintOf = remembered((outline: Outline): string => fingerprint(outline.text));

/** Text put around a fragment so that it parses. Positions stay those of the fragment. */
export interface Frame {
  before: string;
  after: string;
}
