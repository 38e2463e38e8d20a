// What the languages' loop idioms have in common.
import type { QueryOrigin } from '../../src/engine/language/idioms/loops';
import type { Code, ExpressionCode } from '../../src/engine/language/printer';
import type { Subject } from '../../src/engine/language/subject';
import type { Loop, Name, Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { bare, findAll, walk } from '../../src/engine/outline/walk';
import { indented, joined, operand, primary, stacked } from '../../src/engine/rewrite/code';
import { semanticsOf } from '../../src/engine/semantics/semantics';
import { code, type Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';

export function stated({ outline }: Subject, value: Node, fact: string): Prose[] {
  return [`${code(textOf(outline, bare(value)), 60)} ${fact}`];
}

/** A chain of calls on one line, and then with a line for each. The first `kept` calls stay on the first line. */
export function chain(
  source: ExpressionCode,
  calls: (Code | string | false | undefined)[],
  kept = 0,
  levels = 1,
): ExpressionCode[] {
  const links = calls.filter((call) => call !== false && call !== undefined);
  const head = joined([operand(source), ...links.slice(0, kept)]);
  const rest = indented(links.slice(kept));
  const tall =
    links.length - kept > 1 ? [primary`${stacked([head, levels > 1 ? indented([rest]) : rest])}`] : [];
  return [primary`${joined([head, ...links.slice(kept)])}`, ...tall];
}

/** The end of a range from zero that is written with this operator. */
export function rangeEnd({ iterable }: Loop, { outline }: Subject, operator: string): Node | undefined {
  const range = iterable && bare(iterable);
  const [from, to, ...more] = range?.children ?? [];
  const isFromZero =
    from &&
    to &&
    textOf(outline, { start: from.start, end: to.start }).replaceAll(' ', '') === `0${operator}`;
  return isFromZero && !more.length ? to : undefined;
}

/** The variable of a loop that has one name and no pattern. */
export function plainTarget({ form, names, children }: Loop): Name | undefined {
  const isPlain = form === 'each' && names.length === 1 && children.every(({ kind }) => kind !== 'suspend');
  return isPlain && names[0]?.parent?.kind === 'loop' ? names[0] : undefined;
}

/** The names in a query that stand for variables from outside it. */
export function capturedBy({ parts, loop }: QueryOrigin, subject: Subject): Name[] {
  return parts
    .flatMap((part) => findAll(part, 'name', walk))
    .filter((name) => !contains(loop, semanticsOf(subject).variableOf(name)?.declaration ?? subject.fn));
}

/** Whether the first thing that is done with an item would fail on a null. */
export function isDereferenced({ tests: [test], item }: QueryOrigin): boolean {
  let node = test;
  while (node?.children[0] && node.kind !== 'function') {
    const [first] = node.children;
    const isAccess =
      (node.kind === 'member' ||
        node.kind === 'index' ||
        (node.kind === 'call' && node.receiver === first)) &&
      !node.optional;
    if (isAccess && first.kind === 'name' && item?.kind === 'name' && first.text === item.text) return true;
    node = first;
  }
  return false;
}
