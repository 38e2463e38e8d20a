import { textOf } from '../../outline/outline';
import { stacked } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { atRange, code, type Prose } from '../../text/prose';
import { placeOf } from '../callers';
import { someOf } from '../conditions';
import type { Draft } from '../drafting';
import type { Requirement } from '../model';
import { payloadPast } from '../overrulings';
import { evidenceOf, phraseOf, type Reaction } from '../reactions';
import type { Clamp, Sign } from '../signs';
import {
  everyCaller,
  noSign,
  overruled,
  STAYS_DISTINCT,
  whereIs,
  type Level,
  type Ruling,
  type Walk,
} from './level';
import { inPlaceOf, succeeding, successOf, withCallersRelieved } from './silence';

type StateSign = Exclude<Sign, { kind: 'cannot-fail' }>;

/** The state that counts as an error today, and what the function would mean without it. */
function wording(sign: StateSign): { state: Prose; meaning: Prose } {
  if (sign.kind === 'empty')
    return { state: `${code(sign.parameter)} is empty`, meaning: 'do the work for each item there is' };
  if (sign.kind === 'range')
    return {
      state: sign.clamps
        .map(({ parameter, side, bound }) => `${code(parameter)} is ${side} ${code(bound)}`)
        .join(' or '),
      meaning: 'give as much as there is',
    };
  return sign.kind === 'absent'
    ? { state: 'the thing to remove is already gone', meaning: 'make sure it is gone' }
    : { state: 'the thing to create is already there', meaning: 'make sure it is there' };
}

const isUnmoved = ({ response }: Reaction): boolean => response === 'ignore' || response === 'log';

export const defineOut: Level = (walk) => {
  const { sign, isSecurity, response } = walk.condition;
  if (isSecurity) return overruled('security', STAYS_DISTINCT);
  if (!sign)
    return noSign(
      'It is not about removing what is absent, creating what exists, an empty input or a range to clamp.',
    );
  if (sign.kind === 'cannot-fail') return deadCheck(walk, sign);
  const { state } = wording(sign);
  if (response === 'ignore' || response === 'log')
    return {
      outcome: 'PASS',
      reason: `It is defined out already: when ${state}, the code carries on (${whereIs(walk)}).`,
    };
  if ((response !== 'pass' && response !== 'report') || !editsFor(walk, sign))
    return noSign(`The code has a use of its own for knowing that ${state}.`);
  return dataLoss(walk, sign) ?? detectedByCaller(walk) ?? weigh(walk, sign);
};

function deadCheck(walk: Walk, { earlier }: Extract<Sign, { kind: 'cannot-fail' }>): Ruling {
  const { outline } = walk.subject;
  const [raise] = walk.condition.raises;
  const branch = raise?.guard?.parent;
  const first = atRange(outline.lines.rangeOf(earlier.condition));
  const reason = `The check cannot fail: ${first} has already left on ${code(textOf(outline, earlier.condition))}, and nothing has changed since.`;
  const edits = branch && new Editor(walk.subject).discard(branch).finishDraft();
  const draft = edits && {
    title: 'Remove the check that cannot fail',
    summary: `The second check goes. Callers see no change, because ${first} catches the case first.`,
    edits,
    sites: [branch],
    todo: ['If the second check was meant to test something else, mend it instead.'],
    raises: { before: 1, after: 0 },
  };
  return { outcome: 'PASS', reason, evidence: [placeOf(outline, earlier)], draft };
}

function dataLoss({ subject, condition }: Walk, sign: StateSign): Ruling | undefined {
  const guard = condition.raises[0]?.guard;
  const payload = sign.kind === 'present' && guard && payloadPast(guard, subject);
  return payload
    ? overruled(
        'data-loss',
        `Succeeding when it is already there would silently throw away the new ${code(payload)}.`,
      )
    : undefined;
}

function detectedByCaller({ reactions }: Walk): Ruling | undefined {
  const detecting = reactions.filter(
    (reaction) => reaction.singlesOut && !isUnmoved(reaction) && reaction.response !== 'default',
  );
  const [first] = detecting;
  if (!first) return undefined;
  const reason = `A caller needs to detect it: ${code(first.fn.name)} singles it out and ${phraseOf(first)}.`;
  return { outcome: 'FAIL', reason, evidence: evidenceOf(detecting) };
}

