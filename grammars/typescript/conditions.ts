// Which references a test or an assertion can narrow.
import type { Subject } from '../../src/engine/language/subject';
import type { Call, Node } from '../../src/engine/outline/nodes';
import { isOptionalChain } from '../../src/engine/outline/operators';
import { textOf } from '../../src/engine/outline/outline';
import { walk } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { declarerOf, typeNamed } from '../../src/engine/semantics/declarations';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { isOneOf } from '../../src/engine/text/collections';
import { present } from '../shared/declarations';
import { partsOfType, type Type } from '../shared/typing';
import { tells } from './signatures';
import { elementOf, isUnion, PRIMITIVE, typerOf } from './types';

/** A reference that is narrowed. `aliases` are the values of the constants through which it is tested. */
export interface Tested {
  node: Node;
  aliases?: Node[];
}

/** `a.b.c`, for a chain of names that the checker can follow. */
export function pathOf(node: Node, subject: Subject): string | undefined {
  const isChain =
    node.kind === 'name' || node.kind === 'self' || node.kind === 'member' || node.kind === 'index';
  if (!isChain || node.end - node.start > 80) return undefined;
  const path = textOf(subject.outline, node).replace(/[\s!]|\?(?=\.)/g, '');
  return path.includes('(') ? undefined : path;
}

/** A type that has nothing narrower to become, short of `instanceof` and type guards. */
export function isPlain(type: Type, { file }: Subject): boolean {
  if (!type || isUnion(type)) return false;
  if (
    PRIMITIVE.test(type) ||
    elementOf(type) ||
    /^((Readonly)?Map|Record|Date|RegExp|Promise|\w+\dArray)$/.test(partsOfType(type).base)
  )
    return true;
  const declared = typeNamed(file, partsOfType(type).base);
  return declared?.form === 'alias'
    ? declared.children.at(-1)?.syntax === 'object_type'
    : declared !== undefined && declared.form !== 'enum';
}

/** The references that a condition can narrow. */
export function testedIn(condition: Node, subject: Subject, seen = new Set<Node>()): Tested[] {
  const tested: Tested[] = [];
  walk(condition, (node) => {
    if (node.kind === 'function' || seen.has(node)) return false;
    seen.add(node);
    tested.push(
      ...testedBy(node, subject).map((found) => ({ node: found })),
      ...aliasedBy(node, subject).flatMap((alias) =>
        testedIn(alias, subject, seen).map((found) => ({
          ...found,
          aliases: [alias, ...(found.aliases ?? [])],
        })),
      ),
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
  // Testing `shape.kind` narrows `shape` too, and `a?.b.c` narrows every link.
  const chain: Node[] = [node];
  for (const link of chain) if (link.kind === 'member' || link.kind === 'index') chain.push(link.object);
  const reached = bareCodeOf(subject.outline, node).includes('?.') ? chain : chain.slice(0, 2);
  // Its truth alone narrows a boolean, to `true` or `false`.
  const isCompared = node.parent?.kind === 'binary' || node.parent?.kind === 'switch';
  return reached.filter((link) =>
    link === node && (isCompared ? PRIMITIVE : /^boolean$/).test(typer.of(link) ?? '')
      ? true
      : link.kind !== 'self' && !isPlain(typer.of(link), subject),
  );
}

/** Any function may be a type guard for its arguments, and a method for its object. */
function guardedBy(call: Call, subject: Subject): Node[] {
  const receiver = present(call.receiver);
  const isOptional = bareCodeOf(subject.outline, call.callee ?? call).includes('?.');
  if (isOptional || call.name === 'every') return [...receiver, ...call.arguments];
  const odds = tells(call, 'guard', subject);
  if (odds === 'no') return [];
  return odds === 'likely' ? [...receiver, ...call.arguments] : call.arguments;
}

/** Testing a constant that holds a test is that test. */
function aliasedBy(node: Node, { outline }: Subject): Node[] {
  const variable = node.kind === 'name' ? scopesOf(outline).variableOf(node) : undefined;
  const declarer = variable?.scope.parent && declarerOf(variable);
  if (declarer?.kind !== 'binding' || declarer.mutable || declarer.type) return [];
  // A value whose fields are read is no boolean, so the call that gave it was no guard.
  const hasFields = variable?.references.some(
    ({ parent }) => parent?.kind === 'member' && !/^(toString|valueOf)$/.test(parent.name),
  );
  return declarer.values.filter((value) => !hasFields || value.kind !== 'call' || isOptionalChain(value));
}

export function conditionsOf(node: Node): Node[] {
  if (node.kind === 'branch') return node.arms.map(({ condition }) => condition);
  if (node.kind === 'loop' || node.kind === 'ternary') return present(node.condition);
  if (node.kind === 'logical') return node.children.slice(0, -1);
  if (node.kind !== 'switch') return [];
  return node.subject?.kind === 'literal'
    ? node.cases.flatMap(({ labels }) => labels)
    : present(node.subject);
}

/** A call that stands by itself may assert a test, or the type of an argument or of its object. */
export function assertedBy(node: Node, subject: Subject): Tested[] {
  const call = node.kind === 'statement' ? node.expression : undefined;
  if (call?.kind !== 'call') return [];
  const odds = tells(call, 'asserts', subject);
  const isOpen = (argument: Node): boolean =>
    isOneOf(argument.kind, 'binary', 'logical', 'not') ||
    /\||^unknown$/.test(typerOf(subject).of(argument) ?? '');
  const asserted =
    odds === 'likely'
      ? [...present(call.receiver), ...call.arguments]
      : call.arguments.slice(0, 1).filter((argument) => odds === 'maybe' && isOpen(argument));
  return asserted.flatMap((argument) => [{ node: argument }, ...testedIn(argument, subject)]);
}
