// Errors that the function masks itself, and whether that hides too much.
import { spellingsFor } from '../../language/language';
import type { Subject } from '../../language/subject';
import type { Node, Try } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { ancestors, enclosing, findAll, someNode, unitAround } from '../../outline/walk';
import { alwaysExits, isReturnOfValue, statementsAfter } from '../../semantics/exits';
import { scopesOf } from '../../semantics/scopes';
import { code, type Prose } from '../../text/prose';
import { USEFUL_RESPONSE } from '../interview';
import { planToJoin } from '../join/plan';
import { saveBehind, writeBehind } from '../overrulings';
import { fallbackOf, isSilent, RESPONSE_PHRASES } from '../responses';
import { bodyOf, takesAll, type Catch } from '../sites';
import { clearsAway, keepsData, onlyReads, tidiesUp, writesData } from '../vocabulary';
import { copiesOf, differentRetries } from './aggregate';
import { noSign, overruled, whereIs, type Ruling, type Walk } from './level';

/** In lines. */
const SHORT_ATTEMPT = 10;

export function maskedHere(walk: Walk): Ruling {
  const { subject, condition } = walk;
  const { outline } = subject;
  const { catches, response } = condition;
  const broad = catches.filter(
    (site) => takesAll(site, outline) || site.types.some(subject.language.spellings.storageError),
  );
  const loss = lostWrite(
    walk,
    broad.filter((site) => !isLastResort(site)),
  );
  if (loss) return loss;
  const blind = catches.filter(
    (site) =>
      isSilent(site, outline) &&
      takesAll(site, outline) &&
      !speaksForItself(site, outline) &&
      !isLastResort(site),
  );
  if (blind.length) return swallowed(walk, blind);
  const hiding = catches.filter((site) => hidesEverything(walk, site));
  if (hiding.length && !canJoin(walk)) return swallowedWhole(walk, hiding);
  if (canJoin(walk)) return noSign('It is dealt with here already, but once in each handler.');
  if (response === 'recover' && !catches.every(makesGood))
    return noSign('The handler hands over to other code, so nothing here shows that the error is made good.');
  const fallback = catches[0] && response === 'default' && fallbackOf(catches[0], outline);
  return maskedAlready(
    walk,
    fallback ? `falls back to ${code(textOf(outline, fallback))}` : RESPONSE_PHRASES[response],
  );
}

/** It gives a result in place of the one that failed, or sets one. */
function makesGood(site: Catch): boolean {
  const body = bodyOf(site);
  const givesValue = (node: Node): boolean =>
    isReturnOfValue(node) || node.kind === 'assignment' || node.kind === 'import';
  return body !== undefined && (body.tail !== undefined || someNode(body, givesValue));
}

function canJoin(walk: Walk): boolean {
  return (walk.condition.isRepeated && planToJoin(walk) !== undefined) || copiesOf(walk).length > 0;
}

/** A write whose failure leaves no trace is a fault. One that is logged or remarked on may be meant. */
function lostWrite(walk: Walk, sites: Catch[]): Ruling | undefined {
  const { subject, condition, interview } = walk;
  const fault = (reason: Prose): Ruling => ({ ...overruled('data-loss', reason), isInForce: true });
  const silent = sites.filter((site) => site.onlyIfFallible || isSilent(site, subject.outline));
  const write = writeBehind(
    silent.filter((site) => isThereToWrite(site, subject)),
    subject,
  );
  if (write)
    return fault(
      `If ${write} fails, its error is dropped (${whereIs(walk, silent)}) and the data is lost without a trace. Report it, or pass it on.`,
    );
  const carryOn = sites.filter(
    ({ does }) => keepsData(subject.fn.name) || typeof does === 'string' || !alwaysExits(does),
  );
  const save =
    ['ignore', 'log'].includes(condition.response) && !canJoin(walk) && saveBehind(carryOn, subject);
  if (!save) return undefined;
  const sign = `If ${save} fails, the code carries on (${whereIs(walk, carryOn)}), and its caller believes that the data was kept.`;
  const mayBeLost = interview.ask('may-be-lost', 'Is it acceptable to lose this data?');
  if (mayBeLost === undefined) return { ...overruled('data-loss', sign), outcome: 'OPEN' };
  return mayBeLost ? undefined : fault(`${sign} You say that it must not be lost, so pass the error on.`);
}

