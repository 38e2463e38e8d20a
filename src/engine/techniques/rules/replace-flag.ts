import type { Subject } from '../../language/subject';
import { isRefusal, type Refusal, type Rewrite, type Technique } from '../../language/technique';
import type { Block, Branch, Loop, Node } from '../../outline/nodes';
import { isTrue } from '../../outline/operators';
import { textOf } from '../../outline/outline';
import { commentsIn } from '../../outline/tokens';
import { ancestors, enclosing, findAll, walkFlow } from '../../outline/walk';
import { flagsIn, jumpFrom, workSkippedBy, type Flag, type Setting } from '../../patterns/flags';
import { blockTextOf, endOf, lengthOf, linesOf } from '../../rewrite/flow/block-text';
import { jumpAfter } from '../../rewrite/flow/early-exits';
import { lineOf } from '../../rewrite/wording';
import { alwaysExits, consumerOf, isInTailPosition } from '../../semantics/exits';
import { removeWithGap, type Edit } from '../../text/edits';
import { atLines, code, type Prose } from '../../text/prose';
import type { Span } from '../../text/span';

export const replaceFlag: Technique<'replace-flag'> = {
  id: 'replace-flag',
  title: 'Replace the flag',
  confidence: 'flag-for-review',
  explanation:
    'A boolean that is set in one place only to be tested in another is a jump in disguise, and the reader has to track it through all that lies between. Returning or breaking at the spot where the answer is known says the same with nothing to remember.',
  notWhen: 'The work between setting the flag and testing it has to run either way.',
  example: {
    language: 'java',
    before: `class Shelf {
    boolean holds(String title) {
        boolean found = false;
        for (Book book : books) {
            if (book.title().equals(title)) {
                found = true;
                break;
            }
        }
        return found;
    }
}
`,
    after: `class Shelf {
    boolean holds(String title) {
        for (Book book : books) {
            if (book.title().equals(title)) {
                return true;
            }
        }
        return false;
    }
}
`,
  },
  runs: 'once',
  stage: 'reshape',
  propose,
};

/** What takes the place of each raising of the flag, and of its test. */
interface Replacement {
  jump(raise: Setting, indent: string): string;
  atTest: Edit;
  /** What can be done instead, to end the summary with. */
  outcome: Prose;
}

function propose(subject: Subject): Rewrite | Refusal | undefined {
  if (subject.metrics.cognitive <= 1) return undefined;
  const outcomes = flagsIn(subject).flatMap((flag) => consider(subject, flag) ?? []);
  return outcomes.find((outcome) => !isRefusal(outcome)) ?? outcomes[0];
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
  const edits = raises.map((raise) => {
    const span = { start: raise.statement.start, end: (jumpFrom(raise) ?? raise.statement).end };
    const indent = outline.lines.indentAt(span.start);
    const comments = commentsIn(outline, span).map((comment) => `${textOf(outline, comment)}\n${indent}`);
    return { ...span, text: comments.join('') + replacement.jump(raise, indent) };
  });
  return {
    exact: false,
    edits: [removal(subject, start.statement), ...edits, replacement.atTest],
    sites,
    summary: `${name} is set on ${lines} only to be tested on ${lineOf(subject, test)}, so ${replacement.outcome}.`,
    gain: { of: 'clarity', points: 1 + raises.length / 2 },
    todo: [
      `Check that the tests and passes of a loop that come after ${name} is set have no effects: they are now skipped.`,
    ],
  };
}

/** Deletes a statement, and its lines if it has them to itself. */
function removal({ outline }: Subject, { start, end }: Span): Edit {
  const gap = /^\s*/.exec(outline.text.slice(end, end + 200))?.[0] ?? '';
  const isLast =
    !outline.lines.opensLine(start) ||
    outline.lines.indentAt(end + gap.length) !== outline.lines.indentAt(start);
  return isLast ? removeWithGap(outline.text, { start, end }) : { start, end: end + gap.length, text: '' };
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
function returning({ outline, language }: Subject, { start, test }: Flag): Replacement {
  return {
    jump: ({ value }) => `return ${textOf(outline, value)}${language.printer.terminator(outline)}`,
    atTest: { start: test.start, end: test.end, text: textOf(outline, start.value) },
    outcome: 'the function can return as soon as it knows',
  };
}

/** `while (!done)`. */
function breaking(
  { outline, language }: Subject,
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
  const text = (others.length ? others : always)
    .map((node) => textOf(outline, node))
    .join(` ${language.printer.words.and} `);
  return {
    jump: () => `break${language.printer.terminator(outline)}`,
    atTest: { start: whole.start, end: whole.end, text },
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
  return {
    jump: (_raise, indent) => linesOf(outline, blockTextOf(outline, arm), indent).join('\n').trimStart(),
    atTest: removal(subject, { start: branch.start, end: endOf(outline, arm) }),
    outcome: 'what that test leads to can be done on the spot',
  };
}

/** `if (!found) …` at the end of the function. */
function leavingAtOnce(subject: Subject, branch: Branch): Replacement | undefined {
  const { outline } = subject;
  const [arm] = branch.arms;
  const exit =
    branch.children.length === 1 && isInTailPosition(branch) ? jumpAfter(subject, branch) : undefined;
  if (!exit) return undefined;
  const text = linesOf(outline, blockTextOf(outline, arm), outline.lines.indentAt(branch.start))
    .join('\n')
    .trimStart();
  return {
    jump: () => exit,
    atTest: { start: branch.start, end: endOf(outline, arm), text },
    outcome: 'the function can return there, and what follows needs no test',
  };
}
