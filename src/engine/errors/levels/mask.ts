import type { Node } from '../../outline/nodes';
import { findAll } from '../../outline/walk';
import { isLogging } from '../../patterns/logging';
import { code, type Prose } from '../../text/prose';
import type { Draft } from '../drafting';
import { USEFUL_RESPONSE } from '../interview';
import { writeBehind } from '../overrulings';
import { commonResponse, contrastOf, evidenceOf, phraseOf, type Reaction } from '../reactions';
import { RESPONSE_PHRASES } from '../responses';
import { bodyOf } from '../sites';
import { writesData } from '../vocabulary';
import {
  everyCaller,
  holdsForAllCallers,
  noSign,
  overruled,
  STAYS_DISTINCT,
  whereIs,
  type Level,
  type Ruling,
  type Walk,
} from './level';
import { maskedHere } from './masked-here';
import { retryDraft } from './retry';
import { succeeding, withCallersRelieved } from './silence';

export const mask: Level = (walk) => {
  const { response, isSecurity } = walk.condition;
  if (isSecurity) return overruled('security', STAYS_DISTINCT);
  if (response === 'crash') return noSign('The code stops here, so it has found no way to carry on.');
  if (response === 'report' || response === 'sort')
    return noSign(`The code ${RESPONSE_PHRASES[response]}, so someone is meant to know.`);
  return response === 'pass' ? fromCallers(walk) : maskedHere(walk);
};

function fromCallers(walk: Walk): Ruling {
  const { reactions, interview } = walk;
  const common = commonResponse(reactions);
  const evidence = evidenceOf(reactions);
  if (common && isHabit(walk, common)) return { evidence, ...alike(walk, common) };
  const responding = reactions.filter(
    ({ response }) => !['pass', 'unknown', 'ignore', 'log', 'crash'].includes(response),
  );
  if (responding.length)
    return {
      outcome: 'FAIL',
      evidence,
      reason: `A caller has a response of its own: ${contrastOf(responding)}.`,
    };

  // The question is put at the last level, so that it holds nothing up. Its answer counts here.
  const matters = interview.ask(...USEFUL_RESPONSE);
  if (matters) return { outcome: 'FAIL', reason: 'You say that a caller could respond to it.' };
  if (matters === false)
    return (
      dataLoss(walk) ?? {
        outcome: 'PASS',
        reason: 'You say that no caller could respond to it.',
        draft: draftFor(walk),
      }
    );
  const unseen = 'No caller is in view, so nothing shows that all would retry, default or ignore it alike.';
  return {
    ...noSign(
      reactions.length ? `Callers do not all retry, default or ignore it: ${contrastOf(reactions)}.` : unseen,
    ),
    evidence,
  };
}

/** Two calls that happen to drop an error say little about the callers out of view. */
function isHabit(walk: Walk, { response }: Reaction): boolean {
  const { reactions, callers } = walk;
  if (reactions.length < 2 || !['ignore', 'log', 'default', 'retry'].includes(response)) return false;
  if (!reactions.every(expectsIt)) return false;
  if (callers.blindSpot && response === 'ignore' && reactions.length < 3) return false;
  return response === 'retry' || succeeding(walk) !== undefined;
}

/** A result that is just dropped may be an oversight, and a handler for every type and much code says nothing of this error. */
function expectsIt({ handler, singlesOut }: Reaction): boolean {
  // In `value, _ := f()` the caller counts on the value, so it takes the error to be impossible.
  if (!handler || (handler.onlyIfFallible && handler.does === 'ignore' && keepsValue(handler.node)))
    return false;
  return singlesOut || !handler.types.length || handler.source?.children.length === 1;
}

function keepsValue(node: Node): boolean {
  return findAll(node, 'name').some(({ access, text }) => access !== 'read' && text !== '_');
}

function dataLoss(walk: Walk): Ruling | undefined {
  const write =
    writeBehind(walk.condition.catches, walk.subject) ??
    (writesData(walk.subject.fn.name) && code(walk.subject.fn.name));
  return write
    ? overruled(
        'data-loss',
        `${write} stores or sends data, which would be lost silently if its failure were hidden.`,
      )
    : undefined;
}

function alike(walk: Walk, common: Reaction): Ruling {
  const sign: Prose = `${everyCaller(walk)} ${phraseOf(common)}`;
  const loss = common.response === 'retry' ? undefined : dataLoss(walk);
  if (loss) return loss;
  const holds = holdsForAllCallers(walk);
  if (holds === undefined) return { outcome: 'OPEN', reason: `${sign}, but ${walk.callers.blindSpot}.` };
  if (!holds) return { outcome: 'FAIL', reason: 'You say that other callers respond differently.' };
  const draft = common.response === 'retry' ? retryDraft(walk, common) : draftFor(walk, common);
  return {
    outcome: 'PASS',
    reason: `${sign}, so ${code(walk.subject.fn.name)} can do that once, for all of them.`,
    draft,
  };
}

function logsIt({ handler, outline }: Reaction): boolean {
  return Boolean(handler && bodyOf(handler)?.statements.some((node) => isLogging(node, outline)));
}

function draftFor(walk: Walk, common?: Reaction): Draft | undefined {
  const { subject, condition } = walk;
  const edits = succeeding(walk, common?.fallback);
  const result = common?.fallback ? `gives ${code(common.fallback)}` : 'returns as if all were well';
  const summary = `Behaviour changes: ${code(subject.fn.name)} ${result} where it used to fail (${whereIs(walk)}).`;
  const leftAtOnce = walk.reactions.some(
    ({ handler }) => handler && bodyOf(handler)?.statements.some(({ kind }) => kind === 'exit'),
  );
  const todo = [
    ...(walk.reactions.some(logsIt) ? [`The callers logged it: log it here, once (${whereIs(walk)}).`] : []),
    ...(leftAtOnce
      ? ['Some handlers left their function or loop at once. Check the code that now runs after those calls.']
      : []),
    ...(common?.fallback || !condition.raises.length
      ? []
      : ['Check that the result that it now gives suits every caller.']),
  ];
  return edits && withCallersRelieved(walk, { title: 'Mask the error here', summary, edits, todo });
}
