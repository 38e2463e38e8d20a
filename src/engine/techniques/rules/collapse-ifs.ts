import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import { isModifier, isPlainIf, loneArm, soleBranch } from '../../outline/branches';
import type { Arm, Branch, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { commentsAbove, commentsIn } from '../../outline/tokens';
import { commentLines, endOf, keepsComments } from '../../rewrite/flow/block-text';
import {
  followedBy,
  joinedCondition,
  MOST_OPERANDS,
  objectionToJoining,
  operandCount,
} from '../../rewrite/flow/conditions';
import { elseIf, turnedToLadder } from '../../rewrite/flow/ladders';
import { exactStep, type Outcome } from '../../rewrite/flow/sites';
import { bestCommented, fitsEnd } from '../../rewrite/flow/twins';
import { unnested } from '../../rewrite/flow/unnest';
import { conditionsOf, lineOf, quoted } from '../../rewrite/wording';
import { alwaysExits } from '../../semantics/exits';
import { codeKey } from '../../semantics/same-code';
import type { Edit } from '../../text/edits';
import type { Prose } from '../../text/prose';

export const collapseIfs: Technique<'collapse-ifs'> = {
  id: 'collapse-ifs',
  title: 'Collapse the ifs',
  confidence: 'flag-for-review',
  explanation:
    'An `if` that holds nothing but another `if` is one decision written as two, and so are two checks in a row that leave in the same way. Joining their conditions says it once. An `else` that holds only an `if` becomes an `else if`, and a pyramid with a short `else` at each level becomes a ladder of them.',
  notWhen:
    'Something runs between the tests, each is a step with a comment of its own, or the joined condition would be harder to read than the `if`s were.',
  example: {
    language: 'go',
    before: `func remind(loan Loan, today int) {
	if loan.Open {
		if today > loan.Due {
			send(loan.Reader)
		}
	}
}
`,
    after: `func remind(loan Loan, today int) {
	if loan.Open && today > loan.Due {
		send(loan.Reader)
	}
}
`,
  },
  runs: 'repeated',
  stage: 'remove',
  evidence: {
    test: 'nesting',
    pattern: 'split conditions',
    fault: 'could be joined with the test that follows it',
  },
  propose: (subject) => exactStep(subject, consider),
};

function consider(subject: Subject, branch: Node): Outcome {
  if (branch.kind !== 'branch') return undefined;
  const outcome = branch.otherwise
    ? (elseIf(subject, branch, branch.otherwise) ?? turnedToLadder(subject, branch, branch.otherwise))
    : (nested(subject, branch) ?? inARow(subject, branch));
  if (typeof outcome !== 'object') return outcome;
  return outcome.edits.every((edit) => keepsComments(subject.outline, edit)) ? outcome : undefined;
}

/** `if a { if b { … } }`. */
function nested(subject: Subject, branch: Branch): Outcome {
  const { outline } = subject;
  const outer = branch.arms.at(-1) ?? branch.arms[0];
  const arms = nestedFrom(subject, outer);
  const inner = arms.at(-1) ?? outer;
  if (inner === outer || inner.parent?.kind !== 'branch') return undefined;
  const condition = allOf(subject, arms);
  if (typeof condition === 'string') return condition;

  const between = commentLines(
    outline,
    { start: outer.condition.end, end: inner.start },
    outline.lines.indentAt(outer.start),
  );
  const canTakeComments =
    outer === branch.arms[0] &&
    outline.lines.opensLine(outer.start) &&
    !commentsAbove(outline, branch).length;
  if (between.length && (!canTakeComments || commentedSteps(subject, arms) > 1))
    return `The test of ${quoted(subject, inner.condition)} is a step with a comment of its own.`;
  const rest = unnested(subject, outer, inner.parent, inner.condition.end);
  if (rest === undefined) return undefined;
  const indent = outline.lines.indentAt(outer.start);
  const comments = [...between, indent].join('\n').slice(indent.length);
  const header = textOf(outline, { start: outer.start, end: outer.condition.start });
  const edit = {
    start: outer.start,
    end: endOf(outline, outer),
    text: comments + header + followedBy(condition.text, rest),
  };
  const summary = `The \`if\` on ${lineOf(subject, outer)} holds nothing but another, so ${conditionsOf(subject, arms)} make one condition.`;
  return { edits: [edit], span: edit, summary };
}

/** The arm and those inside it, for as long as their conditions can be joined; the second in any case. */
function nestedFrom(subject: Subject, outer: Arm): [Arm, ...Arm[]] {
  const arms: [Arm, ...Arm[]] = [outer];
  const deeper = (arm: Arm): Arm | undefined => loneArm(soleBranch(arm.body));
  for (let arm = deeper(outer); arm && !arm.init && [outer, arm].every(isPlainIf); arm = deeper(arm)) {
    if (arms.length > 1 && typeof allOf(subject, [...arms, arm]) === 'string') break;
    arms.push(arm);
  }
  return arms;
}

/** How many of the nested arms have a comment between them and the one before. */
function commentedSteps({ outline }: Subject, arms: Arm[]): number {
  return arms.filter(
    (arm, index) =>
      commentsIn(outline, { start: arms[index - 1]?.start ?? arm.start, end: arm.start }).length,
  ).length;
}

function allOf(subject: Subject, arms: [Arm, ...Arm[]]): Edit | Prose {
  return objectionToJoining(subject, arms, undefined) ?? joinedCondition(subject, arms, 'and');
}

/** `if a { return } if b { return }`. */
function inARow(subject: Subject, branch: Branch): Outcome {
  const { outline } = subject;
  const arms = likeChecksFrom(subject, branch);
  if (!arms) return undefined;
  const [first] = arms;
  const last = arms.at(-1) ?? first;
  const conditions = conditionsOf(subject, arms);
  if (operandCount(arms.map(({ condition }) => condition)) > MOST_OPERANDS)
    return `The ${arms.length} checks from ${quoted(subject, first.condition)} on read better as a list than as one condition.`;
  const bodies = arms.map((arm) => ({ start: arm.condition.end, end: endOf(outline, arm) }));
  const kept = bestCommented(subject, bodies, conditions);
  if (typeof kept === 'string') return kept;
  const condition =
    objectionToJoining(subject, arms, first.body) ??
    joinedCondition(subject, arms, first.inverted ? 'and' : 'or');
  if (typeof condition === 'string') return condition;

  const edit = {
    start: condition.start,
    end: endOf(outline, last),
    text: followedBy(condition.text, textOf(outline, kept)),
  };
  if (!keepsComments(outline, edit))
    return `The checks on ${conditions} are steps with comments of their own.`;
  const summary = `The checks on ${conditions} (from ${lineOf(subject, first)}) leave in the same way, so one \`if\` does for them.`;
  return fitsEnd(outline, arms, kept) ? { edits: [edit], span: edit, summary } : undefined;
}

/** The run of two or more checks with one exit that starts here. */
function likeChecksFrom({ outline }: Subject, branch: Branch): [Arm, ...Arm[]] | undefined {
  const first = loneArm(branch);
  const siblings = branch.parent?.kind === 'block' ? branch.parent.statements : [];
  const index = siblings.indexOf(branch);
  if (!first || first.init || !loneArm(siblings[index + 1]) || !alwaysExits(first.body)) return undefined;
  const meaning = codeKey(outline, first.body.statements);
  const twinAt = (at: number): Arm | undefined => {
    const arm = loneArm(siblings[at]);
    const isSpeltAlike = arm && arm.inverted === first.inverted && isModifier(arm) === isModifier(first);
    return isSpeltAlike && !arm.init && codeKey(outline, arm.body.statements) === meaning ? arm : undefined;
  };
  if (twinAt(index - 1)) return undefined;
  const arms: [Arm, ...Arm[]] = [first];
  for (let arm = twinAt(index + 1); arm; arm = twinAt(index + arms.length)) arms.push(arm);
  return arms.length > 1 ? arms : undefined;
}
