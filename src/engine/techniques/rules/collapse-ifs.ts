import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import { isModifier, isPlainIf, loneArm, soleBranch } from '../../outline/branches';
import type { Arm, Block, Branch, Else } from '../../outline/nodes';
import { bare } from '../../outline/walk';
import { Editor } from '../../rewrite/editor';
import { hasControlFlow, lengthOf } from '../../rewrite/flow/block-text';
import { MOST_OPERANDS, operandCount } from '../../rewrite/flow/conditions';
import { earlyExitFor } from '../../rewrite/flow/early-exits';
import { canJoinNested } from '../../rewrite/flow/joins';
import { stepOver, type Outcome } from '../../rewrite/step';
import { conditionsOf, lineOf, quoted } from '../../rewrite/wording';
import { alwaysExits } from '../../semantics/exits';
import { codeKey } from '../../semantics/same-code';
import { code } from '../../text/prose';

import { joinLeaves } from './join-leaves';

export const collapseIfs: Technique<'collapse-ifs'> = {
  id: 'collapse-ifs',
  title: 'Collapse the ifs',
  confidence: 'flag-for-review',
  explanation:
    'An `if` that holds nothing but another `if` is one decision written as two, and so are two checks in a row that leave in the same way. Joining their conditions says it once, as it does where two ways through nested `if`s end alike. An `else` that holds only an `if` becomes an `else if`, and a pyramid with a short `else` at each level becomes a ladder of them.',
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
  flattens: true,
  propose: (subject) => stepOver(subject, ['branch'], consider),
};

function consider(subject: Subject, branch: Branch): Outcome {
  const leaves = joinLeaves(subject, branch);
  if (leaves) return leaves;
  return branch.otherwise
    ? (elseIf(subject, branch, branch.otherwise) ?? turnedToLadder(subject, branch, branch.otherwise))
    : (nested(subject, branch) ?? inARow(subject, branch));
}

/** `else { if … }`. */
function elseIf(subject: Subject, { arms }: Branch, otherwise: Else): Outcome {
  const inner = soleBranch(otherwise.body);
  if (!inner || ![arms[0], inner.arms[0]].every(isPlainIf)) return undefined;
  const word = code(subject.language.printer.words.elseIf);
  if (arms.length === 1 && soleBranch(arms[0].body))
    return {
      reason: `The arms of ${quoted(subject, arms[0].condition)} mirror each other, which an ${word} would hide.`,
    };
  const summary = `The \`else\` on ${lineOf(subject, otherwise)} holds nothing but the test of ${quoted(subject, inner.arms[0].condition)}, so it becomes an ${word}.`;
  return new Editor(subject).chainElse(otherwise, inner).offer(summary);
}

/** `if a { if b { … } else { … } } else { x }`, where `x` cannot leave early: `if !a { x } else if b …`. */
function turnedToLadder(subject: Subject, branch: Branch, otherwise: Else): Outcome {
  const arm = branch.arms.at(-1) ?? branch.arms[0];
  const inner = soleBranch(arm.body);
  if (!inner?.otherwise || !isRung(subject, otherwise.body) || ![arm, inner.arms[0]].every(isPlainIf))
    return undefined;
  const isPyramid = branch.arms.length > 1 || soleBranch(inner.arms[0].body)?.otherwise !== undefined;
  if (!isPyramid || earlyExitFor(subject, branch, otherwise)) return undefined;
  const summary = `The short \`else\` of ${quoted(subject, arm.condition)} (${lineOf(subject, arm)}) goes first, so that the tests inside follow as a ladder of ${code(subject.language.printer.words.elseIf)}s.`;
  return new Editor(subject).turnToLadder(arm, otherwise, inner).offer(summary);
}

const LONGEST_RUNG = 2;

function isRung({ outline }: Subject, { statements }: Block): boolean {
  const length = lengthOf(outline, statements);
  const declares = statements.some(({ kind }) => kind === 'declaration' || kind === 'function');
  return length > 0 && length <= LONGEST_RUNG && !declares && !hasControlFlow(statements);
}

/** `if a { if b { … } }`. */
function nested(subject: Subject, branch: Branch): Outcome {
  const arms = nestedFrom(subject, branch.arms.at(-1) ?? branch.arms[0]);
  if (arms.length === 1) return undefined;
  const summary = `The \`if\` on ${lineOf(subject, arms[0])} holds nothing but another, so ${conditionsOf(subject, arms)} make one condition.`;
  return new Editor(subject).joinNested(arms).offer(summary);
}

/** The arm and those inside it, for as long as their conditions can be joined; the second in any case. */
function nestedFrom(subject: Subject, outer: Arm): [Arm, ...Arm[]] {
  const arms: [Arm, ...Arm[]] = [outer];
  const deeper = (arm: Arm): Arm | undefined => loneArm(soleBranch(arm.body));
  for (let arm = deeper(outer); arm && !arm.init && [outer, arm].every(isPlainIf); arm = deeper(arm)) {
    if (arms.length > 1 && !canJoinNested(subject, [...arms, arm])) break;
    arms.push(arm);
  }
  return arms;
}

/** `if a { return } if b { return }`. */
function inARow(subject: Subject, branch: Branch): Outcome {
  const arms = likeChecksFrom(subject, branch);
  if (!arms) return undefined;
  const [first] = arms;
  const conditions = conditionsOf(subject, arms);
  const tests = arms.map(({ condition }) => bare(condition));
  const operators = new Set(tests.flatMap((test) => (test.kind === 'logical' ? test.operator : [])));
  if (operandCount(tests) > MOST_OPERANDS || operators.size > 1)
    return {
      reason: `The ${arms.length} checks from ${quoted(subject, first.condition)} on read better as a list than as one condition.`,
    };
  return new Editor(subject)
    .joinTwins(arms)
    .refuseIfCommentIsLost(`The checks on ${conditions} are steps with comments of their own.`)
    .offer(
      `The checks on ${conditions} (from ${lineOf(subject, first)}) leave in the same way, so one \`if\` does for them.`,
    );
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
