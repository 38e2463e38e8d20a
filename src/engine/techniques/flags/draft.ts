// Where a flag cannot be replaced exactly, shows what its jumps would look like.
import type { Code } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Refusal, Rewrite } from '../../language/technique';
import type { Block, Branch, Loop, Node } from '../../outline/nodes';
import { isTrue } from '../../outline/operators';
import { ancestors, enclosing, findAll, walkFlow } from '../../outline/walk';
import { flagsIn, jumpFrom, workSkippedBy, type Flag } from '../../patterns/flags';
import type { Setting } from '../../patterns/steering/locals';
import { builderFor } from '../../rewrite/builder';
import { joined, printed, stacked } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { extentOf, lengthOf } from '../../rewrite/flow/block-text';
import { jumpAfter } from '../../rewrite/flow/early-exits';
import { firstChange } from '../../rewrite/step';
import { lineOf } from '../../rewrite/wording';
import { alwaysExits, consumerOf, isInTailPosition } from '../../semantics/exits';
import { atLines, code, type Prose } from '../../text/prose';

/** What takes the place of each raising of the flag. */
interface Replacement {
  jump(raise: Setting): Code[];
  /** It has made the change at the test. */
  editor: Editor;
  /** What can be done instead, to end the summary with. */
  outcome: Prose;
}

export function flagDraft(subject: Subject): Rewrite | Refusal | undefined {
  return firstChange(subject.metrics.cognitive > 1 ? flagsIn(subject) : [], (flag) =>
    consider(subject, flag),
  );
}

function consider(subject: Subject, flag: Flag): Rewrite | Refusal | undefined {
  const { outline } = subject;
  const { start, raises, test } = flag;
  const replacement = replacementFor(subject, flag);
  const isHidden =
    raises.length > 1 ||
    raises.some(({ statement }) => enclosing(statement, 'loop') !== enclosing(start.statement, 'loop'));
  if (!replacement || !isHidden) return undefined;
  const name = code(test.text);
  const sites = [start.statement, ...raises.map(({ statement }) => statement), test];
  const [work] = raises.flatMap((raise) => workSkippedBy(flag, raise));
  if (work)
    return {
      reason: `${name} only steers later flow, but the work on ${lineOf(subject, work)} still runs after it is set.`,
      sites,
    };

  const lines = atLines(raises.map(({ statement }) => outline.lines.lineAt(statement.start)));
  const { editor } = replacement;
  for (const raise of raises)
    editor.replace([raise.statement, jumpFrom(raise) ?? []].flat(), replacement.jump(raise));
  const edits = editor.erase(start.statement, 'below').finishDraft();
  if (!edits) return undefined;
  return {
    exact: false,
    edits,
    sites,
    summary: `${name} is set on ${lines} only to be tested on ${lineOf(subject, test)}, so ${replacement.outcome}.`,
    gain: { of: 'clarity', points: 1 + raises.length / 2 },
    todo: [
      `Check that the tests and passes of a loop that come after ${name} is set have no effects: they are now skipped.`,
    ],
  };
}

function replacementFor(subject: Subject, flag: Flag): Replacement | undefined {
  const { start, raises, test } = flag;
  const condition = test.parent?.kind === 'not' ? test.parent : test;
  const holdsWhenRaised = (condition === test) !== isTrue(start.value);
  const user = condition.parent?.kind === 'logical' ? condition.parent.parent : condition.parent;
  if (user?.kind === 'loop') return holdsWhenRaised ? undefined : breaking(subject, flag, user, condition);
  if (raises.some(({ statement }) => statement.start > test.start)) return undefined;
  if (
    condition.parent?.kind === 'arm' &&
    user?.parent?.kind === 'branch' &&
    user.parent.parent === start.block
  )
    return holdsWhenRaised ? actingAtOnce(subject, flag, user.parent) : leavingAtOnce(subject, user.parent);
  return isReturnedFrom(start.block, test) ? returning(subject, flag) : undefined;
}

function isReturnedFrom(block: Block, value: Node): boolean {
  const { parent } = value;
  if (parent?.kind !== 'exit') return parent === block && consumerOf(value)?.kind === 'function';
  return parent.form === 'return' && parent.values.length === 1 && parent.parent === block;
}

/** `return found`. */
function returning(subject: Subject, { start, test }: Flag): Replacement {
  const make = builderFor(subject);
  return {
    jump: ({ value }) => [make.return(make.of(value))],
    editor: new Editor(subject).overwrite(test, make.of(start.value)),
    outcome: 'the function can return as soon as it knows',
  };
}

/** `while (!done)`. */
function breaking(
  subject: Subject,
  { start, raises }: Flag,
  loop: Loop,
  test: Node,
): Replacement | undefined {
  const takesBreak = (node: Node): boolean =>
    node.kind === 'loop' || (node.kind === 'switch' && node.takesBreak);
  if (!raises.every(({ statement }) => [...ancestors(statement)].find(takesBreak) === loop)) return undefined;
  const whole = test.parent?.kind === 'logical' ? test.parent : test;
  if (whole.kind === 'logical' && whole.operator !== 'and') return undefined;
  const others = whole === test ? [] : whole.children.filter((operand) => operand !== test);
  const always = [start, ...raises]
    .map(({ value }) => value)
    .filter(isTrue)
    .slice(0, 1);
  const [make, editor] = [builderFor(subject), new Editor(subject)];
  const kept = (others.length ? others : always).map((node) => editor.copy(node));
  return {
    jump: () => [make.statement(printed`break`)],
    editor: editor.overwrite(whole, joined(kept, ` ${subject.language.printer.words.and} `)),
    outcome: 'a `break` can end the loop on the spot',
  };
}

const LONGEST_REACTION = 4;

/** `if (failed) return …`. */
function actingAtOnce(subject: Subject, { raises }: Flag, branch: Branch): Replacement | undefined {
  const { outline, language } = subject;
  const [arm] = branch.arms;
  const { statements } = arm.body;
  const jumpsWithin = findAll(arm.body, 'exit', walkFlow).some(
    ({ form }) => form === 'break' || form === 'continue',
  );
  if (branch.children.length > 1 || !alwaysExits(arm.body) || jumpsWithin) return undefined;
  if (lengthOf(outline, statements) * raises.length > LONGEST_REACTION) return undefined;
  if (
    statements.length > 1 &&
    language.printer.block.close === '}' &&
    !raises.every(({ block }) => block.braced)
  )
    return undefined;
  const editor = new Editor(subject);
  return {
    jump: () => editor.copyBody(arm),
    editor: editor.erase(branch, 'below'),
    outcome: 'what that test leads to can be done on the spot',
  };
}

/** `if (!found) …` at the end of the function. */
function leavingAtOnce(subject: Subject, branch: Branch): Replacement | undefined {
  const [arm] = branch.arms;
  const exit =
    branch.children.length === 1 && isInTailPosition(branch) ? jumpAfter(subject, branch) : undefined;
  if (!exit) return undefined;
  const editor = new Editor(subject);
  return {
    jump: () => [printed`${exit}`],
    editor: editor.overwrite(extentOf(subject.outline, branch), stacked(editor.copyBody(arm))),
    outcome: 'the function can return there, and what follows needs no test',
  };
}
