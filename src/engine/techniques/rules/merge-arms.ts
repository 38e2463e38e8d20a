import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Arm, Branch, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { endOf, keepsComments } from '../../rewrite/flow/block-text';
import { mergeCases } from '../../rewrite/flow/cases';
import { followedBy, joinedCondition, objectionToJoining } from '../../rewrite/flow/conditions';
import { exactStep, type Outcome } from '../../rewrite/flow/sites';
import { bestCommented, fitsEnd } from '../../rewrite/flow/twins';
import { lineOf, quoted } from '../../rewrite/wording';
import { codeKey } from '../../semantics/same-code';
import { listOf } from '../../text/prose';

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
  propose: (subject) => exactStep(subject, consider),
};

function consider(subject: Subject, node: Node): Outcome {
  if (node.kind === 'switch') return mergeCases(subject, node);
  return node.kind === 'branch' && node.arms.length > 1 ? mergeConditions(subject, node) : undefined;
}

function mergeConditions(subject: Subject, { arms }: Branch): Outcome {
  const meanings = arms.map(({ body }) =>
    body.statements.length ? codeKey(subject.outline, body.statements) : undefined,
  );
  let refusal: Outcome;
  for (const [index, first] of arms.entries()) {
    const meaning = meanings[index];
    if (!meaning || meanings[index - 1] === meaning) continue;
    const end = meanings.findIndex((other, at) => at > index && other !== meaning);
    const twins = arms.slice(index + 1, end < 0 ? undefined : end);
    const distant = arms[meanings.indexOf(meaning, index + 1)];
    const outcome = twins.length
      ? mergeRun(subject, [first, ...twins])
      : distant && keptApart(subject, first, distant);
    if (typeof outcome === 'object') return outcome;
    refusal ??= outcome;
  }
  return refusal;
}

function keptApart(subject: Subject, first: Arm, second: Arm): Outcome {
  return `The arms for ${quoted(subject, first.condition)} and ${quoted(subject, second.condition)} are the same, but a test between them has to come before the second.`;
}

function mergeRun(subject: Subject, arms: [Arm, ...Arm[]]): Outcome {
  const { outline } = subject;
  const [first, ...rest] = arms;
  const last = rest.at(-1) ?? first;
  if (rest.some(({ init }) => init)) return undefined;
  const conditions = listOf(arms.map(({ condition }) => quoted(subject, condition)));
  const spans = arms.map((arm) => ({ start: arm.condition.end, end: endOf(outline, arm) }));
  const kept = bestCommented(subject, spans, conditions);
  if (typeof kept === 'string') return kept;
  const condition = objectionToJoining(subject, arms, first.body) ?? joinedCondition(subject, arms, 'or');
  if (typeof condition === 'string') return condition;
  if (!fitsEnd(outline, arms, kept)) return undefined;

  const edit = {
    start: condition.start,
    end: endOf(outline, last),
    text: followedBy(condition.text, textOf(outline, kept)),
  };
  if (!keepsComments(outline, edit)) return `The arms for ${conditions} each have a comment of their own.`;
  const summary = `The arms for ${conditions} (from ${lineOf(subject, first)}) have the same body, so one arm does for them.`;
  return { edits: [edit], span: edit, summary };
}
