import { overlaps, type Span } from '../text/span';
import type { Call, FunctionNode, Node } from './nodes';
import { settleExpression } from './operators';
import { remembered, textOf, type Contents, type Outline } from './outline';
import { ancestors, enclosing, someNode, walk, walkFlow } from './walk';

export const TOP_LEVEL = '(top level)';

const CONTROL_FLOW = new Set<Node['kind']>(['branch', 'loop', 'switch', 'try']);

/**
 * Settles which functions are units, and names those that have no name of their own. The same walk finds the
 * file's contents and settles its expressions, since a walk costs about a tenth of a parse.
 */
export function settleUnits(root: FunctionNode, text: string): Pick<Outline, 'units' | 'contents'> {
  const contents: Contents = { imports: [], types: [], calls: new Map() };
  const found = [root];
  for (const fn of found) {
    const calls: Call[] = [];
    contents.calls.set(fn, calls);
    walk(fn, (node) => {
      const { kind } = node;
      settleExpression(node, text);
      if (kind === 'call') calls.push(node);
      else if (kind === 'type') contents.types.push(node);
      else if (kind === 'import') contents.imports.push(node);
      else if (kind === 'function' && node !== fn && settle(node, root, text)) return !found.push(node);
      return true;
    });
  }
  contents.imports.sort(byStart);
  contents.types.sort(byStart);
  const inner = found.slice(1).sort(byStart);
  const units = settleTopLevel(root)
    ? [root, ...inner].sort((a, b) => a.extent.start - b.extent.start)
    : inner;
  const callers = root.isUnit ? units : [root, ...units];
  contents.calls = new Map(callers.map((fn) => [fn, contents.calls.get(fn) ?? []]));
  return { units, contents };
}

const byStart = (a: Span, b: Span): number => a.start - b.start;

/** Whether a function is a unit. One that stands in no other always is. */
function settle(fn: FunctionNode, root: FunctionNode, text: string): boolean {
  if (!fn.isUnit && enclosing(fn, 'function') === root) {
    fn.isUnit = true;
    fn.name = nameAfterPlace(fn, text);
  }
  return fn.isUnit;
}

/** Whether the loose statements are a unit. */
function settleTopLevel(root: FunctionNode): boolean {
  root.isUnit = someNode(root, (node) => CONTROL_FLOW.has(node.kind), walkFlow);
  if (!root.isUnit) return false;

  const loose = root.body.statements.filter((statement) => !isDeclarationOnly(statement));
  root.nameStart = loose[0]?.start ?? root.start;
  root.extent = root.counted = { start: root.nameStart, end: loose.at(-1)?.end ?? root.end };
  return true;
}

/** An import, a function, or a type with no control flow of its own. */
export function isDeclarationOnly(statement: Node): boolean {
  if (statement.kind === 'type') return !someNode(statement, (node) => CONTROL_FLOW.has(node.kind), walkFlow);
  return statement.kind === 'import' || statement.kind === 'function';
}

function nameAfterPlace(fn: FunctionNode, text: string): string {
  for (const above of ancestors(fn)) {
    if (above.kind === 'call') return nameAfterCall(above, fn, text);
    if (above.kind === 'binding' && above.names[0]) return above.names[0].text;
    if (above.kind === 'assignment' && above.targets[0]) return shortened(above.targets[0], text);
    if (above.kind === 'block' || above.kind === 'type') break;
  }
  return '(anonymous)';
}

function nameAfterCall(call: Call, fn: FunctionNode, text: string): string {
  const [first] = call.arguments;
  if (call.callee && overlaps(call.callee, fn)) return '(called at once)';
  const isShortPath =
    call.receiver && /^[\p{L}\w$.:]{1,30}$/u.test(text.slice(call.receiver.start, call.receiver.end));
  const callee = call.receiver && isShortPath ? `${shortened(call.receiver, text)}.${call.name}` : call.name;
  const label = first?.kind === 'literal' && first.form === 'string' ? shortened(first, text) : '';
  return `${callee}(${label}) callback`;
}

function shortened(span: Span, text: string): string {
  const characters = [...text.slice(span.start, Math.min(span.end, span.start + 200)).replace(/\s+/g, ' ')];
  return characters.length > 60 ? `${characters.slice(0, 59).join('')}…` : characters.join('');
}

/** `Stack.push`, `create.report`. */
export function qualifiedName(fn: FunctionNode): string {
  if (fn.owner) return `${fn.owner}.${fn.name}`;
  let outer = enclosing(fn, 'function');
  while (outer && !outer.isUnit) outer = enclosing(outer, 'function');
  return outer?.parent && outer.form !== 'closure' ? `${outer.name}.${fn.name}` : fn.name;
}

/** Each unit's key; see `FunctionId`. */
const keysOf = remembered((outline: Outline): Map<FunctionNode, string> => {
  const seen = new Map<string, number>();
  const keyed = outline.units.map((fn): [FunctionNode, string] => {
    const name = qualifiedName(fn);
    const ordinal = (seen.get(name) ?? 0) + 1;
    seen.set(name, ordinal);
    return [fn, ordinal === 1 ? name : `${name}#${ordinal}`];
  });
  return new Map(keyed);
});

export function keyOf(outline: Outline, fn: FunctionNode): string {
  return keysOf(outline).get(fn) ?? qualifiedName(fn);
}

export function unitWithKey(outline: Outline, key: string): FunctionNode | undefined {
  return outline.units.find((fn) => keyOf(outline, fn) === key);
}

/** The function with its neighbours of the same name: overloads, or a property's accessors. Nothing may part them. */
export function namesakesOf(node: Node): Node[] {
  const { parent } = node;
  if (node.kind !== 'function' || !parent) return [node];
  const siblings = parent.kind === 'type' ? parent.members : parent.children;
  const isNamesake = (other: Node | undefined): boolean =>
    other?.kind === 'function' && other.name === node.name;
  let first = siblings.indexOf(node);
  let last = first;
  while (isNamesake(siblings[first - 1])) first--;
  while (isNamesake(siblings[last + 1])) last++;
  return siblings.slice(first, last + 1);
}

/** Whether a syntax error lies in the function's own text. */
export function isPartlyParsed(outline: Outline, fn: FunctionNode): boolean {
  return outline.syntaxErrors.some((error) => {
    if (error.end < fn.start || fn.end < error.start) return false;
    const inNested = (unit: FunctionNode): boolean =>
      unit !== fn &&
      unit.parent !== undefined &&
      fn.start <= unit.start &&
      unit.start <= error.start &&
      error.end <= unit.end;
    // An error that wraps whole functions is about what stands between them.
    const wraps = error.start < fn.start && fn.end <= error.end && fn.parent !== undefined;
    return !wraps && !outline.units.some(inNested);
  });
}

export function isTestCode(outline: Outline, fn: FunctionNode): boolean {
  const { isTest } = outline.language;
  return isTest !== undefined && [fn, ...ancestors(fn)].some((node) => isTest(node, outline));
}

export function annotationsOf(outline: Outline, node: Node): string[] {
  if (node.kind !== 'function' && node.kind !== 'type') return [];
  return node.annotations.map((annotation) => textOf(outline, annotation));
}
