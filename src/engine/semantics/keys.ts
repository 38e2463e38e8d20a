// What a table or a switch needs of the value that it looks up.
import type { Subject } from '../language/subject';
import type { ValueKind } from '../language/types';
import type { Node } from '../outline/nodes';
import { textOf } from '../outline/outline';
import { sole } from '../text/collections';
import { code, type Prose } from '../text/prose';
import { valueGivenTo } from './assigned-values';
import { assuming } from './assumptions';
import { callsTo, functionNamed } from './calls';
import { scopesOf } from './scopes';
import { typeOf } from './types';

/** The values that the file is seen to give a variable: in assignments, and in calls if it is a parameter. */
function valuesSeenFor(subject: Subject, key: Node): Node[] {
  const { outline, file, fn } = subject;
  const variable = key.kind === 'name' ? scopesOf(outline).variableOf(key) : undefined;
  if (!variable) return [];
  const parameters = fn.parameters.filter(({ isSelf }) => !isSelf);
  const at = parameters.findIndex(({ names }) => sole(names) === variable.declaration);
  const original = at < 0 ? undefined : functionNamed(file, fn.name, fn.owner);
  return [
    ...variable.references.flatMap((use) => valueGivenTo(use, outline) ?? []),
    ...(original ? callsTo(file, original).flatMap((call) => call.arguments[at] ?? []) : []),
  ];
}

const isNull = (node: Node): boolean => node.kind === 'literal' && node.form === 'null';

function stating({ outline }: Subject, key: Node, fact: string): Prose[] {
  return [`${code(textOf(outline, key), 60)} ${fact}`];
}

export function assumingHashable(subject: Subject, key: Node): Prose[] | undefined {
  const { kind, certainty } = typeOf(subject, key);
  const isSeenUnhashable = valuesSeenFor(subject, key).some(
    (value) => value.kind === 'comprehension' || (value.kind === 'collection' && value.form !== 'tuple'),
  );
  if (isSeenUnhashable || kind === 'list' || kind === 'set' || kind === 'map') return undefined;
  return kind && certainty === 'proved'
    ? []
    : stating(subject, key, 'is hashable, as strings and numbers are');
}

export function assumingPresent(subject: Subject, key: Node): Prose[] | undefined {
  const never = `is never ${code(subject.language.printer.words.null)}`;
  return valuesSeenFor(subject, key).some(isNull) ? undefined : stating(subject, key, never);
}

/** The one kind of these literals, if they are all strings, all characters or all whole numbers. */
export function kindOfLabels(labels: readonly Node[], { outline }: Subject): ValueKind | undefined {
  const kinds = labels.map((label) => {
    const node = label.kind === 'unary' ? label.operand : label;
    if (node.kind !== 'literal') return undefined;
    if (node.form === 'string' || node.form === 'character') return node.form;
    return /^\d{1,9}$/.test(textOf(outline, node)) ? 'integer' : undefined;
  });
  return sole([...new Set(kinds)]);
}

/** What must hold for a comparison that converts its operands to agree with one that does not. */
export function assumingOwnKind(subject: Subject, key: Node, labels: readonly Node[]): Prose[] | undefined {
  const kind = kindOfLabels(labels, subject);
  const form = kind === 'string' ? kind : 'number';
  const isOfOtherKind = (value: Node): boolean =>
    value.kind === 'collection' || (value.kind === 'literal' && value.form !== form);
  if ((kind !== 'string' && kind !== 'integer') || valuesSeenFor(subject, key).some(isOfOtherKind))
    return undefined;
  return assuming(subject, key, kind);
}
