import { usesOf } from '../../semantics/state';
import type { Prose } from '../../text/prose';
import { contains } from '../../text/span';
import { USEFUL_RESPONSE } from '../interview';
import type { Raise } from '../raises';
import { commonResponse, contrastOf, evidenceOf, phraseOf } from '../reactions';
import { RESPONSE_PHRASES } from '../responses';
import { marksBug, stopsOnRequest } from './crash';
import { everyCaller, whereIs, type Level, type Ruling, type Walk } from './level';

const pass = (reason: Prose): Ruling => ({ outcome: 'PASS', reason });

/** It is raised on a test of the arguments alone. */
function rejectsArgument({ guard, type }: Raise, { subject }: Walk): boolean {
  if (!guard || !subject.language.spellings.misuseError(type)) return false;
  const names = subject.fn.parameters.flatMap(({ isSelf, names }) => (isSelf ? [] : names));
  return names.some((name) => usesOf(subject.outline, name).some((use) => contains(guard.condition, use)));
}

/** The reasons to expose that do not rest on the callers. */
function ownReason(walk: Walk): Prose | undefined {
  const { response, isSecurity, raises } = walk.condition;
  if (isSecurity) return 'Security errors stay as they are, each distinct, for the audit trail.';
  if (stopsOnRequest(walk)) return 'It stops the program only for callers that ask for that.';
  if (response === 'crash') return 'It marks a bug, and a bug should fail fast and loudly.';
  if (response !== 'pass')
    return `The code ${RESPONSE_PHRASES[response]} (${whereIs(walk)}), and no simpler level fits.`;
  if (raises.length && marksBug(walk))
    return 'It marks a case that the code does not provide for, which should fail fast and loudly.';
  const isMisuse = raises.length > 0 && raises.every((raise) => rejectsArgument(raise, walk));
  return isMisuse
    ? 'It turns away a bad argument. That is the caller’s mistake, and should fail fast.'
    : undefined;
}

export const expose: Level = (walk) => {
  const { reactions, callers, interview } = walk;
  const reason = ownReason(walk);
  if (reason) return pass(reason);
  const evidence = evidenceOf(reactions);
  const known = reactions.filter(({ response }) => response !== 'unknown');
  const common = commonResponse(known);
  if (known.length && !common)
    return { ...pass(`Callers respond differently: ${contrastOf(known)}.`), evidence };
  // Callers out of view may do anything, so only one that asks for this very error settles it then.
  const isSettled = callers.blindSpot ? common?.singlesOut : known.length === reactions.length;
  if (common && isSettled && common.response !== 'ignore')
    return { ...pass(`${everyCaller(walk)} ${phraseOf(common)}, so nothing simpler fits here.`), evidence };
  if (interview.answered.length)
    return pass('By your answers, no simpler level fits, so callers have to be told.');
  interview.ask(...USEFUL_RESPONSE);
  const unseen =
    callers.blindSpot && reactions.length
      ? `What all its callers do cannot be seen: ${callers.blindSpot}.`
      : 'Nothing in view shows what callers do with it.';
  return {
    outcome: 'OPEN',
    isIdle: true,
    evidence,
    reason: `It goes to the caller, and nothing here argues against that. ${unseen}`,
  };
};
