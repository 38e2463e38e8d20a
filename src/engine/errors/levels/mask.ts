import { isReturnOfValue, statementsAfter } from '../../outline/exits';
import { textOf } from '../../outline/outline';
import { ancestors, enclosing, findAll, unitAround } from '../../outline/walk';
import { code, type Prose } from '../../text/prose';
import { planToJoin } from '../join/plan';
import type { Draft } from '../drafting';
import { saveBehind, writeBehind } from '../overrulings';
import { commonResponse, contrastOf, evidenceOf, phraseOf, type Reaction } from '../reactions';
import { fallbackOf, isLogging, isSilent, RESPONSE_PHRASES } from '../responses';
import { bodyOf, takesAll, type Catch } from '../sites';
import { saysStorageFailed, tidiesUp, writesData } from '../vocabulary';
import { copiesOf, differentRetries } from './aggregate';
import { retryDraft } from './retry';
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
import { succeeding, withCallersRelieved } from './silence';

export const USEFUL_RESPONSE = [
  'useful-response',
  'Could any caller do something useful about this error?',
] as const;

export const mask: Level = (walk) => {
  const { response, isSecurity } = walk.condition;
  if (isSecurity) return overruled('security', STAYS_DISTINCT);
  if (response === 'crash') return noSign('The code stops here, so it has found no way to carry on.');
  if (response === 'report' || response === 'sort')
    return noSign(`The code ${RESPONSE_PHRASES[response]}, so someone is meant to know.`);
  return response === 'pass' ? fromCallers(walk) : inForce(walk);
};

/** The function deals with it already. What is left to ask is whether that hides too much. */
function inForce(walk: Walk): Ruling {
  const { subject, condition } = walk;
  const { outline } = subject;
  const { catches, response } = condition;
  const broad = catches.filter((site) => takesAll(site, outline) || site.types.some(saysStorageFailed));
  const loss = lostWrite(
    walk,
    broad.filter((site) => !isLastResort(site)),
  );
  if (loss) return loss;
  const blind = catches.filter(
    (site) => isSilent(site, outline) && takesAll(site, outline) && !speaksForItself(site),
  );
  if (blind.length) return swallowed(walk, blind);
  if (canJoin(walk)) return noSign('It is dealt with here already, but once in each handler.');
  const fallback = catches[0] && response === 'default' && fallbackOf(catches[0], outline);
  return maskedAlready(
    walk,
    fallback ? `falls back to ${code(textOf(outline, fallback))}` : RESPONSE_PHRASES[response],
  );
}

function canJoin(walk: Walk): boolean {
  return (walk.condition.isRepeated && planToJoin(walk) !== undefined) || copiesOf(walk).length > 0;
}

/** A write whose failure leaves no trace is a fault. One that is logged or remarked on may be meant. */
function lostWrite(walk: Walk, sites: Catch[]): Ruling | undefined {
  const { subject, condition, interview } = walk;
  const fault = (reason: Prose): Ruling => ({ ...overruled('data-loss', reason), isInForce: true });
  const silent = sites.filter((site) => site.onlyIfFallible || isSilent(site, subject.outline));
  const write = writeBehind(silent, subject);
  if (write)
    return fault(
      `If ${write} fails, its error is dropped (${whereIs(walk, silent)}) and the data is lost without a trace. Report it, or pass it on.`,
    );
  const save = ['ignore', 'log'].includes(condition.response) && !canJoin(walk) && saveBehind(sites, subject);
  if (!save) return undefined;
  const sign = `If ${save} fails, the code carries on (${whereIs(walk, sites)}), and its caller believes that the data was kept.`;
  const mayBeLost = interview.ask('may-be-lost', 'Is it acceptable to lose this data?');
  if (mayBeLost === undefined) return { ...overruled('data-loss', sign), outcome: 'OPEN' };
  return mayBeLost ? undefined : fault(`${sign} You say that it must not be lost, so pass the error on.`);
}

function swallowed(walk: Walk, sites: Catch[]): Ruling {
  const swallows = `An empty handler (${whereIs(walk, sites)}) takes every error and does not say why.`;
  const matters = walk.interview.ask(...USEFUL_RESPONSE);
  if (matters === undefined) return { outcome: 'OPEN', reason: swallows };
  return matters
    ? {
        outcome: 'FAIL',
        isInForce: true,
        reason: `${swallows} You say that a caller could respond, so pass it on.`,
      }
    : { outcome: 'PASS', reason: `${swallows} You say that no caller could respond: put that in a comment.` };
}

/** Inside another handler, what is written is the report of a failure, and not the data. */
function isLastResort({ home }: Catch): boolean {
  return home !== undefined && enclosing(home, 'handler') !== undefined;
}

/** The code only tidies up, or is a first attempt with another way below it. */
function speaksForItself({ source, home }: Catch): boolean {
  const calls = source ? findAll(source, 'call') : [];
  if (calls.length && calls.every(({ name }) => tidiesUp(name))) return true;
  if (home?.kind !== 'try') return false;
  const hasOtherWay = [home, ...ancestors(home)].some(
    (node) =>
      node.parent?.kind === 'block' && unitAround(node) === unitAround(home) && statementsAfter(node).length,
  );
  return home.otherwise !== undefined || (hasOtherWay && findAll(home.body, 'exit').some(isReturnOfValue));
}

function maskedAlready(walk: Walk, does: Prose): Ruling {
  const reason = `It is masked already: the code ${does} (${whereIs(walk)}), so no caller has an error to handle.`;
  const apart = differentRetries(walk);
  return { ...apart, outcome: 'PASS', reason: apart ? `${reason} ${apart.reason}` : reason };
}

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
  if (!handler) return false;
  return singlesOut || !handler.types.length || handler.source?.children.length === 1;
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
