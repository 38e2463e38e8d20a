import { isValueUsed, statementsAfter } from '../../outline/exits';
import type { Handler, Name, Node, Try } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { scopesOf } from '../../outline/scopes';
import { ancestors, bare, findAll, walkOwn } from '../../outline/walk';
import { wordSet } from '../../text/names';
import { code } from '../../text/prose';
import { isEmpty } from '../bodies';
import { namesSetBy } from '../changes';
import { commits, effectsIn, isInputOutput } from '../effects';
import { hasCommentNear } from '../intent';
import { hasWord, verbOf } from '../names';
import { linesOf, type FindingRule, type Sighting, type Site } from '../rule';

export const swallowedError: FindingRule = {
  id: 'swallowed-error',
  title: 'Swallowed error',
  explanation:
    'An empty handler, or an error that is assigned to nothing, turns a failure into a wrong result somewhere else, with no trace of the cause. With no comment, a reader cannot tell a decision from an oversight.',
  remedy:
    'Take it through the error hierarchy: define it out, handle it or pass it on. If ignoring it is right, say why in a comment.',
  notWhen: 'The failure really changes nothing, as when closing something that was only read.',
  example: {
    language: 'javascript',
    code: `function save(draft) {
  try {
    storage.write(draft);
  } catch (error) {}
}`,
  },
  weight: 8,
  inFunction: (site) => [...emptyHandlers(site), ...droppedErrors(site)],
};

const TIDIES_UP =
  /^_*(?:close|dispose|disconnect|shutdown|clean|cancel|abort|destroy|unlink|remove|rm|sleep|wait|join|quit|kill|stop|rollback|release|flush|excepthook)/i;
const REPORTS = wordSet('log debug warn trace print');
/** These fail to say that a file is not there, or a module. */
const PROBES = /^(?:l?stat|access)(?:Sync)?$|^require$/;
const STORES = wordSet('write save insert commit send');
const SAYS_SO = /^_|ignore|expected|unused/i;
const CATCHES_ALL = /^(?:(?:Base|Runtime)?Exception|Throwable|StandardError)$/;

function isNarrow(outline: Outline, { types: [type] }: Handler): boolean {
  return type !== undefined && !CATCHES_ALL.test(textOf(outline, type).replace(/^.*[.\\]/, ''));
}

/** One named failure, inside a loop that goes on until it is told to stop. */
function triesAgain({ outline }: Site, { parent, handlers }: Try): boolean {
  const loop = parent?.parent;
  return (
    loop?.kind === 'loop' && loop.form === 'while' && handlers.every((handler) => isNarrow(outline, handler))
  );
}

/** Tidying up, logging and dealing with another error must not fail in their turn. */
function isBestEffort({ fn }: Site, attempt: Try): boolean {
  const names = findAll(attempt.body, 'call').map(({ name }) => name);
  const onlyTidies =
    names.some((name) => TIDIES_UP.test(name) || PROBES.test(name)) &&
    !names.some((name) => STORES.has(verbOf(name)));
  const isInRecovery = [attempt, ...ancestors(attempt)].some(
    (node) => node.kind === 'handler' || (node.parent?.kind === 'try' && node.parent.finalizer === node),
  );
  const onlyReports = hasWord(fn.name, REPORTS) || names.every((name) => hasWord(name, REPORTS));
  return onlyTidies || isInRecovery || onlyReports || TIDIES_UP.test(fn.name);
}

/** A variable that the attempt sets has a default, or is tested next. */
function hasDefault({ outline }: Site, attempt: Try): boolean {
  const last = attempt.body.statements.at(-1);
  return namesSetBy(last && bare(last)).some((name) => {
    const declaration = scopesOf(outline).variableOf(name)?.declaration;
    const setter = declaration && declaration.start < attempt.start ? declaration.parent : undefined;
    const [value] = setter?.kind === 'binding' || setter?.kind === 'assignment' ? setter.values : [];
    const isGiven = value !== undefined && !(value.kind === 'literal' && value.form === 'null');
    return isGiven || isTestedAfter(attempt, [name]);
  });
}

function isTestedAfter(statement: Node, results: Name[]): boolean {
  const [next] = statementsAfter(statement);
  const tested = next?.kind === 'branch' ? findAll(next.arms[0].condition, 'name') : [];
  return tested.some(({ text }) => results.some((result) => result.text === text));
}

/** After an attempt that returns, what follows is the fallback. With nothing after it, only a lost call tells. */
function fallsBack(site: Site, attempt: Try): boolean {
  if (attempt.otherwise || hasDefault(site, attempt)) return true;
  if (!findAll(attempt.body, 'exit').some(({ form }) => form === 'return')) return false;
  const callsOut = effectsIn(site.outline, attempt.body).some(
    ({ kind }) => kind === 'service' || kind === 'network',
  );
  return !callsOut || statementsAfter(attempt).length > 0 || /^_*(?:try|safe|maybe)/.test(site.fn.name);
}

/** A named error, from code that only looks something up or for which that error is the usual "not there". */
function isExpected({ outline, facet }: Site, attempt: Try, handler: Handler): boolean {
  if (!isNarrow(outline, handler)) return false;
  const effects = effectsIn(outline, attempt.body).filter(isInputOutput);
  if (handler.types.every((type) => facet.expectedErrors?.test(textOf(outline, type)))) {
    const saysAbsent = /NotFound|Exist|NoSuch|Duplicate|Integrity|Conflict|Key|Attribute|Value/.test(
      textOf(outline, handler),
    );
    return (
      saysAbsent ||
      !effects.some((effect) => commits(effect) && effect.kind !== 'file' && effect.kind !== 'process')
    );
  }
  const acts = findAll(attempt.body, 'call').some(
    (call) => !isValueUsed(call) && verbOf(call.name) !== 'get',
  );
  return !acts && !effects.length;
}

function emptyHandlers(site: Site): Sighting[] {
  const { outline, fn } = site;
  return findAll(fn, 'try').flatMap((attempt) => {
    const handler = attempt.handlers.find(
      (own) =>
        isEmpty(own.body) && !SAYS_SO.test(own.variable?.text ?? '') && !isExpected(site, attempt, own),
    );
    if (!handler || hasCommentNear(outline, attempt, 1)) return [];
    if ([isBestEffort, fallsBack, triesAgain].some((isMeant) => isMeant(site, attempt))) return [];
    const first = attempt.body.statements.find((statement) => findAll(statement, 'call').length);
    const [type] = handler.types;
    const what = type ? code(textOf(outline, type)) : 'every error';
    const from = first ? ` from ${code(textOf(outline, first))}` : '';
    const text = `${code(fn.name)} catches ${what}${from}, does nothing, and does not say why.`;
    return { about: what, text, lines: linesOf(outline, [handler]) };
  });
}

function droppedErrors({ outline, fn, facet }: Site): Sighting[] {
  const dropped: Node[] = [];
  walkOwn(fn, (node) => void (facet.dropsError?.(node, outline) && dropped.push(node)));
  const isHandled = (node: Node): boolean =>
    hasCommentNear(outline, node, 1) ||
    [node, node.parent ?? node].some((statement) => isTestedAfter(statement, namesSetBy(node))) ||
    findAll(node, 'call').some(({ name }) => TIDIES_UP.test(name));
  return dropped
    .filter((node) => !isHandled(node))
    .map((node) => {
      const quoted = code(textOf(outline, node), 60);
      return {
        about: quoted,
        text: `${quoted} throws the error away, and does not say why.`,
        lines: linesOf(outline, [node]),
      };
    });
}