/** A write in the middle of much other work, or in a function that reads, is most likely to a buffer. */
function isThereToWrite({ source }: Catch, { outline, fn }: Subject): boolean {
  const isShort = source !== undefined && outline.lines.heightOf(source) <= SHORT_ATTEMPT;
  return writesData(fn.name) || (isShort && !onlyReads(fn.name));
}

function swallowed(walk: Walk, sites: Catch[]): Ruling {
  const swallows = `An empty handler (${whereIs(walk, sites)}) takes every error and does not say why.`;
  return onAnswer(walk, swallows, 'put that in a comment');
}

function onAnswer(walk: Walk, swallows: Prose, advice: Prose): Ruling {
  const matters = walk.interview.ask(...USEFUL_RESPONSE);
  if (matters === undefined) return { outcome: 'OPEN', reason: swallows };
  return matters
    ? {
        outcome: 'FAIL',
        isInForce: true,
        reason: `${swallows} You say that a caller could respond, so pass it on.`,
      }
    : { outcome: 'PASS', reason: `${swallows} You say that no caller could respond: ${advice}.` };
}

/** Unless the user says so, code is not taken for a library here, since a paste seldom shows its entry point. */
function hidesEverything(
  { subject: { outline }, role, isRoleInferred, condition }: Walk,
  site: Catch,
): boolean {
  // A check of one call's result takes only that call's errors, and no bugs.
  const catchesBugs = site.node.kind === 'handler' || site.node.kind === 'call';
  const isCatchAll = catchesBugs && takesAll(site, outline) && bodyOf(site) !== undefined;
  const isOnlyTidying = site.source !== undefined && isIncidental(site.source, outline);
  return (
    (role === 'application' || isRoleInferred) &&
    ['ignore', 'log', 'default'].includes(condition.response) &&
    isCatchAll &&
    !isOnlyTidying &&
    !isLastResort(site)
  );
}

function swallowedWhole(walk: Walk, sites: Catch[]): Ruling {
  const sign = `The handler (${whereIs(walk, sites)}) takes every error, bugs too, and ${RESPONSE_PHRASES[walk.condition.response]}, so no caller learns what went wrong.`;
  return onAnswer(walk, sign, 'catch only the errors that you expect');
}

/** Inside another handler, what is written is the report of a failure, and not the data. */
function isLastResort({ home }: Catch): boolean {
  return home !== undefined && enclosing(home, 'handler') !== undefined;
}

function speaksForItself({ source, home }: Catch, outline: Outline): boolean {
  if (home?.kind === 'try' && hasOtherWay(home, outline)) return true;
  return source !== undefined && isIncidental(source, outline);
}

/** It only tidies up or tries whether something is there, or it is a named promise that is awaited elsewhere. */
function isIncidental(source: Node, outline: Outline): boolean {
  const calls = findAll(source, 'call').map(({ name }) => name);
  const [first] = calls;
  const isOneStep = source.kind !== 'block' || source.statements.length === 1;
  if (source.kind === 'name' || (isOneStep && clearsAway(first ?? textOf(outline, source)))) return true;
  return first !== undefined && (spellingsFor(outline).probe.test(first) || calls.every(tidiesUp));
}

/** It is a first attempt, with a default above it, another way below it, or a loop around it. */
function hasOtherWay(attempt: Try, outline: Outline): boolean {
  const exits = findAll(attempt.body, 'exit');
  if (attempt.otherwise || improvesOnDefault(attempt, outline)) return true;
  if (exits.length && enclosing(attempt, 'loop')) return true;
  const isFollowed = (node: Node): boolean =>
    node.parent?.kind === 'block' &&
    unitAround(node) === unitAround(attempt) &&
    statementsAfter(node).length > 0;
  return exits.some(isReturnOfValue) && [attempt, ...ancestors(attempt)].some(isFollowed);
}

/** It ends by setting a variable that has a value from above, which stands if it fails. */
function improvesOnDefault({ body, start }: Try, outline: Outline): boolean {
  const target = findAll(body, 'assignment').at(-1)?.targets[0];
  const variable = target?.kind === 'name' ? scopesOf(outline).variableOf(target) : undefined;
  return variable !== undefined && variable.declaration.start < start;
}

function maskedAlready(walk: Walk, does: Prose): Ruling {
  const reason = `It is masked already: the code ${does} (${whereIs(walk)}), so no caller has an error to handle.`;
  const apart = differentRetries(walk);
  return { ...apart, outcome: 'PASS', reason: apart ? `${reason} ${apart.reason}` : reason };
}
