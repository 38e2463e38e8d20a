// The type checker learns from tests and assignments, and forgets it all at the edge of a function.
import type { Cut } from '../../src/engine/extraction/facet';
import { alwaysExits } from '../../src/engine/outline/exits';
import type { Node } from '../../src/engine/outline/nodes';
import { remembered, textOf } from '../../src/engine/outline/outline';
import { scopesOf } from '../../src/engine/outline/scopes';
import { ancestors, findAll, someNode, walk } from '../../src/engine/outline/walk';
import type { Subject } from '../../src/engine/subject';
import { contains, type Span } from '../../src/engine/text/span';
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
  const typer = typerOf(subject);
  const tested: Node[] = [];
  const isOpen = (node: Node): boolean => node.kind !== 'self' && !isPlain(typer.of(node), subject);
  walk(condition, (node) => {
    if (node.kind === 'function' || seen.has(node)) return false;
    seen.add(node);
    if (node.kind === 'binary' && /^(instanceof|in)$/.test(node.operator))
      tested.push(node.operator === 'in' ? node.right : node.left);
    if (node.kind === 'binary') return /^([=!]==?|in)$/.test(node.operator);
    if (node.kind === 'call') {
      const guarded = [
        ...node.arguments,
        ...(node.receiver && /^(is|every)|\?\./.test(node.name + textOf(subject.outline, node.callee ?? node))
          ? [node.receiver]
          : []),
      ];
      const isLibrary =
        node.receiver && isPlain(typer.of(node.receiver), subject) && !/^(is|every)/.test(node.name);
      if (!isLibrary)
        tested.push(...guarded.filter((argument) => !/^(number|boolean)$/.test(typer.of(argument) ?? '')));
      return false;
    }
    if (!pathOf(node, subject)) return true;
    // Testing `shape.kind` narrows `shape`, and so does testing a constant that holds such a test.
    const chain = [node, ...findAll(node, 'member').map(({ object }) => object)];
    const isOptional = textOf(subject.outline, node).includes('?.');
    tested.push(
      ...(isOptional ? chain : chain.slice(0, 2)).filter(isOpen),
      ...aliasedBy(node, subject).flatMap((value) => testedIn(value, subject, seen)),
    );
    if (node.parent?.kind === 'binary' && typer.of(node) === 'string' && node.kind === 'name')
      tested.push(node);
    return false;
  });
  return tested;
}

function aliasedBy(node: Node, { outline }: Subject): Node[] {
  const variable = node.kind === 'name' ? scopesOf(outline).variableOf(node) : undefined;
  const declarer = variable?.scope.parent && declarerOf(variable);
  return declarer?.kind === 'binding' && !declarer.mutable && !declarer.type ? declarer.values : [];
}

function conditionsOf(node: Node): Node[] {
  if (node.kind === 'branch') return node.arms.map(({ condition }) => condition);
  if (node.kind === 'switch')
    return [
      node.subject ?? [],
      ...node.cases.flatMap(({ labels }) => (node.subject?.kind === 'literal' ? labels : [])),
    ].flat();
  if (node.kind === 'loop') return node.condition ? [node.condition] : [];
  return node.kind === 'statement' &&
    node.expression.kind === 'call' &&
    /assert|invariant|ensure/i.test(
      node.expression.callee
        ? node.expression.name +
            (node.expression.receiver?.kind === 'name' ? node.expression.receiver.text : '')
        : '',
    )
    ? node.expression.arguments
    : [];
}

const narrowingsIn = remembered((subject: Subject): Narrowing[] => {
  const { fn } = subject;
  const typer = typerOf(subject);
  const found: Narrowing[] = [];
  const note = (nodes: Node[], at: Node, reach: Span): void => {
    for (const node of nodes) {
      const path = pathOf(node, subject);
      if (path) found.push({ path, at, reach });
    }
  };
  const outermost = [fn, ...ancestors(fn)].findLast((node) => node.kind === 'function' && node.parent) ?? fn;
  walk(outermost, (node) => {
    const conditions = conditionsOf(node);
    if (conditions.length) {
      const lasts =
        node.kind !== 'branch' ||
        someNode(
          node,
          (inner) =>
            inner.kind === 'assignment' ||
            alwaysExits(inner.kind === 'exit' ? inner : { ...node, otherwise: undefined }),
        );
      note(
        conditions.flatMap((condition) => testedIn(condition, subject)),
        node,
        lasts ? outermost : node,
      );
    }
    const assigned =
      node.kind === 'assignment'
        ? node.targets
        : node.kind === 'binding' && node.type && node.values.length && !isEmpty(node.values[0])
          ? node.names
          : [];
    note(
      assigned.filter(
        (target) =>
          target.kind !== 'index' &&
          !(node.kind === 'assignment' && /^[-+*/]/.test(node.operator)) &&
          !isPlain(typer.of(target), subject),
      ),
      node,
      outermost,
    );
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
    const path = pathOf(node, subject);
    const isTarget =
      node.parent?.kind === 'assignment' &&
      node.parent.operator === '=' &&
      node.parent.targets.includes(node);
    if (!path || isTarget || (node.kind === 'name' && node.access === 'declare')) return;
    const known = byPath.get(path) ?? [];
    byPath.set(path, known);
    known.push(node);
  });
  return byPath;
});

/** What is narrowed on one side of the cut and used on the other. */
export function narrowedAcross({ subject, flow, parameters, results }: Cut): string[] {
  const references = referencesIn(subject);
  const crossing = narrowingsIn(subject).filter(({ path, at, reach }) => {
    const uses = (references.get(path) ?? []).filter(
      (use) => contains(reach, use) && !isIndifferent(use, subject),
    );
    if (contains(flow, at)) return uses.some(({ start }) => start >= flow.end) && !isOwn(path);
    return at.start < flow.start && uses.some((use) => contains(flow, use) && !isOwn(path));
  });
  return [...new Set(crossing.map(({ path }) => path))];

  /** A variable that lives inside the run only shares its name with one outside. */
  function isOwn(path: string): boolean {
    const root = path.replace(/[.[].*/, '');
    const isDeclared = [...flow.mentions.keys()].some(({ name }) => name === root);
    return isDeclared && ![...parameters, ...results].some(({ outer }) => outer === root);
  }
}

/** A use that takes any string as well as a narrower one. */
function isIndifferent(use: Node, subject: Subject): boolean {
  const isText = typerOf(subject).of(use) === 'string';
  return (
    isText &&
    (['literal', 'binary', 'member'].includes(use.parent?.kind ?? '') ||
      (use.parent?.kind === 'call' &&
        use.parent.receiver !== undefined &&
        isPlain(typerOf(subject).of(use.parent.receiver), subject) &&
        !typeNamed(subject.file, typerOf(subject).of(use.parent.receiver) ?? '')))
  );
}