/** The three yeses, each from the code where it shows, else from the user, one question at a time. */
function threeYeses(walk: Walk, state: Prose): Requirement[] {
  const { reactions, callers, interview, condition, subject } = walk;
  const allUnmoved = reactions.length > 0 && reactions.every(isUnmoved);
  const guard = condition.raises[0]?.guard;
  const shown =
    (basis: Prose | false | undefined, topic: string, question: Prose) => (): Omit<Requirement, 'text'> => {
      if (basis) return { holds: true, basis };
      const holds = interview.ask(topic, question);
      return holds === undefined ? {} : { holds, basis: 'Your answer.' };
    };
  const yeses: [Prose, () => Omit<Requirement, 'text'>][] = [
    [
      'The caller can go on sensibly',
      shown(
        allUnmoved && !callers.blindSpot && `${everyCaller(walk)} already does.`,
        'carry-on',
        `Could every caller carry on without being told that ${state}?`,
      ),
    ],
    [
      'The state arises in normal use',
      shown(
        allUnmoved && reactions.some(({ handler }) => handler) && 'Callers are written to expect it.',
        'normal-use',
        `Does it happen in normal use that ${state}, and not only through a bug?`,
      ),
    ],
    [
      'It can still be detected some other way',
      shown(
        guard &&
          `The test ${code(textOf(subject.outline, guard.condition))} still tells, for anyone who asks.`,
        'detectable',
        `Could a caller that cares still find out some other way that ${state}?`,
      ),
    ],
  ];
  let isSettled = true;
  return yeses.map(([text, decide]) => {
    const requirement = { text, ...(isSettled && decide()) };
    isSettled = requirement.holds === true;
    return requirement;
  });
}

function weigh(walk: Walk, sign: StateSign): Ruling {
  const { state, meaning } = wording(sign);
  const name = code(walk.subject.fn.name);
  const requirements = threeYeses(walk, state);
  const shared = { requirements, evidence: evidenceOf(walk.reactions) };
  const unmet = requirements.find(({ holds }) => !holds);
  if (unmet?.holds === false)
    return {
      ...shared,
      outcome: 'FAIL',
      reason: `You answered no to “${unmet.text.toLowerCase()}”, so it must fail fast.`,
    };
  const idea = `If ${name} meant “${meaning}”, it would be no error that ${state}.`;
  if (unmet) return { ...shared, outcome: 'OPEN', reason: idea };
  return {
    ...shared,
    outcome: 'PASS',
    reason: `${idea} Nobody needs to detect it.`,
    draft: draftFor(walk, sign),
  };
}

function draftFor(walk: Walk, sign: StateSign): Draft | undefined {
  const edits = editsFor(walk, sign);
  const { state, meaning } = wording(sign);
  const name = code(walk.subject.fn.name);
  const outcome =
    sign.kind === 'range'
      ? `uses ${sign.clamps.length > 1 ? 'that bound' : code(sign.clamps[0].bound)}`
      : 'succeeds';
  const summary = `Behaviour changes: when ${state}, ${name} ${outcome} where it used to fail. It now means “${meaning}”.`;
  const todo =
    sign.kind === 'range'
      ? [`Check that ${someOf(sign.clamps.map(({ parameter }) => parameter))} may be assigned to.`]
      : [];
  return edits && withCallersRelieved(walk, { title: 'Define the error out', summary, edits, todo });
}

/** The guard once for each of its tests, with an assignment where it raised. */
function clamping({ subject, condition }: Walk, clamps: Clamp[]): Draft['edits'] | undefined {
  const [raise, ...more] = condition.raises;
  const guard = raise?.guard;
  if (!raise || !guard || more.length) return undefined;
  const inOrder = clamps.toSorted((a, b) => a.test.start - b.test.start);
  const editor = new Editor(subject);
  const guards = inOrder.map(({ test, parameter, bound }) => {
    const changes = inPlaceOf(subject, raise.node, [`${parameter} = ${bound}`]);
    return editor.copy(guard, changes.overwrite(guard.condition, editor.copy(test)));
  });
  return editor.overwrite(guard, stacked(guards)).finishDraft();
}

function editsFor(walk: Walk, sign: StateSign): Draft['edits'] | undefined {
  const { subject, condition } = walk;
  if (sign.kind === 'range') return clamping(walk, sign.clamps);
  const branch = condition.raises[0]?.guard?.parent;
  if (sign.kind === 'empty' && branch?.children.length === 1)
    return new Editor(subject).discard(branch).finishDraft();
  return succeeding(walk, successOf(subject));
}
