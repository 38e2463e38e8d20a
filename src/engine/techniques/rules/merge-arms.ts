import type { Subject } from '../../language/subject';
import type { Refusal, Technique } from '../../language/technique';
import type { Branch, Switch } from '../../outline/nodes';
import { Editor } from '../../rewrite/editor';
import type { Arms } from '../../rewrite/flow/joins';
import { firstChange, stepOver, type Outcome } from '../../rewrite/step';
import { conditionsOf, lineOf } from '../../rewrite/wording';
import { codeKey } from '../../semantics/same-code';
import { mergeCases } from './merge-cases';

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
  evidence: { test: 'duplication', pattern: 'arms that agree', fault: 'has arms that agree' },
  propose: (subject) => stepOver(subject, ['branch', 'switch'], consider),
};

function consider(subject: Subject, node: Branch | Switch): Outcome {
  if (node.kind === 'switch') return mergeCases(subject, node);
  return node.arms.length > 1 ? mergeConditions(subject, node) : undefined;
}

function mergeConditions(subject: Subject, { arms }: Branch): Outcome {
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
      : distant && keptApart(subject, [first, distant]);
  });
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
