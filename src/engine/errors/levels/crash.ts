import type { Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { ancestors, enclosing, findAll } from '../../outline/walk';
import { isEntryPoint, isMain } from '../../patterns/entry-points';
import { borrowed } from '../../rewrite/code';
import { saying } from '../../text/names';
import { code } from '../../text/prose';
import { nodesOf } from '../conditions';
import type { Draft } from '../drafting';
import { raiseAt, type Raise } from '../raises';
import { commonResponse, evidenceOf, type Reaction } from '../reactions';
import { messagesIn } from '../responses';
import { isPartOfCommand } from '../role';
import { bodyOf } from '../sites';
import { saysBug } from '../vocabulary';
import {
  everyCaller,
  holdsForAllCallers,
  noSign,
  overruled,
  whereIs,
  type Level,
  type Ruling,
  type Walk,
} from './level';
import { inPlaceOf, withCallersRelieved } from './silence';

const promisesToStop = saying('must|\\w+ main|exit|die|fatal\\w*|abort|panic|quit|check err');
const asksToStop = saying('(?:exit|panic|abort|die) ?on ?(?:err|fail)\\w*');
const exits = saying('exit');
const hasNoCaller = saying('thread|serve|signal|hook|atexit|finali[sz]e|deinit');
const LEAVES_IT_TO_CALLER = 'A library leaves crashing to its caller.';

export const crash: Level = (walk) => {
  const { role, condition, subject } = walk;
  if (stopsOnRequest(walk))
    return noSign(
      `Whoever calls ${code(subject.fn.name)} has asked for it to stop, and so has made that choice.`,
    );
  if (condition.response === 'crash') return role === 'library' ? inLibrary(walk) : inApplication(walk);
  if (role === 'library') return overruled('library', LEAVES_IT_TO_CALLER);
  if (condition.response !== 'pass') return noSign('The code has a way to carry on.');
  // Code at the top of a file may be run by an import, and whoever imports it can catch the error.
  if (isMain(subject.fn.name))
    return {
      outcome: 'PASS',
      reason: `No caller stands above this code, so the error already ends the program with a report.`,
    };
  return (
    allCallersCrash(walk) ??
    noSign('It is no entry point, and its callers do not all stop the program on it.')
  );
};

/** The function's name says so, as in `mustLoad`, or the option that it stops under does: `ExitOnError`. */
export function stopsOnRequest({ subject: { outline, fn }, condition }: Walk): boolean {
  const asks = (node: Node): boolean => {
    const option = node.kind === 'case' ? node.labels[0] : node.kind === 'arm' && node.condition;
    return option ? asksToStop(textOf(outline, option)) : false;
  };
  const isOptedInto = (node: Node): boolean => [...ancestors(node)].some(asks);
  return condition.response === 'crash' && (promisesToStop(fn.name) || nodesOf(condition).every(isOptedInto));
}

/** The statements that stop the program. `unwrap` and its kin have none. */
function stopsOf({ subject, condition }: Walk): Raise[] {
  const responses = condition.catches.flatMap((site) => bodyOf(site)?.statements ?? []);
  return [...condition.raises, ...responses.flatMap((node) => raiseAt(node, subject.outline) ?? [])];
}

/** Whether every site says that only a bug gets there. */
export function marksBug({ subject, condition }: Walk): boolean {
  return nodesOf(condition).every((node) => saysBug(textOf(subject.outline, node)));
}

/** Even in a library, some code has nobody to hand an error to, and some is the inside of a command. */
function mayOwnProcess({ subject }: Walk, quits: Raise[]): boolean {
  const { outline, fn, language } = subject;
  const givesStatus = ({ error }: Raise): boolean => {
    const [status] = error?.kind === 'call' && exits(error.name) ? error.arguments : [];
    return (
      status?.kind === 'call' &&
      !findAll(status, 'literal').length &&
      !language.spellings.plainType.test(status.name)
    );
  };
  const readsArguments = language.spellings.commandLine.test(textOf(outline, fn.body));
  return (
    fn.name.startsWith('~') ||
    hasNoCaller(fn.name) ||
    readsArguments ||
    isPartOfCommand(subject) ||
    quits.every(givesStatus)
  );
}

function inLibrary(walk: Walk): Ruling {
  const fault = (what: string): Ruling => ({
    ...overruled(
      'library',
      `${LEAVES_IT_TO_CALLER} This ${what} (${whereIs(walk)}): hand the error to the caller instead.`,
    ),
    isInForce: true,
  });
  const quits = stopsOf(walk).filter(({ how }) => how === 'quit');
  if (quits.length)
    return walk.isRoleInferred && mayOwnProcess(walk, quits)
      ? inApplication(walk)
      : fault('ends the whole process');
  const assertion = overruled(
    'library',
    `${LEAVES_IT_TO_CALLER} This one is an assertion: only a bug sets it off.`,
  );
  if (marksBug(walk)) return assertion;
  const isBug = walk.interview.ask(
    'only-a-bug',
    'Can only a bug set this off, and never bad input or a failing system?',
  );
  if (isBug === undefined)
    return {
      outcome: 'OPEN',
      isIdle: true,
      reason: `It panics (${whereIs(walk)}), which a library may do only on a bug.`,
    };
  return isBug ? assertion : fault('panics on something that can really happen');
}

function inApplication(walk: Walk): Ruling {
  const { subject, interview } = walk;
  if (isEntryPoint(subject.fn.name))
    return {
      outcome: 'PASS',
      reason: `It reports and stops in the entry point (${whereIs(walk)}), where no caller is left to recover.`,
    };
  if (marksBug(walk))
    return { outcome: 'PASS', reason: 'Only a bug gets here, and an application does best to stop on one.' };
  const sign = `It stops the whole program (${whereIs(walk)}).`;
  const isAcceptable = interview.ask(
    'may-stop',
    'Is there no way to recover, and is it acceptable for the program to stop here?',
  );
  if (isAcceptable === undefined) return { outcome: 'OPEN', isIdle: true, reason: sign };
  return isAcceptable
    ? { outcome: 'PASS', reason: `${sign} You say that nothing better can be done.` }
    : {
        outcome: 'FAIL',
        isInForce: true,
        reason: `${sign} You say that it should not: hand the error to the caller instead.`,
      };
}

/** Each says in its own words what it was doing, which the function cannot know. */
function addContext(reactions: Reaction[]): boolean {
  const wordings = reactions.map(({ handler, outline }) =>
    (handler ? messagesIn(handler, outline) : []).map((message) => textOf(outline, message)).join(),
  );
  return new Set(wordings).size > 1;
}

function allCallersCrash(walk: Walk): Ruling | undefined {
  const { reactions, condition, subject } = walk;
  // A function that serves other files, or that hands on the errors of others, is right to leave the choice.
  const servesOthers = reactions.some(({ outline }) => outline.path !== subject.outline.path);
  if (servesOthers || !condition.raises.length || addContext(reactions)) return undefined;
  if (reactions.length < 2 || commonResponse(reactions)?.response !== 'crash') return undefined;
  const sign = `${everyCaller(walk)} stops the program on it`;
  const evidence = evidenceOf(reactions);
  const holds = holdsForAllCallers(walk);
  if (holds === undefined)
    return { outcome: 'OPEN', evidence, reason: `${sign}, but ${walk.callers.blindSpot}.` };
  if (!holds) return { outcome: 'FAIL', evidence, reason: 'You say that other callers recover from it.' };
  return {
    outcome: 'PASS',
    evidence,
    reason: `${sign}, so it can report and stop here, once.`,
    draft: draftFor(walk),
  };
}

function draftFor(walk: Walk): Draft | undefined {
  const { subject, syntax } = walk;
  const { outline, fn } = subject;
  const stops = stopsOf(walk).filter(({ node }) => enclosing(node, 'function') === fn);
  const edits = stops.flatMap(({ node, error }) => {
    const statements = error && error !== node && syntax.crash?.(borrowed(outline, error));
    return statements ? inPlaceOf(subject, node, statements).edits : [];
  });
  if (edits.length < nodesOf(walk.condition).length) return undefined;
  const summary = `Behaviour changes: ${code(fn.name)} reports the error and ends the process itself, so its callers’ clean-up no longer runs.`;
  return withCallersRelieved(walk, {
    title: 'Report and stop here',
    summary,
    edits,
    todo: ['Use the exit status and wording that the callers used.'],
  });
}
