// From a user's text to a tree of plain JavaScript. Every line keeps its number.
import { Parser, tokenizer, type AnyNode, type Options, type Program } from 'acorn';
import { transform, type Transform } from 'sucrase';
import type { SourceFile } from '../../engine/text/source';

/** The name by which compiled code reaches the harness. */
export const HOOKS = '$untangle';

export interface Parsed {
  text: string;
  program: Program;
}

const OPTIONS: Options = {
  ecmaVersion: 'latest',
  locations: true,
  allowReturnOutsideFunction: true,
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowSuperOutsideMethod: true,
  checkPrivateFields: false,
};

const TRANSFORMS: Record<string, Transform[]> = { typescript: ['typescript'], tsx: ['typescript', 'jsx'] };

/** What may have been around a paste: nothing, a class, an object, or an expression's brackets. */
const SURROUNDINGS = [
  ['', ''],
  ['class Pasted {', '\n}'],
  ['({', '\n})'],
  ['(', '\n)'],
];

/** Throws the error of the text as it stands, if it fits in no surroundings. */
export function parse(file: SourceFile): Parsed {
  const errors: unknown[] = [];
  for (const [open, close] of SURROUNDINGS) {
    try {
      return withoutDecorators(plainJavaScript(open + file.text + close, file.language));
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}

function plainJavaScript(text: string, language: string): string {
  return transform(withoutFieldDecorators(text), {
    transforms: TRANSFORMS[language] ?? ['jsx'],
    disableESTransforms: true,
    production: true,
    jsxPragma: `${HOOKS}.element`,
    jsxFragmentPragma: `${HOOKS}.fragment`,
  }).code;
}

/** Acorn stops at a decorator, so each is blanked where it stops. */
function withoutDecorators(source: string): Parsed {
  for (let text = source; ;) {
    try {
      return { text, program: Parser.parse(text, OPTIONS) };
    } catch (error) {
      const { pos = -1 } = error as { pos?: number };
      const length = decoratorLength(text.slice(pos));
      if (!length) throw error;
      text = blanked(text, pos, length);
    }
  }
}

/** Sucrase cannot read `constructor(@Inject(Db) private db)`. */
function withoutFieldDecorators(source: string): string {
  let text = source;
  for (const { index } of [...source.matchAll(/(?<=(?:[(,]|\)\s)\s*)@[A-Z]/g)].reverse()) {
    const length = decoratorLength(text.slice(index));
    if (/^\s*(?:private|public|protected|readonly)\b/.test(text.slice(index + length)))
      text = blanked(text, index, length);
  }
  return text;
}

function blanked(text: string, start: number, length: number): string {
  const end = start + length;
  return text.slice(0, start) + text.slice(start, end).replace(/./g, ' ') + text.slice(end);
}

function decoratorLength(text: string): number {
  const name = /^@[\w$.]+/.exec(text)?.[0].length ?? 0;
  if (!name || text[name] !== '(') return name;
  let depth = 0;
  for (const { type, end } of tokenizer(text.slice(name), OPTIONS)) {
    depth += Number(type.label === '(') - Number(type.label === ')');
    if (!depth) return name + end;
  }
  return 0;
}

/** In the order of the text. */
export function childrenOf(node: AnyNode): AnyNode[] {
  return Object.values(node)
    .flat()
    .filter((value): value is AnyNode => typeof (value as AnyNode | null)?.type === 'string')
    .sort((a, b) => a.start - b.start || b.end - a.end);
}

/** Visits a node and all within it, each with its parent. */
export function walk(root: AnyNode, visit: (node: AnyNode, parent?: AnyNode) => void): void {
  const stack: [AnyNode, AnyNode?][] = [[root]];
  for (let top = stack.pop(); top; top = stack.pop()) {
    visit(...top);
    for (const child of childrenOf(top[0]).reverse()) stack.push([child, top[0]]);
  }
}

export function lineOf(node: AnyNode): number {
  return node.loc?.start.line ?? 0;
}

export function isFunction(node: AnyNode | null | undefined): boolean {
  return /^(?:Arrow)?Function/.test(node?.type ?? '');
}

/** Every name that could be a variable. */
export function namesIn(root: AnyNode): Set<string> {
  const names = new Set<string>();
  walk(root, (node, parent) => {
    if (node.type !== 'Identifier') return;
    const { computed, shorthand, key, property } = (parent ?? {}) as Record<string, unknown>;
    if (computed || shorthand || (node !== key && node !== property)) names.add(node.name);
  });
  return names;
}

/** The names that a declaration's pattern binds. */
export function boundBy(pattern: AnyNode): string[] {
  if (pattern.type === 'Identifier') return [pattern.name];
  if (pattern.type === 'AssignmentPattern') return boundBy(pattern.left);
  if (pattern.type === 'Property') return boundBy(pattern.value);
  return childrenOf(pattern).flatMap(boundBy);
}

/** The last word of `a.b.c`, or a key's text. */
export function lastWord(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === 'Identifier') return node.name;
  if (node?.type === 'PrivateIdentifier') return `#${node.name}`;
  if (node?.type === 'Literal') return String(node.value);
  if (node?.type === 'ChainExpression') return lastWord(node.expression);
  return node?.type === 'MemberExpression' ? lastWord(node.property) : undefined;
}
