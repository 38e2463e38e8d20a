// A total or a list for each key of a map, with a branch for the key that is new.
import type { Subject } from '../language/subject';
import { isPlainIf } from '../outline/branches';
import type { Branch, Node } from '../outline/nodes';
import { textOf } from '../outline/outline';
import { bare } from '../outline/walk';
import { valueGivenTo } from '../semantics/assigned-values';
import { statementsAfter } from '../semantics/exits';
import { semanticsOf } from '../semantics/semantics';
import { sole } from '../text/collections';
import { code, type Prose } from '../text/prose';
import { holdingIn } from './accumulations';
import { mentions } from './settings';

export interface Tally {
  statements: Node[];
  map: Node;
  key: Node;
  value: Node;
  into: 'total' | 'list';
  assumes: Prose[];
}

export function tallyAt(subject: Subject, branch: Branch): Tally | undefined {
  const arm = sole(branch.arms);
  const held = arm && isPlainIf(arm) ? holdingIn(subject, arm.condition) : undefined;
  if (!arm || !held) return undefined;
  const semantics = semanticsOf(subject);
  const { collection, value: key, isHeld } = held;
  const isKeys = collection.kind === 'call' && collection.name === 'keys' && !collection.arguments.length;
  const map =
    (isKeys && !subject.language.types.isStatic && !subject.language.printer.parenthesised
      ? collection.receiver
      : undefined) ?? collection;
  const isEntry = (node: Node | undefined): boolean =>
    node?.kind === 'index' && semantics.isSameCode(node.children, [map, key]);
  const { otherwise } = branch;
  const bodies = [
    sole(arm.body.statements),
    otherwise ? sole(otherwise.body.statements) : statementsAfter(branch)[0],
  ];
  const [first, later] = (isHeld ? bodies.toReversed() : bodies).map(
    (statement) => statement && bare(statement),
  );
  const initial =
    first?.kind === 'assignment' && first.operator === '=' && isEntry(sole(first.targets))
      ? sole(first.values)
      : undefined;
  if (!initial || !later || (isHeld && !otherwise) || !startsEmpty(subject, map)) return undefined;

  const appends =
    later.kind === 'call' &&
    isEntry(later.receiver) &&
    subject.language.printer.loops?.adds?.list?.test(later.name);
  const value = appends ? sole(later.arguments) : addedTo(later, isEntry);
  if (!value || value.kind === 'other' || ![key, value].every((part) => semantics.isPure(part)))
    return undefined;
  if (map.kind !== 'name' || mentions(value, map) || mentions(key, map)) return undefined;
  const isList = initial.kind === 'collection' && initial.form === 'list';
  const firstValues = appends
    ? isList
      ? initial.children
      : undefined
    : textOf(subject.outline, initial) === '0' && !otherwise
      ? []
      : [initial];
  const startsAlike = otherwise
    ? firstValues && semantics.isSameCode(firstValues, value)
    : firstValues?.length === 0;
  // Zero is added to the first value, which only a number takes.
  const { kind, certainty } = semantics.typeOf(value);
  const isNumber = kind === 'integer' || kind === 'number';
  const addsZero = !appends && otherwise && !(isNumber && certainty === 'proved');
  if (!startsAlike || (addsZero && (value.kind === 'collection' || (kind && !isNumber)))) return undefined;
  const statements = otherwise ? [branch] : [branch, ...statementsAfter(branch).slice(0, 1)];
  const assumes = addsZero ? [`${code(textOf(subject.outline, value))} is a number`] : [];
  return { statements, map, key, value, into: appends ? 'list' : 'total', assumes };
}

/** The map is a local that starts as a plain, empty one. */
function startsEmpty(subject: Subject, map: Node): boolean {
  const variable = map.kind === 'name' ? semanticsOf(subject).variableOf(map) : undefined;
  const write = sole(variable?.references.filter(({ access }) => access !== 'read') ?? []);
  const value = write && valueGivenTo(write, subject.outline);
  return Boolean(value && subject.language.printer.loops?.empty?.map?.test(textOf(subject.outline, value)));
}

function addedTo(node: Node, isEntry: (node: Node | undefined) => boolean): Node | undefined {
  const value = node.kind === 'assignment' && isEntry(sole(node.targets)) ? sole(node.values) : undefined;
  if (node.kind !== 'assignment' || node.operator === '+=') return value;
  return node.operator === '=' && value?.kind === 'binary' && value.operator === '+' && isEntry(value.left)
    ? value.right
    : undefined;
}
