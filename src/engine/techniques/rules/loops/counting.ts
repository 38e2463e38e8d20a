// What becomes of the variables and tests that only kept a loop's count.

import type { Subject } from '../../../language/subject';
import type { Name, Node } from '../../../outline/nodes';
import { constantValueOf } from '../../../outline/operators';
import { bare, findAll } from '../../../outline/walk';
import type { IndexLoop } from '../../../patterns/index-loops';
import { settingAbove, settingIn } from '../../../patterns/settings';
import { builderFor } from '../../../rewrite/builder';
import { printed } from '../../../rewrite/code';
import { Editor } from '../../../rewrite/editor';
import { isAliased } from '../../../semantics/aliases';
import { semanticsOf } from '../../../semantics/semantics';
import { sole } from '../../../text/collections';
import { contains } from '../../../text/span';

/** The counter's declaration goes with the count, so no other code may need it. */
export function declaresForOthers(subject: Subject, { loop, index }: IndexLoop): boolean {
  const outside = semanticsOf(subject)
    .variableOf(index)
    ?.references.filter((use) => use !== index && !contains(loop, use));
  return (
    index.access === 'declare' &&
    Boolean(outside?.length) &&
    !outside?.some(({ access }) => access === 'declare')
  );
}

/** The declarations of the index and the length, where nothing else needs them. */
export function leftOver(subject: Subject, { loop, index, limit, counting }: IndexLoop): Node[] {
  const header = { start: loop.start, end: loop.body.start };
  return [index, ...(limit ? [limit] : [])].flatMap((name) => {
    const [first, ...rest] = semanticsOf(subject).variableOf(name)?.references ?? [];
    const setting = settingIn(subject, first?.parent?.parent);
    if (!setting || contains(loop, setting.statement) || counting.includes(setting.statement)) return [];
    const isIdle = name === limit || !setting.value || constantValueOf(setting.value) !== undefined;
    const goes = (use: Name): boolean => contains(name === limit ? header : loop, use) || use === index;
    return isIdle && rest.every(goes) && setting.statement.parent?.kind === 'block' ? setting.statement : [];
  });
}

/** `while (… && !found)` is a `break` where `found` is set, if that ends the turn. */
export function breakInstead(
  subject: Subject,
  { loop, proviso }: IndexLoop,
  body: Node[],
  editor: Editor,
): boolean {
  const test = proviso && bare(proviso);
  const flag = test && bare(test.kind === 'not' ? test.operand : test);
  const start = flag?.kind === 'name' ? settingAbove(subject, loop, flag) : undefined;
  const goesOnWhile = test?.kind !== 'not';
  const variable = start && semanticsOf(subject).variableOf(start.name);
  if (!variable || !start.value || constantValueOf(start.value) !== goesOnWhile) return false;
  const write = sole(variable.references.filter((use) => use.access !== 'read' && contains(loop, use)));
  const setting = settingIn(subject, write?.parent?.parent);
  if (!setting?.value || constantValueOf(setting.value) !== !goesOnWhile) return false;
  if (!variable.scope.parent || isAliased(subject.outline, variable, 'written')) return false;
  const block = setting.statement.parent;
  const last = block?.kind === 'block' ? block.statements.at(-1) : undefined;
  let at = last;
  while (
    at?.parent?.kind === 'block' &&
    at.parent.statements.at(-1) === at &&
    at.parent.parent?.parent?.kind === 'branch' &&
    at !== body.at(-1)
  )
    at = at.parent.parent.parent;
  if (!last || at !== body.at(-1) || at === last || block === undefined || findAll(block, 'exit').length)
    return false;
  editor.insertAfter(last, [builderFor(subject).statement(printed`break`)]);
  return true;
}
