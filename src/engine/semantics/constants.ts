// The value that a literal, a named constant or an enum variant stands for, where its file shows it.
import type { Subject } from '../language/subject';
import type { Name, Node, Value } from '../outline/nodes';
import { constantValueOf } from '../outline/operators';
import { remembered, textOf, type Outline } from '../outline/outline';
import { bare, findAll, walk } from '../outline/walk';
import { groupedBy, sole } from '../text/collections';
import { valueGivenTo } from './assigned-values';
import { scopesOf } from './scopes';

export interface Constant {
  /** Two constants of one family are equal just when their values are. */
  family: string;
  value: Value;
}

export function constantOf(subject: Subject, expression: Node): Constant | undefined {
  const node = bare(expression);
  if (node.kind === 'member') return variantOf(subject.file, textOf(subject.outline, node.object), node.name);
  if (node.kind === 'literal') {
    const text = textOf(subject.outline, node);
    // `undefined` is a null of its own, and a character is no string.
    if (node.form === 'null') return { family: text.toLowerCase(), value: null };
    if (/^:\w+$/.test(text)) return { family: 'symbol', value: text };
    return node.value === undefined ? undefined : { family: node.form, value: node.value };
  }
  const value = node.kind === 'name' ? namedValueOf(subject, node) : constantValueOf(node);
  return value === undefined ? undefined : { family: typeof value, value };
}

const IN_CAPITALS = /^\p{Lu}[\p{Lu}\d_]+$/u;

const settersIn = remembered(({ root }: Outline) =>
  groupedBy(findAll(root, 'name', walk), ({ access, text }) => (access === 'read' ? undefined : text)),
);

/** Only texts: a number may be converted by its declared type, and is often a setting that is meant to change. */
function namedValueOf({ file, language }: Subject, { text }: Name): string | undefined {
  const name = IN_CAPITALS.test(text) ? sole(settersIn(file).get(text) ?? []) : undefined;
  const isMutable = name?.parent?.kind === 'binding' && name.parent.mutable;
  if (!name || (isMutable && language.types.isStatic) || !scopesOf(file).variableOf(name)) return undefined;
  const given = valueGivenTo(name, file);
  const value = given && constantValueOf(given);
  return typeof value === 'string' ? value : undefined;
}

/** Variants that are given values could share one. */
const plainEnumsIn = remembered((file: Outline) =>
  findAll(file.root, 'type', walk).filter(
    (type) => type.form === 'enum' && !textOf(file, type).includes('='),
  ),
);

function variantOf(file: Outline, owner: string, variant: string): Constant | undefined {
  const isVariant = plainEnumsIn(file).some(
    ({ name, variants }) => name === owner && variants.includes(variant),
  );
  return isVariant ? { family: `enum ${owner}`, value: variant } : undefined;
}
