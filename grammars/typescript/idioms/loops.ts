// A test narrows types for the statements under it, but not for another callback, nor for one inside it.
import type { LoopIdioms, Query } from '../../../src/engine/language/idioms/loops';
import type { Subject } from '../../../src/engine/language/subject';
import type { Node } from '../../../src/engine/outline/nodes';
import { isOptionalChain } from '../../../src/engine/outline/operators';
import { textOf } from '../../../src/engine/outline/outline';
import { bare, findAll, someNode, walk } from '../../../src/engine/outline/walk';
import { isBareDeclaration } from '../../../src/engine/semantics/assigned-values';
import { lastNameOf } from '../../../src/engine/semantics/call-paths';
import { changeAt } from '../../../src/engine/semantics/changes';
import { typeNamed } from '../../../src/engine/semantics/declarations';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { isReassigned } from '../../../src/engine/semantics/variables';
import { isOneOf } from '../../../src/engine/text/collections';
import type { Prose } from '../../../src/engine/text/prose';
import { contains } from '../../../src/engine/text/span';
import { javascriptLoops } from '../../javascript/idioms/loops';
import { capturedBy, stated } from '../../shared/loops';
import { elementOf, isUnion, PRIMITIVE } from '../types';

/** The names and paths whose type a test may narrow. */
function narrowedBy(condition: Node, subject: Subject): Node[] {
  const test = bare(condition);
  const within = (parts: Node[]): Node[] => parts.flatMap((part) => narrowedBy(part, subject));
  if (test.kind === 'binary') return /^[<>]|^[-+*/%]/.test(test.operator) ? [] : within(test.children);
  if (test.kind === 'call')
    return semanticsOf(subject).isPure(test) &&
      test.receiver &&
      !/^is/.test(test.name) &&
      !isOptionalChain(test)
      ? []
      : within([...test.arguments, ...(test.receiver ? [test.receiver] : [])]);
  if (test.kind !== 'name' && test.kind !== 'member' && test.kind !== 'index') return within(test.children);
  const own = PRIMITIVE.test(semanticsOf(subject).typeOf(test).written ?? '') ? [] : [test];
  return isOptionalChain(test) && test.kind !== 'name' ? [...own, ...within([test.object])] : own;
}

function mentionsPath(code: Node[], path: Node, subject: Subject): boolean {
  const spelt = (node: Node): string => textOf(subject.outline, node).replaceAll('?.', '.');
  return code.some((part) =>
    someNode(part, (node) => node.kind === path.kind && spelt(node) === spelt(path), walk),
  );
}

/** Whether a callback would lose what the code above the loop has narrowed. */
function losesOuterNarrowing({ origin }: Query, subject: Subject): boolean {
  const semantics = semanticsOf(subject);
  const mayChange = (node: Node): boolean => {
    const variable = node.kind === 'name' ? semantics.variableOf(node) : undefined;
    const holder = variable?.declaration.parent;
    return node.kind !== 'name' || isReassigned(variable) || (holder?.kind === 'binding' && holder.mutable);
  };
  const isWide = (node: Node): boolean => isUnion(semantics.typeOf(node).written ?? '');
  const paths: Node[] = [];
  walk(subject.fn, (node) => {
    if (node.start >= origin.loop.start) return false;
    if ('condition' in node && node.condition) paths.push(...narrowedBy(node.condition, subject));
    if (node.kind === 'switch' && node.subject) paths.push(node.subject);
    if (node.kind === 'call' && /^(?:assert|invariant)/.test(node.name))
      paths.push(...node.arguments.flatMap((one) => narrowedBy(one, subject)));
    if (node.kind === 'assignment') paths.push(...node.targets.filter((one) => one.kind !== 'name'));
    return true;
  });
  const isLoose = (name: Node): boolean =>
    mayChange(name) &&
    (isWide(name) ||
      (name.kind === 'name' && semantics.variableOf(name)?.references.some(isBareDeclaration) === true));
  return (
    capturedBy(origin, subject).some(isLoose) ||
    paths.some((path) => mayChange(path) && mentionsPath(origin.parts, path, subject))
  );
}

/** What must hold for the value to have the same type without the tests before it. */
function assumptionsForValue({ kind, value, origin }: Query, subject: Subject): Prose[] | undefined {
  const { item, tests, iterable } = origin;
  const narrowed = tests.flatMap((test) => narrowedBy(test, subject));
  if (!origin.value || kind === 'includes' || !narrowed.length) return [];
  const others = origin.parts.filter((part) => !tests.some((test) => contains(test, part)));
  if (!item || narrowed.some((path) => mentionsPath(others, path, subject))) return undefined;
  if (!narrowed.some((path) => findAll(path, 'name').some(({ text }) => text === lastNameOf(item))))
    return [];
  // A test of a property can pick one member of a union.
  const element = elementOf(semanticsOf(subject).typeOf(iterable).written);
  const result = origin.result && semanticsOf(subject).typeOf(origin.result).written;
  if (!value && element && (elementOf(result) ?? result?.split(' | ')[0]) === element) return [];
  const declared = typeNamed(subject.file, element ?? '');
  if (
    isUnion(element ?? '') ||
    (declared?.form === 'alias' && !declared.children.some(({ syntax }) => syntax === 'object_type'))
  )
    return undefined;
  return declared || element?.startsWith('{') ? [] : stated(subject, item, 'is not of a union type');
}

export const typescriptLoops: LoopIdioms = {
  ...javascriptLoops,
  // `Object.entries` forgets the types of keys, and of the values of an interface.
  positionsOf: (loop, subject) => {
    const positions = javascriptLoops.positionsOf?.(loop, subject);
    return positions && /^Record<string, /.test(semanticsOf(subject).typeOf(positions.sequence).written ?? '')
      ? positions
      : undefined;
  },
  query(query, subject) {
    const { kind, origin } = query;
    const holder = origin.result?.parent;
    const isAnnotated = holder?.kind === 'binding' && holder.type;
    const uses =
      origin.result?.kind === 'name' ? semanticsOf(subject).variableOf(origin.result)?.references : undefined;
    // Without a written type, a variable takes its type from all that it is given.
    const grows =
      !isAnnotated &&
      isOneOf(kind, 'list', 'set', 'unique', 'find') &&
      uses?.some((use) => use.start > origin.loop.end && (use.access !== 'read' || changeAt(use)));
    const isTypedItem =
      origin.item?.parent?.kind === 'parameter' &&
      origin.item.parent.type &&
      !elementOf(semanticsOf(subject).typeOf(origin.iterable).written);
    const [own, sought] = [origin.item, origin.value].map(
      (node) => node && semanticsOf(subject).typeOf(node).written,
    );
    const isUntypedMap =
      kind === 'map' &&
      !/^Record<string, /.test((origin.result && semanticsOf(subject).typeOf(origin.result).written) ?? '');
    if (
      grows ||
      isUntypedMap ||
      isTypedItem ||
      (kind === 'includes' && (!own || own !== sought)) ||
      losesOuterNarrowing(query, subject)
    )
      return undefined;
    const assumes = assumptionsForValue(query, subject);
    const made = assumes && javascriptLoops.query?.(query, subject);
    return made && { ...made, assumes: [...(made.assumes ?? []), ...assumes] };
  },
};
