import type { Subject } from '../../language/subject';
import { isRefusal, type Refusal, type Technique } from '../../language/technique';
import { isPlainIf } from '../../outline/branches';
import type { Arm, Branch, Switch } from '../../outline/nodes';
import { commentsIn } from '../../outline/tokens';
import { assumptionsForExclusion } from '../../patterns/exclusion';
import { Editor } from '../../rewrite/editor';
import { withoutPart } from '../../rewrite/flow/arms';
import { endOf, lengthOf } from '../../rewrite/flow/block-text';
import { declaredBy } from '../../rewrite/flow/clashes';
import { joinedCondition } from '../../rewrite/flow/conditions';
import type { Arms } from '../../rewrite/flow/joins';
import { firstChange, stepOver, type Outcome } from '../../rewrite/step';
import { conditionsOf, lineOf } from '../../rewrite/wording';
import { codeKey } from '../../semantics/same-code';
import { mergeCases, TABLE_ROWS } from './merge-cases';

export const mergeArms: Technique<'merge-arms'> = {
  id: 'merge-arms',
  title: 'Merge the arms',
  confidence: 'suggest',
  explanation:
    'Two arms with the same body make the reader compare them line by line to find that they do not differ, and the next change may reach only one. One arm with both labels, or both conditions, says that they are the same case.',
  notWhen:
    'An arm between them could match the same value, they bind different things, or their comments say that they will diverge.',
  example: {
    language: 'rust',
    before: `fn opens(day: Day) -> u8 {
    match day {
        Day::Saturday => 10,
        Day::Sunday => 10,
        _ => 8,
    }
}
`,
    after: `fn opens(day: Day) -> u8 {
    match day {
        Day::Saturday | Day::Sunday => 10,
        _ => 8,
    }
}
`,
  },
  runs: 'repeated',
  stage: 'remove',
  remedies: ['duplication'],
  propose: (subject) => stepOver(subject, ['branch', 'switch'], consider),
};

function consider(subject: Subject, node: Branch | Switch): Outcome {
  if (node.kind === 'switch') return mergeCases(subject, node);
  return node.arms.length > 1 ? mergeConditions(subject, node) : undefined;
}

function mergeConditions(subject: Subject, branch: Branch): Outcome {
  const { arms } = branch;
  const meanings = arms.map(({ body }) =>
    body.statements.length ? codeKey(subject.outline, body.statements) : undefined,
  );
  return firstChange(arms.entries(), ([index, first]) => {
    const meaning = meanings[index];
    if (!meaning || meanings[index - 1] === meaning) return undefined;
    const end = meanings.findIndex((other, at) => at > index && other !== meaning);
    const twins = arms.slice(index + 1, end < 0 ? undefined : end);
    const distant = arms[meanings.indexOf(meaning, index + 1)];
    return twins.length
      ? mergeRun(subject, [first, ...twins])
      : distant && mergeApart(subject, branch, first, distant);
  });
}

/** A later arm can move up past those that cannot apply when it does. */
function mergeApart(subject: Subject, branch: Branch, first: Arm, twin: Arm): Outcome {
  const { outline } = subject;
  const { arms } = branch;
  const between = arms.slice(arms.indexOf(first) + 1, arms.indexOf(twin));
  const isTable = arms.length >= TABLE_ROWS && lengthOf(outline, first.body.statements) === 1;
  if (isTable || !isPlainIf(first) || declaredBy(first.condition).length) return undefined;
  const assumes = assumptionsForExclusion(subject, twin, between);
  if (!assumes) return keptApart(subject, [first, twin]);
  const conditions = conditionsOf(subject, [first, twin]);
  if (commentsIn(outline, { start: between.at(-1)?.end ?? twin.start, end: endOf(outline, twin) }).length)
    return { reason: `The arms for ${conditions} are the same, but the second has a comment of its own.` };
  const [joined, gone] = [
    joinedCondition(subject, [first, twin], 'or', first.body),
    withoutPart(subject, branch, twin),
  ];
  if (isRefusal(joined)) return joined;
  const summary = `The arms for ${conditions} (from ${lineOf(subject, first)}) have the same body, and no test between them can hold with the second, so one arm does for them.`;
  return gone && { edits: [joined, gone], summary, span: branch, assumes };
}

function keptApart(subject: Subject, arms: Arms): Refusal {
  return {
    reason: `The arms for ${conditionsOf(subject, arms)} are the same, but a test between them has to come before the second.`,
  };
}

function mergeRun(subject: Subject, arms: Arms): Outcome {
  if (arms.slice(1).some(({ init }) => init)) return undefined;
  const conditions = conditionsOf(subject, arms);
  return new Editor(subject)
    .joinTwins(arms)
    .refuseIfCommentIsLost(`The arms for ${conditions} each have a comment of their own.`)
    .offer(
      `The arms for ${conditions} (from ${lineOf(subject, arms[0])}) have the same body, so one arm does for them.`,
    );
}
