// The type checker learns from tests and assignments, and forgets it all at the edge of a function.
import { appendTo } from '../../src/engine/collections';
import type { Cut } from '../../src/engine/extraction/facet';
import { completionOf } from '../../src/engine/outline/exits';
import type { Call, Name, Node } from '../../src/engine/outline/nodes';
import { remembered, textOf } from '../../src/engine/outline/outline';
import { scopesOf } from '../../src/engine/outline/scopes';
import { ancestors, findAll, someNode, walk } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import type { Subject } from '../../src/engine/subject';
import { contains, spansWithin, type Span } from '../../src/engine/text/span';
import { present } from '../shared/declarations';
import { declarerOf, partsOfType, typeNamed, type Type } from '../shared/typing';
import { elementOf, isUnion, PRIMITIVE, typerOf } from './types';

/** From `at` on, and as far as the end of `reach`, the checker may know more of `path` than its declared type. */
interface Narrowing {
  path: string;
  at: Node;
  reach: Span;
}

/** `a.b.c`, for a chain of names that the checker can follow. */
function pathOf(node: Node, subject: Subject): string | undefined {
  const isChain =
    node.kind === 'name' || node.kind === 'self' || node.kind === 'member' || node.kind === 'index';
  if (!isChain || node.end - node.start > 80) return undefined;
  const path = textOf(subject.outline, node).replace(/[\s!]|\?(?=\.)/g, '');
  return path.includes('(') ? undefined : path;
}

/** A type that has nothing narrower to become, short of `instanceof` and type guards. */
function isPlain(type: Type, { file }: Subject): boolean {
  if (!type || isUnion(type)) return false;
  if (
    PRIMITIVE.test(type) ||
    elementOf(type) ||
    /^((Readonly)?Map|Record|Date|RegExp|Promise)$/.test(partsOfType(type).base)
  )
    return true;
  const declared = typeNamed(file, partsOfType(type).base);
  return declared?.form === 'alias'
    ? declared.children.at(-1)?.syntax === 'object_type'
    : declared !== undefined && declared.form !== 'enum';
}

/** The references that a condition can narrow. */
function testedIn(condition: Node, subject: Subject, seen = new Set<Node>()): Node[] {
  const tested: Node[] = [];
  walk(condition, (node) => {
    if (node.kind === 'function' || seen.has(node)) return false;
    seen.add(node);
    tested.push(
      ...testedBy(node, subject),
      ...aliasedBy(node, subject).flatMap((value) => testedIn(value, subject, seen)),
    );
    return node.kind === 'binary'
      ? /^([=!]==?|in)$/.test(node.operator)
      : node.kind !== 'call' && !pathOf(node, subject);
  });
  return tested;
}

function testedBy(node: Node, subject: Subject): Node[] {
  const typer = typerOf(subject);
  if (node.kind === 'call') return guardedBy(node, subject);
  if (node.kind === 'binary') return { instanceof: [node.left], in: [node.right] }[node.operator] ?? [];
  if (!pathOf(node, subject)) return [];
  if (node.kind === 'name' && node.parent?.kind === 'binary' && typer.of(node) === 'string') return [node];
  // Testing `shape.kind` narrows `shape` too, and `a?.b.c` narrows every link.
  const chain = [node, ...findAll(node, 'member').map(({ object }) => object)];
  const reached = bareCodeOf(subject.outline, node).includes('?.') ? chain : chain.slice(0, 2);
  return reached.filter((link) => link.kind !== 'self' && !isPlain(typer.of(link), subject));
}

/** Any function may be a type guard for its arguments, and a method for its object. */
function guardedBy(call: Call, subject: Subject): Node[] {
  const typer = typerOf(subject);
  const { receiver } = call;
  const soundsLikeGuard = /^(is|every)/.test(call.name);
  if (receiver && !soundsLikeGuard && isPlain(typer.of(receiver), subject)) return [];
  const isOptional = bareCodeOf(subject.outline, call.callee ?? call).includes('?.');
  const guarded =
    receiver && (soundsLikeGuard || isOptional) ? [receiver, ...call.arguments] : call.arguments;
  return guarded.filter((argument) => !/^(number|boolean)$/.test(typer.of(argument) ?? ''));
}

/** Testing a constant that holds a test is that test. */
function aliasedBy(node: Node, { outline }: Subject): Node[] {
  const variable = node.kind === 'name' ? scopesOf(outline).variableOf(node) : undefined;
  const declarer = variable?.scope.parent && declarerOf(variable);
  return declarer?.kind === 'binding' && !declarer.mutable && !declarer.type ? declarer.values : [];
}

function conditionsOf(node: Node, { outline }: Subject): Node[] {
  if (node.kind === 'branch') return node.arms.map(({ condition }) => condition);
  if (node.kind === 'loop') return present(node.condition);
  if (node.kind === 'switch')
    return node.subject?.kind === 'literal'
      ? node.cases.flatMap(({ labels }) => labels)
      : present(node.subject);
  const call = node.kind === 'statement' ? node.expression : undefined;
  return call?.kind === 'call' && /assert|invariant|ensure/i.test(bareCodeOf(outline, call.callee ?? call))
    ? call.arguments
    : [];
}

