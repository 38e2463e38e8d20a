// Where the expression that replaces a loop goes: into its variable, a `return` or the test that follows.
import type { PrintedQuery } from '../language/idioms/loops';
import type { Code, ExpressionCode } from '../language/printer';
import type { Subject } from '../language/subject';
import { isPlainIf } from '../outline/branches';
import type { Node } from '../outline/nodes';
import { constantValueOf } from '../outline/operators';
import { bare, enclosing, findAll, walk } from '../outline/walk';
import type { Pass, ResultAfter } from '../patterns/passes';
import { statementsBefore, type LoneSetting } from '../patterns/settings';
import { callOn } from '../semantics/call-paths';
import { statementsAfter } from '../semantics/exits';
import { isWrittenTo } from '../semantics/iteration';
import { isMereReference } from '../semantics/same-code';
import { semanticsOf } from '../semantics/semantics';
import { sole } from '../text/collections';
import type { Prose } from '../text/prose';
import { contains } from '../text/span';
import { builderFor } from './builder';
import { printed } from './code';
import { Editor } from './editor';
import type { Outcome } from './step';

/** The first layout with which the change fits. */
export function offerFitting(
  { layouts, assumes = [] }: PrintedQuery,
  summary: Prose,
  ...ways: ((query: ExpressionCode) => Editor | undefined)[]
): Outcome {
  for (const way of ways)
    for (const layout of layouts) {
      const editor = way(layout);
      const change = editor?.fits()
        ? editor.offer(summary, { assumes, isAlone: true, gain: { of: 'clarity', points: 0.3 } })
        : undefined;
      if (change) return change;
    }
  return undefined;
}

/**
 * The ways to give a variable the query's result in place of its first value and the loop, best first.
 * `through` are the statements that go with the loop.
 */
export function waysToSet(
  subject: Subject,
  pass: Pass,
  start: LoneSetting,
  through: Node[] = [],
): ((query: ExpressionCode) => Editor | undefined)[] {
  const make = builderFor(subject);
  const going = [pass.statement, ...through];
  const isAdjacent = statementsBefore(pass.statement).at(-1) === start.statement;
  const replacing = (statements: Node[], code: Code[]): Editor =>
    isAdjacent
      ? new Editor(subject).replace([start.statement, ...statements], code)
      : new Editor(subject).remove(start.statement).replace(statements, code);
  const later =
    semanticsOf(subject)
      .variableOf(start.name)
      ?.references.filter((use) => use !== start.name && !going.some((one) => contains(one, use))) ?? [];
  const [next] = statementsAfter(going.at(-1) ?? pass.statement);
  const use = !enclosing(start.name, 'function')?.parent ? undefined : sole(later);
  const holder = start.name.parent;
  const isAnnotated =
    (holder?.kind === 'binding' || holder?.kind === 'assignment') &&
    holder.type &&
    !enclosing(start.name, 'function')?.returnType;

  const returned = (query: ExpressionCode): Editor | undefined => {
    const isTail = next?.parent?.kind === 'block' && next.parent.tail === next && bare(next) === use;
    if (
      !next ||
      !use ||
      isAnnotated ||
      !(isTail || (next.kind === 'exit' && next.form === 'return' && sole(next.values) === use))
    )
      return undefined;
    return replacing([...going, next], [isTail ? query : make.return(query)]);
  };
  const tested = (query: ExpressionCode): Editor | undefined => {
    const test =
      next?.kind === 'branch' && isPlainIf(next.arms[0]) ? bare(next.arms[0].condition) : undefined;
    const isFlag = typeof constantValueOf(start.value ?? start.name) === 'boolean';
    // A negated query under a `not` would read worse than the flag does.
    const isNegated = test?.kind === 'not' && test.operand === use && query.precedence === 'primary';
    if (!use || !isFlag || (test !== use && !isNegated) || query.text.includes('\n')) return undefined;
    const editor = new Editor(subject).replaceExpression(use, query);
    return isAdjacent
      ? editor.remove([start.statement, ...going])
      : editor.remove(start.statement).remove(going);
  };
  const assigned = (query: ExpressionCode): Editor | undefined => {
    const editor = new Editor(subject);
    const lead = start.value
      ? editor.copyBefore(start.value, start.statement).text
      : `${editor.copyBefore({ start: holder?.end ?? 0, end: 0 }, start.statement).text} =`;
    const renamed = subject.language.printer.loops?.renamed?.get(start.name.text);
    if (renamed) {
      const isFree = !findAll(subject.fn, 'name', walk).some(({ text }) => text === renamed);
      const canRename = later.every(
        (one) => one.start > start.name.start && isMereReference(subject.outline, one, subject.fn),
      );
      return isFree && canRename
        ? replacing(going, [make.declare(renamed, query)]).overwrite(later, renamed)
        : undefined;
    }
    // Where values are held in place, changing one needs a mutable variable too.
    const [mutable = '', constant] = subject.language.printer.booleans?.settled ?? [];
    const isSettled =
      constant &&
      lead.startsWith(`${mutable} `) &&
      later.every(
        (one) =>
          one.access === 'read' &&
          !isWrittenTo(subject, one) &&
          !(
            subject.language.printer.loops?.copiesItems?.(one, subject) &&
            (one.parent?.kind === 'index' ||
              (callOn(one) && !semanticsOf(subject).isPure(callOn(one) ?? one)))
          ),
      );
    return replacing(going, [
      make.statement(printed`${isSettled ? constant + lead.slice(mutable.length) : lead} ${query}`),
    ]);
  };
  return [returned, tested, assigned];
}

export function wayToReturn(
  subject: Subject,
  { statements, isTail }: ResultAfter,
): (query: ExpressionCode) => Editor {
  return (query) =>
    new Editor(subject).replace(statements, [isTail ? query : builderFor(subject).return(query)]);
}
