// Takes the tests of a variable out, once it can only have its first value.
import type { ExpressionCode } from '../../language/printer';
import type { Subject } from '../../language/subject';
import { partsOf } from '../../outline/branches';
import type { Arm, Loop, Name, Node } from '../../outline/nodes';
import { ancestors, bare } from '../../outline/walk';
import { outcomeOf, type Known } from '../../patterns/steering/known';
import { builderFor } from '../../rewrite/builder';
import { printed } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { semanticsOf } from '../../semantics/semantics';
import { contains } from '../../text/span';

/** One step towards doing without this read. Undefined where it is no test that the value settles. */
export function foldedTest(subject: Subject, read: Name, known: Known): Editor | undefined {
  const user = [...ancestors(read)].find((above) => above.kind === 'arm' || above.kind === 'loop');
  if (!user?.condition || !contains(user.condition, read)) return undefined;
  const passed: Node[] = [];
  const outcome = outcomeOf(subject, user.condition, known, passed);
  if (outcome === undefined) return withoutOperand(subject, read, known, user.condition);
  if (passed.some((operand) => semanticsOf(subject).mayFail(operand))) return undefined;
  if (user.kind === 'arm') return decidedArm(subject, user, outcome !== Boolean(user.inverted));
  return outcome ? endless(subject, user, user.condition) : undefined;
}

function withoutOperand(subject: Subject, read: Name, known: Known, condition: Node): Editor | undefined {
  const path = [...ancestors(read)].filter((above) => contains(condition, above));
  const index = path.findIndex(
    (above) => above.kind === 'logical' && outcomeOf(subject, above, known) === undefined,
  );
  const run = path[index];
  const isTested = path
    .slice(index)
    .every(({ kind }) => kind === 'logical' || kind === 'not' || kind === 'group');
  if (run?.kind !== 'logical' || run.operator === 'coalesce' || !isTested) return undefined;
  const isIdle = (operand: Node): boolean => {
    const passed: Node[] = [];
    return (
      contains(operand, read) && outcomeOf(subject, operand, known, passed) !== undefined && !passed.length
    );
  };
  const make = builderFor(subject);
  const kept: ExpressionCode[] = run.children
    .filter((operand) => !isIdle(operand))
    .map((operand) => make.of(operand));
  return kept.length < run.children.length
    ? new Editor(subject).replaceExpression(run, make[run.operator](kept))
    : undefined;
}

function decidedArm(subject: Subject, arm: Arm, isTaken: boolean): Editor | undefined {
  const editor = new Editor(subject);
  const parts = arm.parent?.kind === 'branch' ? partsOf(arm.parent) : [];
  const last = parts.at(-1);
  if (!isTaken) return editor.removeArm(arm);
  if (arm === parts[0]) return editor.keepOnly(arm);
  return last && last !== arm ? editor.removeArm(last) : editor.turnToElse(arm);
}

function endless(subject: Subject, loop: Loop, condition: Node): Editor | undefined {
  const { printer } = subject.language;
  const editor = new Editor(subject);
  const always = builderFor(subject).keyword(true);
  if (loop.init ?? loop.update) return editor.overwrite(condition, '');
  if (loop.body.start < loop.keyword.start && loop.form !== 'do') return undefined;
  const header =
    printer.endlessLoop ?? (printer.parenthesised ? printed`while (${always})` : printed`while ${always}`);
  if (loop.form === 'do')
    return loop.body.braced
      ? editor.overwrite(loop.keyword, header).replaceAfter(loop.body, loop)
      : undefined;
  if (!printer.parenthesised)
    return editor.overwrite({ start: loop.keyword.start, end: condition.end }, header);
  return editor.overwrite(bare(condition), printer.endlessTest ?? always);
}
