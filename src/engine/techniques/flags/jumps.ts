// Writes, in the place of a statement that sets a variable, the jump that it stands for.
import type { Code } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Name, Node } from '../../outline/nodes';
import { constantValueOf } from '../../outline/operators';
import { ancestors, enclosing, findAll, isCompound } from '../../outline/walk';
import type { Fate } from '../../patterns/steering/fate';
import type { PlainLocal } from '../../patterns/steering/locals';
import { builderFor } from '../../rewrite/builder';
import { printed } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { declaredBy } from '../../rewrite/flow/clashes';
import { returnWordFor } from '../../rewrite/flow/tails';
import { endedBy, isValueUsed } from '../../semantics/exits';
import { semanticsOf } from '../../semantics/semantics';
import { isOneOf, sole } from '../../text/collections';
import { contains } from '../../text/span';
import { canFollowReturn, convertsAlike, wordReturning } from './returns';

function readsIn({ reads }: PlainLocal, statements: readonly Node[]): Name[] {
  return reads.filter((name) => statements.some((statement) => contains(statement, name)));
}

/** The read that is returned straight after the setting, with nothing else to do. */
export function returnedAtOnce(
  subject: Subject,
  local: PlainLocal,
  { staying, carried }: Fate,
): Name | undefined {
  const read = !staying.length && carried.length === 1 ? sole(readsIn(local, carried)) : undefined;
  const isWhole = read && [read, read.parent].includes(carried[0]);
  return isWhole && wordReturning(subject, read) ? read : undefined;
}

/** False where it cannot be written. */
export function writeJump(subject: Subject, editor: Editor, local: PlainLocal, fate: Fate): boolean {
  const { setting, staying, carried } = fate;
  const { statement, value } = setting;
  const direct = returnedAtOnce(subject, local, fate);
  const word = direct && wordReturning(subject, direct);
  if (word) {
    editor.replaceBefore(value, statement, printed`${word} `);
    return canFollowReturn(value) && value.end === setting.name.parent?.end && convertsAlike(subject, local);
  }
  const exit = bareExitFor(subject, fate);
  if (!exit || !canMoveValue(subject, local, fate) || !outlivesNothing(subject, local, fate)) return false;
  const code = [...carried.map((one) => copyWith(subject, editor, local, fate, one)), ...exit];
  const last = staying.at(-1);
  if (!last) editor.replace(statement, code);
  else if (code.length) editor.remove(statement).insertAfter(last, code);
  else editor.remove(statement);
  return true;
}

function bareExitFor(
  subject: Subject,
  { setting, staying, carried, breaks, ends }: Fate,
): Code[] | undefined {
  const make = builderFor(subject);
  if (breaks) return [make.statement(printed`break`)];
  const isLastAnyway = endedBy(setting.block) === ends && staying.length + carried.length > 0;
  if (!ends || (isLastAnyway && !isValueUsed(setting.block))) return [];
  const word = subject.language.flow.leave(ends, setting.statement, subject);
  return word ? [make.statement(printed`${word}`)] : undefined;
}

function copyWith(
  subject: Subject,
  editor: Editor,
  local: PlainLocal,
  { setting }: Fate,
  statement: Node,
): Code {
  const make = builderFor(subject);
  const within = new Editor(subject);
  for (const read of readsIn(local, [statement])) within.replaceExpression(read, make.of(setting.value));
  const copy = editor.copy(statement, within);
  const word = statement.kind === 'exit' ? undefined : returnWordFor(subject, statement);
  return word ? make.statement(printed`${word} ${copy}`) : copy;
}

/** Whether the value can be worked out where the variable was read, or not at all. */
function canMoveValue(subject: Subject, local: PlainLocal, { setting, staying, carried }: Fate): boolean {
  const semantics = semanticsOf(subject);
  const { value } = setting;
  const reads = readsIn(local, carried);
  const isText = semantics.typeOf(value).kind === 'string';
  const fits = (read: Name): boolean => {
    if (wordReturning(subject, read)) return convertsAlike(subject, local);
    const { parent } = read;
    const isPassed =
      parent?.kind === 'call' ? parent.arguments.includes(read) : !isOneOf(parent?.kind, 'member', 'index');
    const isSpelt =
      subject.language.names.spellingMatters?.(read, subject.outline) ?? enclosing(read, 'literal');
    return (
      isPassed && !isSpelt && !enclosing(read, 'literal') && (isText || !subject.language.types.isStatic)
    );
  };
  const lacksWord = (one: Node): boolean =>
    one.kind !== 'exit' && isValueUsed(one) && !returnWordFor(subject, one);
  if (!reads.every(fits) || carried.some(lacksWord)) return false;
  if (constantValueOf(value) !== undefined) return true;
  const [read, first] = [sole(reads), carried[0]];
  if (!read || !first || staying.length || isCompound(first) || !contains(first, read)) return false;
  const isChosen = [...ancestors(read)].some(({ kind }) => kind === 'ternary' || kind === 'logical');
  const callsFirst = findAll(first, 'call').some((call) => call.start < read.start && !contains(call, read));
  return !isChosen && !callsFirst && semantics.isPure(value);
}

/** Work that moves into a block would run before what that block holds is let go. */
function outlivesNothing(subject: Subject, { home }: PlainLocal, { setting, carried }: Fate): boolean {
  const branch = enclosing(setting.statement, 'branch');
  const works = carried.some((one) =>
    (one.kind === 'exit' ? one.values : [one]).some(({ kind }) => kind !== 'literal' && kind !== 'name'),
  );
  if (!works || !branch) return !works;
  return [...ancestors(setting.statement)].every(
    (body) =>
      body.kind !== 'block' ||
      contains(body, home) ||
      !declaredBy(body).length ||
      !subject.language.flow.objectToLift?.(
        {
          branch,
          body: { ...body, statements: body.statements.filter(({ kind }) => kind !== 'exit') },
          host: home,
          following: carried,
        },
        subject,
      ),
  );
}
