// Real files nest thousands of levels deep, so nothing here recurses.
import { contains, type Span } from '../text/span';
import type { FunctionNode, Kind, Node, NodeOf } from './nodes';

/** Visits `root` and all below it in source order. Returning false skips a node's children. */
export function walk(root: Node, visit: (node: Node) => unknown): void {
  walkPast(root, visit, 'nothing');
}

function walkPast(
  root: Node,
  visit: (node: Node) => unknown,
  skipped: 'nothing' | 'units' | 'functions',
): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (
      skipped !== 'nothing' &&
      node !== root &&
      node.kind === 'function' &&
      (node.isUnit || skipped === 'functions')
    )
      continue;
    if (visit(node) === false) continue;
    const { children } = node;
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index] as Node);
  }
}

/** Like `walk`, but stays out of nested units. It does go into closures. */
export function walkOwn(root: Node, visit: (node: Node) => unknown): void {
  walkPast(root, visit, 'units');
}

/** Like `walk`, but stays out of every nested function: the code that runs as part of `root` itself. */
export function walkFlow(root: Node, visit: (node: Node) => unknown): void {
  walkPast(root, visit, 'functions');
}

/** The nodes of one kind at or below `root`; pass another walker to go into fewer or more functions. */
export function findAll<K extends Kind>(root: Node, kind: K, walker = walkOwn): NodeOf<K>[] {
  const found: NodeOf<K>[] = [];
  walker(root, (node) => {
    if (node.kind === kind) found.push(node as NodeOf<K>);
  });
  return found;
}

export function someNode(root: Node, test: (node: Node) => boolean, walker = walkOwn): boolean {
  let found = false;
  walker(root, (node) => !(found ||= test(node)));
  return found;
}

/** From the parent up to the root. */
export function* ancestors(node: Node): Generator<Node> {
  for (let above = node.parent; above; above = above.parent) yield above;
}

export function enclosing<K extends Kind>(node: Node, kind: K): NodeOf<K> | undefined {
  let above = node.parent;
  while (above && above.kind !== kind) above = above.parent;
  return above as NodeOf<K> | undefined;
}

/** The unit whose figures `node` counts towards, or the root. */
export function unitAround(node: Node): FunctionNode | undefined {
  let fn = enclosing(node, 'function');
  while (fn?.parent && !fn.isUnit) fn = enclosing(fn, 'function');
  return fn;
}

/** The innermost node that holds the whole span. */
export function nodeAt(root: Node, span: Span): Node {
  let node = root;
  for (let inner: Node | undefined = root; inner; inner = node.children.find((at) => contains(at, span))) {
    node = inner;
  }
  return node;
}

/** Without parentheses, and without the statement around an expression. */
export function bare(node: Node): Node {
  let inner = node;
  while (inner.kind === 'group' || inner.kind === 'statement') {
    inner = inner.kind === 'group' ? inner.inner : inner.expression;
  }
  return inner;
}

/** Whether a node is `this`, `self`, or the receiver of the method that it stands in. */
export function isSelf(node: Node): boolean {
  if (node.kind !== 'name') return node.kind === 'self';
  for (let fn = enclosing(node, 'function'); fn; fn = enclosing(fn, 'function')) {
    const parameter = fn.parameters.find(({ names }) => names.some(({ text }) => text === node.text));
    if (parameter) return parameter.isSelf;
  }
  return false;
}

const COMPOUND = new Set<Node['kind']>(['branch', 'loop', 'switch', 'try', 'region', 'block', 'label']);

export function isCompound(statement: Node): boolean {
  return COMPOUND.has(statement.kind);
}

export function statementAround(node: Node): Node {
  return [node, ...ancestors(node)].find(({ parent }) => parent?.kind === 'block') ?? node;
}
