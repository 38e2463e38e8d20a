import type { Node } from '../outline/nodes';
import type { Span } from '../text/span';

/** A tree-sitter node copied out of wasm. It lives only while the outline is built. Comments are left out. */
export interface Syntax extends Span {
  type: string;
  named: boolean;
  /** The field that it fills in its parent. */
  field: string | undefined;
  parent: Syntax | undefined;
  children: Syntax[];
  /** What its rule made of it. Undefined for keywords, punctuation and transparent types. */
  node: Node | undefined;
}

export function field(syntax: Syntax | undefined, name: string): Syntax | undefined {
  return syntax?.children.find((child) => child.field === name);
}

export function fields(syntax: Syntax | undefined, name: string): Syntax[] {
  return syntax?.children.filter((child) => child.field === name && child.named) ?? [];
}

/** The first child of one of these types; a keyword's type is its text. */
export function child(syntax: Syntax | undefined, ...types: string[]): Syntax | undefined {
  return syntax?.children.find(({ type }) => types.includes(type));
}

export function childrenOfType(syntax: Syntax | undefined, ...types: string[]): Syntax[] {
  return syntax?.children.filter(({ type }) => types.includes(type)) ?? [];
}

/** The outline nodes of a syntax node's children. */
export function parts(syntax: Syntax | undefined): Node[] {
  return syntax?.children.length ? nodesOf(syntax.children) : [];
}

/** The outline nodes of these syntax nodes; a transparent one gives its children's. */
export function nodesOf(list: readonly (Syntax | undefined)[]): Node[] {
  const found: Node[] = [];
  gather(list, found);
  // A list that was pushed to has room for 17, which would make up a third of an outline.
  return found.slice();
}

function gather(list: readonly (Syntax | undefined)[], found: Node[]): void {
  for (const syntax of list) {
    if (syntax?.node) found.push(syntax.node);
    else if (syntax?.children.length) gather(syntax.children, found);
  }
}

/** The outline node in a field. */
export function part(syntax: Syntax | undefined, name: string): Node | undefined {
  const found = field(syntax, name);
  return found?.node ?? parts(found)[0];
}

export function sliceOf(span: Span | undefined, text: string): string {
  return span ? text.slice(span.start, span.end) : '';
}
