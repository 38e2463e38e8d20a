// What the spellings of switches share.
import type { NewCase, NewSwitch } from '../../../src/engine/language/idioms/switches';
import type { Code } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import type { Node } from '../../../src/engine/outline/nodes';
import { isCompound } from '../../../src/engine/outline/walk';
import { builderFor } from '../../../src/engine/rewrite/builder';
import { indented, joined, printed, stacked, type Piece } from '../../../src/engine/rewrite/code';
import { declaredBy } from '../../../src/engine/rewrite/flow/clashes';
import { kindOfLabels } from '../../../src/engine/semantics/keys';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { sole } from '../../../src/engine/text/collections';
import { codeOfAll, writtenTypeOf } from './tables';

export function headed(subject: Subject, header: Code, body: Code[]): Code {
  return builderFor(subject).compound([{ header, body }]);
}

/** Stacked labels, with a `break` after each body. Cases share one scope, so one that declares has braces. */
export function fallingSwitch({ key, cases }: NewSwitch, subject: Subject): Code {
  const make = builderFor(subject);
  const lines = cases.flatMap(({ labels, body, leaves, statements }) => {
    const heads = codeOfAll(subject, labels).map((label) => printed`case ${label}:`);
    const last = heads.pop() ?? printed`default:`;
    const steps = leaves ? body : [...body, make.statement(printed`break`)];
    const declares = statements.some(
      (one) => declaredBy(one).length || ['declaration', 'function', 'type'].includes(one.kind),
    );
    return [...heads, declares ? headed(subject, last, steps) : stacked([last, indented(steps)])];
  });
  return headed(subject, printed`switch (${key})`, lines);
}

/** The one statement of a case, if it can follow an arrow on the same line. */
export function oneLinerOf({ statements, body, hasComments }: NewCase): Node | undefined {
  const only = sole(statements);
  const isPlain = only && !isCompound(only) && only.kind !== 'declaration';
  return isPlain && !hasComments && !stacked(body).text.includes('\n') ? only : undefined;
}

export function labelsOr(subject: Subject, { labels }: NewCase, separator: string, wildcard: string): Piece {
  return labels.length ? joined(codeOfAll(subject, labels), separator) : wildcard;
}

/** Whether the labels are literals of the very kind that the key is proved to have. */
export function hasPlainLabels(
  { tests: { key, labels } }: NewSwitch,
  subject: Subject,
  types: RegExp,
): boolean {
  const kind = kindOfLabels(labels, subject);
  return (
    kind !== undefined &&
    semanticsOf(subject).provedKindOf(key) === kind &&
    types.test(writtenTypeOf(subject, key) ?? '')
  );
}
