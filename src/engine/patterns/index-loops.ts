// Loops that go through the positions or keys of one collection, however they are spelt.
import type { Positions } from '../language/idioms/loops';
import type { Subject } from '../language/subject';
import type { Loop, Name, Node } from '../outline/nodes';
import { constantValueOf } from '../outline/operators';
import { bare, enclosing, findAll } from '../outline/walk';
import { valueGivenTo } from '../semantics/assigned-values';
import { targetOf } from '../semantics/exits';
import { operandOf } from '../semantics/iteration';
import { semanticsOf } from '../semantics/semantics';
import { sole } from '../text/collections';
import { additionIn, isNamed, settingAbove, settingIn, statementsBefore } from './settings';

export interface IndexLoop extends Positions {
  loop: Loop;
  index: Name;
  /** The statements outside the header that only keep count: a `while`'s first value and its step. */
  counting: Node[];
  /** A variable that holds the length, where it is set. */
  limit?: Name;
  /** A second test of the header: `!found`. */
  proviso?: Node;
}

function steppedBy(statement: Node | undefined): Name | undefined {
  const { target, value } = additionIn(statement) ?? {};
  return target?.kind === 'name' && (!value || constantValueOf(value) === 1) ? target : undefined;
}

/** What the index stays below. */
function limitIn(condition: Node, index: Name): Node | undefined {
  const test = bare(condition);
  if (test.kind !== 'binary') return undefined;
  if (test.relation === '>' && isNamed(test.right, index)) return test.left;
  if (!isNamed(test.left, index)) return undefined;
  if (test.relation === '<' || test.relation === '!=') return test.right;
  const last = bare(test.right);
  const isLast = last.kind === 'binary' && last.operator === '-' && constantValueOf(last.right) === 1;
  return test.relation === '<=' && isLast ? last.left : undefined;
}

/** The collection whose length this is, directly or through a variable that is set once, just above. */
function measuredBy(
  subject: Subject,
  loop: Loop,
  bound: Node | undefined,
): Pick<IndexLoop, 'sequence' | 'limit'> | undefined {
  const length = subject.language.printer.loops?.length;
  if (!bound || !length) return undefined;
  if (bound.kind !== 'name') {
    const sequence = operandOf(subject, bound, length);
    return sequence && { sequence };
  }
  const limit = sole(
    semanticsOf(subject)
      .variableOf(bound)
      ?.references.filter(({ access }) => access !== 'read') ?? [],
  );
  const holder = limit?.parent?.parent;
  const isNear = holder && (holder === loop.init || statementsBefore(loop).includes(holder));
  const sequence =
    limit && isNear ? operandOf(subject, valueGivenTo(limit, subject.outline), length) : undefined;
  return sequence && { sequence, limit };
}

export function indexLoopAt(subject: Subject, loop: Loop): IndexLoop | undefined {
  const idioms = subject.language.printer.loops;
  if (!idioms || loop.form === 'do') return undefined;
  if (loop.form !== 'each') return countedLoopAt(subject, loop);
  const [index] = loop.names;
  const positions =
    index &&
    (idioms.positionsOf?.(loop, subject) ?? measuredBy(subject, loop, idioms.limitOf?.(loop, subject)));
  return positions && { ...positions, loop, index, counting: [] };
}

function countedLoopAt(subject: Subject, loop: Loop): IndexLoop | undefined {
  const { init, condition, body } = loop;
  const step = loop.update ?? body.statements.at(-1);
  const stepped = steppedBy(step);
  const whole = condition && bare(condition);
  if (
    !step ||
    !stepped ||
    !whole ||
    loop.children.length > [init, condition, loop.update, body].filter(Boolean).length
  )
    return undefined;
  const tests = whole.kind === 'logical' && whole.operator === 'and' ? whole.children : [whole];
  const bounding = tests.find((test) => limitIn(test, stepped));
  const measured =
    bounding && tests.length <= 2 ? measuredBy(subject, loop, limitIn(bounding, stepped)) : undefined;
  if (!measured) return undefined;

  const declared = init?.kind === 'declaration' ? init.bindings.flatMap(({ names }) => names) : undefined;
  const above = init ? undefined : settingAbove(subject, loop, stepped);
  const index = declared
    ? sole(declared.filter((name) => name !== measured.limit))
    : (above ?? settingIn(subject, init))?.name;
  const start = index?.text === stepped.text ? valueGivenTo(index, subject.outline) : undefined;
  if (!index || !start || constantValueOf(start) !== 0) return undefined;
  // A `continue` would skip a step that stands in the body.
  const skipsStep =
    !loop.update && findAll(body, 'exit').some((exit) => exit.form === 'continue' && targetOf(exit) === loop);
  if (skipsStep || enclosing(index, 'function') !== enclosing(loop, 'function')) return undefined;
  const counting = [...(above ? [above.statement] : []), ...(loop.update ? [] : [step])];
  return { ...measured, loop, index, counting, proviso: tests.find((test) => test !== bounding) };
}
