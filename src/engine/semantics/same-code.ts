// Whether two pieces of code are the same. Tokens alone miss what indentation and line breaks say.
import { languageOf } from '../language/language';
import type { FunctionNode, Name, Node } from '../outline/nodes';
import { textOf, type Outline, type Token } from '../outline/outline';
import { tokensIn } from '../outline/tokens';
import { bare, enclosing, walk } from '../outline/walk';
import { contains, type Span } from '../text/span';
import { scopesOf } from './scopes';

/** How the code nests, whatever its names and literals are. */
export function structureOf(code: readonly Node[]): string {
  const nesting: string[] = [];
  for (const root of code) {
    walk(root, ({ kind, children }) => {
      const isLeaf = kind === 'literal' || !children.length;
      nesting.push(isLeaf ? '' : kind + children.length);
      return !isLeaf;
    });
  }
  return nesting.join();
}

/** Equal for two pieces of code that do the same. `mask` gives a stand-in for a token that may differ. */
export function codeKey(
  outline: Outline,
  code: readonly Node[],
  mask?: (token: Token) => string | undefined,
): string {
  const wordsIn = (node: Node): string[] => {
    const tokens = tokensIn(outline, node);
    // Code inside a string's interpolation has no tokens of its own.
    return tokens.length
      ? tokens.map((token) => mask?.(token) ?? textOf(outline, token))
      : [textOf(outline, node)];
  };
  const words = code.flatMap(wordsIn).join(' ');
  const isTied = languageOf(outline).effects.tiedToPlace?.test(words);
  return `${words}\n${structureOf(code)}\n${isTied ? code[0]?.start : ''}`;
}

/** A mask under which these names and literals may differ. */
export function maskOf(free: readonly Node[]): (token: Token) => string | undefined {
  const kinds = new Map(free.map(({ start, kind }) => [start, `‹${kind}›`]));
  return ({ start }) => kinds.get(start);
}

/** Whether the name only refers to a value, so that `within` does the same under another name for it. */
export function isMereReference(outline: Outline, name: Name, within: Span): boolean {
  if (languageOf(outline).names.spellingMatters?.(name, outline)) return false;
  const { parent } = name;
  const variable = scopesOf(outline).variableOf(name);
  if (!variable || !contains(within, variable.declaration) || name.access === 'read') return true;
  // Functions and classes know their names, and so do members and what is imported.
  const isNamed = (node: Node | undefined): boolean => node?.kind === 'function' || node?.kind === 'type';
  if (variable.scope.kind === 'type' || enclosing(name, 'import')) return false;
  if (parent?.kind === 'binding' || parent?.kind === 'assignment')
    return !parent.values.map(bare).some(isNamed);
  // An argument may be passed by its parameter's name.
  const takesIt = enclosing(name, 'parameter') && enclosing(name, 'function')?.name;
  return !takesIt && !(isNamed(parent) && (parent as FunctionNode).declaredName === name);
}