/** What an assignment, or a declaration with a type, gives a value whose type may be narrower. */
function assignedBy(node: Node): Node[] {
  if (node.kind === 'assignment')
    return /^[-+*/]/.test(node.operator) ? [] : node.targets.filter(({ kind }) => kind !== 'index');
  return node.kind === 'binding' && node.type && node.values.some((value) => !isEmpty(value))
    ? node.names
    : [];
}

/** What a branch has found out holds after it only if an arm leaves, or sets something. */
function teachesLaterCode(node: Node): boolean {
  return (
    node.kind !== 'branch' ||
    someNode(
      node,
      (inner) =>
        inner.kind === 'assignment' ||
        (inner.kind !== 'block' &&
          inner.parent?.kind === 'block' &&
          inner.kind !== 'branch' &&
          completionOf(inner) !== 'may'),
    )
  );
}

/** `const a = b.c` and `const { c } = b` read `b.c`, and take on whatever is known of it. */
function copiesMadeBy(node: Node, subject: Subject): { name: Name; source: string }[] {
  const [value] = node.kind === 'binding' && !node.type ? node.values : [];
  const path = value && pathOf(value, subject);
  if (node.kind !== 'binding' || !path) return [];
  return node.names.map((name) => {
    const key = name.parent?.syntax === 'pair_pattern' ? name.parent.children[0] : undefined;
    return { name, source: name.parent === node ? path : `${path}.${textOf(subject.outline, key ?? name)}` };
  });
}

const narrowingsIn = remembered((subject: Subject): Narrowing[] => {
  const { fn } = subject;
  const typer = typerOf(subject);
  const outermost = [fn, ...ancestors(fn)].findLast((node) => node.kind === 'function' && node.parent) ?? fn;
  const found: Narrowing[] = [];
  walk(outermost, (at) => {
    const tested = conditionsOf(at, subject).flatMap((condition) => testedIn(condition, subject));
    const assigned = assignedBy(at).filter((target) => !isPlain(typer.of(target), subject));
    const copies = copiesMadeBy(at, subject).filter(({ source }) =>
      found.some(({ path }) => `${source}.`.startsWith(`${path}.`)),
    );
    const paths = [...tested, ...assigned, ...copies.map(({ name }) => name)].flatMap(
      (node) => pathOf(node, subject) ?? [],
    );
    const reach = paths.length && teachesLaterCode(at) ? outermost : at;
    found.push(...paths.map((path) => ({ path, at, reach })));
  });
  return found;
});

/** Starting from `undefined` or `null` narrows too, but to a type that the code goes on to widen. */
function isEmpty(value: Node | undefined): boolean {
  return value?.kind === 'literal' && value.form === 'null';
}

const referencesIn = remembered((subject: Subject): Map<string, Node[]> => {
  const byPath = new Map<string, Node[]>();
  walk(subject.fn.body, (node) => {
    for (const { name, source } of copiesMadeBy(node, subject)) appendTo(byPath, source, name);
    const path = pathOf(node, subject);
    const { parent } = node;
    const isTarget =
      parent?.kind === 'assignment' && parent.operator === '=' && parent.targets.includes(node);
    if (path && !isTarget && !(node.kind === 'name' && node.access === 'declare'))
      appendTo(byPath, path, node);
  });
  return byPath;
});

/** What is narrowed on one side of the cut and used on the other. */
export function narrowedAcross({ subject, flow, parameters, results }: Cut): string[] {
  // A variable that lives inside the run only shares its name with one outside.
  const own = new Set([...flow.mentions.keys()].map(({ name }) => name));
  for (const { outer } of [...parameters, ...results]) own.delete(outer);

  const crossing = new Set<string>();
  for (const { path, at, reach } of narrowingsIn(subject)) {
    if (at.start >= flow.end || crossing.has(path) || own.has(path.replace(/[.[].*/, ''))) continue;
    const otherSide = contains(flow, at) ? { start: flow.end, end: reach.end } : flow;
    const uses = contains(reach, otherSide)
      ? spansWithin(referencesIn(subject).get(path) ?? [], otherSide)
      : [];
    if (uses.some((use) => !isIndifferent(use, subject))) crossing.add(path);
  }
  return [...crossing];
}

/** A use that takes any string as well as a narrower one. */
function isIndifferent(use: Node, subject: Subject): boolean {
  const typer = typerOf(subject);
  const { parent } = use;
  if (typer.of(use) !== 'string') return false;
  if (parent?.kind !== 'call') return ['literal', 'binary', 'member'].includes(parent?.kind ?? '');
  return /^string(\[\])?$/.test(typer.of(parent.receiver) ?? '');
}
