// Whether a field keeps its value while other fields are assigned. Fields are plain unless the file has accessors.
import type { Subject } from '../language/subject';
import type { Node } from '../outline/nodes';
import { constantValueOf } from '../outline/operators';
import { remembered, textOf, type Outline } from '../outline/outline';
import { bare, findAll, isSelf, walk } from '../outline/walk';
import { sole } from '../text/collections';
import { code as quoted, type Prose } from '../text/prose';
import { functionsNamed } from './calls';
import { isUnchangedBy } from './evaluation';
import { typeOf } from './types';

/** `name` in `item.name` and in `item["name"]`. */
function fieldOf(node: Node): string | undefined {
  if (node.kind === 'member') return node.name;
  const key =
    node.kind === 'index' ? sole(node.children.filter((child) => child !== node.object)) : undefined;
  const value = key && constantValueOf(key);
  return typeof value === 'string' ? value : undefined;
}

/** Those that a type declares, or that are assigned through `this`. */
const fieldsShownIn = remembered(({ root }: Outline): Set<string> => {
  const declared = findAll(root, 'type', walk).flatMap(({ members }) =>
    members.flatMap((member) =>
      member.kind === 'declaration' ? member.bindings.flatMap(({ names }) => names) : [],
    ),
  );
  const assigned = findAll(root, 'assignment', walk).flatMap(({ targets }) =>
    targets.flatMap((target) => (target.kind === 'member' && isSelf(target.object) ? [target.name] : [])),
  );
  return new Set([...declared.map(({ text }) => text), ...assigned]);
});

/** What must hold for a test of the value to come out the same anywhere in the code. Undefined where it may not. */
export function assumptionsToStay(
  subject: Subject,
  value: Node,
  test: Node,
  code: readonly Node[],
): Prose[] | undefined {
  if (isUnchangedBy(subject, test, code) || isUnchangedBy(subject, value, code)) return [];
  const { file, outline } = subject;
  const read = pathOf(subject, value);
  const field = fieldOf(value);
  if (!read || field === undefined) return undefined;
  const writes = code
    .flatMap((node) => findAll(node, 'assignment'))
    .filter(({ targets }) => {
      const target = sole(targets);
      const written = target && fieldOf(target);
      return written !== undefined && !read.includes(written) && written !== 'length';
    });
  const targets = writes.flatMap(({ targets }) => targets);
  const fields = [...read, ...targets.flatMap((target) => fieldOf(target) ?? [])];
  const hasAccessor =
    fields.some((name) => functionsNamed(file, name).length) || functionsNamed(file, '__setattr__').length;
  if (hasAccessor || !isUnchangedBy(subject, value, code, new Set(writes))) return undefined;
  const isPlain = (node: Node): boolean =>
    node.kind === 'index' || fieldsShownIn(file).has(fieldOf(node) ?? '');
  return subject.language.logic?.hasNoAccessors || [value, ...targets].every(isPlain)
    ? []
    : [`setting other fields leaves ${quoted(textOf(outline, value))} as it is`];
}

/** The fields and names on the way to a value. Undefined where it takes a call, or a key that could be any field. */
function pathOf(subject: Subject, value: Node): string[] | undefined {
  const node = bare(value);
  if (node.kind === 'name' || node.kind === 'self') return node.kind === 'name' ? [node.text] : [];
  if (node.kind !== 'member' && node.kind !== 'index') return undefined;
  const field = fieldOf(node);
  const isPosition = (key: Node): boolean => key === node.object || typeOf(subject, key).kind === 'integer';
  const before =
    field !== undefined || node.children.every(isPosition) ? pathOf(subject, node.object) : undefined;
  return before && (field === undefined ? before : [...before, field]);
}
