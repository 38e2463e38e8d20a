// What code is made of, whatever its shape. A refactoring moves these pieces about; a deletion loses some.
import type { FunctionNode, Literal, Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { tokensIn } from '../../outline/tokens';
import { enclosing, findAll, someNode, walk, walkFlow } from '../../outline/walk';
import { isReturnOfValue } from '../../semantics/exits';

const ARITHMETIC = /^[*/%]=?$/;

/** Every name, keyword and literal in a node, once for each time that it is written. */
export function wordsIn(outline: Outline, node: Node): string[] {
  const tokens = tokensIn(outline, node);
  const interpolated = findAll(node, 'literal', walk)
    .filter((literal) => !enclosing(literal, 'literal'))
    .flatMap(({ children }) =>
      children.flatMap((part) => textOf(outline, part).match(/[\p{L}\w$]+/gu) ?? []),
    );
  return [...tokens.map((token) => textOf(outline, token)), ...interpolated];
}

/** The function, with the functions, types and constants of its file that it leads to. */
export function reachOf(outline: Outline, fn: FunctionNode): Node[] {
  const declared = declarationsIn(outline);
  const reached = new Set<Node>([fn]);
  for (const node of reached) {
    const words = new Set(wordsIn(outline, node));
    for (const [name, declaration] of declared) if (words.has(name)) reached.add(declaration);
  }
  return [...reached];
}

function declarationsIn(outline: Outline): [name: string, node: Node][] {
  const declared: [string, Node][] = outline.units.map((unit) => [unit.name, unit]);
  walkFlow(outline.root, (node) => {
    if (node.kind === 'type' && !hasMethods(node.members)) declared.push([node.name, node]);
    if (node.kind === 'type') declared.push(...constructorsOf(node.name, node.members));
    for (const name of namesSetBy(outline, node)) declared.push([name, node]);
  });
  return declared;
}

/** Naming a class does not run its methods: each is reached by its own name. */
function hasMethods(members: Node[]): boolean {
  return members.some(({ kind }) => kind === 'function');
}

function constructorsOf(type: string, members: Node[]): [string, Node][] {
  return members
    .filter((member) => member.kind === 'function' && member.form === 'constructor')
    .map((member) => [type, member]);
}

function namesSetBy(outline: Outline, node: Node): string[] {
  if (node.kind === 'binding') return node.names.map(({ text }) => text);
  return node.kind === 'assignment' ? node.targets.map((target) => textOf(outline, target)) : [];
}

/** The pieces of `before` that are nowhere in `after`. */
export function lostBetween(start: Outline, before: Node, now: Outline, after: Node[]): string[] {
  const words = new Set(after.flatMap((node) => wordsIn(now, node)));
  const values = new Set(after.flatMap((node) => valuesIn(now, node)));
  const calls = findAll(before, 'call', walk).map(({ name }) => name);
  // A field may well come to be named in a table.
  const fields = findAll(before, 'member', walk).map(({ name }) => name);
  const operators = wordsIn(start, before).filter((word) => ARITHMETIC.test(word));
  const lost = [
    ...calls.filter((name) => !words.has(name)),
    ...fields.filter((name) => !words.has(name) && !values.has(name)),
    ...valuesIn(start, before).filter((value) => !values.has(value) && !words.has(value)),
    ...operators.map((sign) => sign.charAt(0)).filter((sign) => !words.has(sign) && !words.has(`${sign}=`)),
  ];
  return [...new Set(lost)].filter((piece) => piece !== '');
}

/** Numbers, and strings word by word, because a message is often cut up to become a parameter. */
function valuesIn(outline: Outline, node: Node): string[] {
  const docstrings = findAll(node, 'function', walk).map(({ docstring }) => docstring?.start);
  const literals = new Map(findAll(node, 'literal', walk).map((literal) => [literal.start, literal]));
  return tokensIn(outline, node)
    .filter(({ role, start }) => role === 'literal' && !docstrings.includes(start))
    .flatMap((token) => {
      const literal = literals.get(token.start);
      if (literal && isIncidental(literal)) return [];
      return piecesOf(literal ? withoutInterpolations(outline, literal) : textOf(outline, token));
    });
}

/** These come and go as loops and conditions are turned round. */
function isIncidental({ value }: Literal): boolean {
  return value === null || typeof value === 'boolean' || value === 0 || value === 1;
}

function withoutInterpolations(outline: Outline, literal: Literal): string {
  const starts = [literal.start, ...literal.children.map(({ end }) => end)];
  const ends = [...literal.children.map(({ start }) => start), literal.end];
  return starts.map((start, index) => outline.text.slice(start, ends[index])).join(' ');
}

function piecesOf(literal: string): string[] {
  const quoted = /^\w*(["'`])(.*)\1$/s.exec(literal)?.[2];
  if (quoted === undefined) return [literal];
  const words = quoted.replace(/\\.|%\w/g, ' ').match(/[\p{L}\d_]{2,}/gu);
  return words ?? (/^\S$/u.test(quoted) ? [quoted] : []);
}

/** The parameters that `before` used and `after` still takes, but ignores. */
export function ignoredParameters(
  start: Outline,
  before: FunctionNode,
  now: Outline,
  after: FunctionNode,
): string[] {
  const [usedBefore, usedAfter] = [wordsIn(start, before.body), wordsIn(now, after.body)];
  return after.parameters
    .flatMap(({ names }) => names.map(({ text }) => text))
    .filter((name) => usedBefore.includes(name) && !usedAfter.includes(name));
}

export function givesResult(fn: FunctionNode): boolean {
  return fn.body.tail !== undefined || someNode(fn, isReturnOfValue, walkFlow);
}

/** Statements after an unconditional exit are as good as deleted. */
export function hasDeadCode(node: Node): boolean {
  const isCode = ({ kind }: Node): boolean => kind !== 'function' && kind !== 'label';
  return findAll(node, 'block', walk).some(({ statements }) =>
    statements.some(
      ({ kind }, index) => kind === 'exit' && statements.slice(index + 1, index + 2).some(isCode),
    ),
  );
}
