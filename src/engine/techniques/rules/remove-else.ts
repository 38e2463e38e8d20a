import type { Subject } from '../../language/subject';
import type { Refusal, Technique } from '../../language/technique';
import { partsOf } from '../../outline/branches';
import type { Block, Branch, Else } from '../../outline/nodes';
import { bare } from '../../outline/walk';
import { Editor } from '../../rewrite/editor';
import { hasControlFlow, lengthOf } from '../../rewrite/flow/block-text';
import { hostOf } from '../../rewrite/flow/flatten';
import { stepOver, type Outcome } from '../../rewrite/step';
import { conditionsOf, lineOf, quoted } from '../../rewrite/wording';
import { alwaysExits } from '../../semantics/exits';
import { isOneOf } from '../../text/collections';
import { counted } from '../../text/prose';

export const removeElse: Technique<'remove-else'> = {
  id: 'remove-else',
  title: 'Remove the else',
  confidence: 'auto-apply',
  explanation:
    'When every arm before an `else` returns, throws or jumps away, the `else` says nothing that the exit has not said. Without it the early cases read as guards, and the main path loses a level.',
  notWhen:
    'Its names would clash outside it, or the arms are short parallel cases that read best side by side.',
  example: {
    language: 'javascript',
    before: `function initials(name) {
  if (name === '') {
    return '?';
  } else {
    const words = name.split(' ');
    const letters = words.map((word) => word[0]);
    return letters.join('');
  }
}
`,
    after: `function initials(name) {
  if (name === '') {
    return '?';
  }
  const words = name.split(' ');
  const letters = words.map((word) => word[0]);
  return letters.join('');
}
`,
  },
  runs: 'repeated',
  stage: 'remove',
  flattens: true,
  tidies: true,
  propose: (subject, { isTidying = false }) =>
    stepOver(subject, ['branch'], (_, branch) => consider(subject, branch, isTidying)),
};

function consider(subject: Subject, branch: Branch, isTidying: boolean): Outcome {
  if (!branch.otherwise) return undefined;
  const { arms, otherwise } = branch;
  const { statements } = otherwise.body;
  if (statements.every((statement) => subject.language.flow.isFiller?.(statement))) return undefined;
  if (!arms.every(({ body }) => alwaysExits(body)) || !hostOf(subject, branch)) return undefined;
  if (!(isTidying && allAnswer(branch)) && areParallel(subject, branch, otherwise))
    return sideBySide(subject, branch);

  const conditions =
    arms.length > 2
      ? `All ${arms.length} arms`
      : `The ${arms.length > 1 ? 'arms' : 'arm'} for ${conditionsOf(subject, arms)}`;
  const length = lengthOf(subject.outline, statements);
  const summary = `${conditions} (${lineOf(subject, branch)}) always ${arms.length > 1 ? 'leave' : 'leaves'}, so the \`else\` on ${lineOf(subject, otherwise)} can go and its ${counted(length, 'line')} can move out a level.`;
  return new Editor(subject)
    .flatten({ branch, main: otherwise, guardBodies: arms.map(() => ({})) })
    .offer(summary);
}

function allAnswer(branch: Branch): boolean {
  return partsOf(branch).every(({ body }) => {
    const last = body.statements.at(-1);
    return last?.kind === 'exit' && isOneOf(last.form, 'return', 'throw', 'panic');
  });
}

/** A short `else` after an arm with decisions of its own is the business of `guard-clause`. */
function sideBySide(subject: Subject, { arms }: Branch): Refusal | undefined {
  if (arms.some(({ body }) => hasControlFlow(body.statements))) return undefined;
  return {
    reason: `The arms of the \`if\` on ${quoted(subject, arms[0].condition)} are short parallel cases, which read best side by side.`,
  };
}

/** Each part gives one of several answers of a kind, and the last is no longer than the rest. */
function areParallel({ outline }: Subject, { arms }: Branch, { body }: Else): boolean {
  const last = body.statements.at(-1);
  const form = last?.kind === 'exit' ? last.form : body.tail && 'return';
  const endsAlike = arms.some((arm) => {
    const exit = arm.body.statements.at(-1);
    return exit?.kind !== 'exit' || exit.form === form;
  });
  if (hasControlFlow(body.statements) || (arms.length === 1 && !(form && endsAlike))) return false;
  const longest = Math.max(...arms.map((arm) => lengthOf(outline, arm.body.statements)));
  const length = lengthOf(outline, body.statements);
  const isShort = length <= (arms.length > 1 ? longest : Math.min(longest, 2));
  return body.statements.length === 1 || (isShort && arms.some((arm) => opensAlike(arm.body, body)));
}

/** An arm that only reports and leaves is no parallel to an `else` that sets to work. */
function opensAlike(...blocks: [Block, Block]): boolean {
  const [one, other] = blocks.map(({ statements: [first] }) => first && bare(first).kind);
  return one === other;
}
