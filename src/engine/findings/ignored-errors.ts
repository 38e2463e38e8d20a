// When it is plain, without a comment, why an error is ignored.
import { languageOf, spellingsFor } from '../language/language';
import type { Handler, Name, Node, Try } from '../outline/nodes';
import { constantValueOf } from '../outline/operators';
import { textOf, type Outline } from '../outline/outline';
import { ancestors, findAll, someNode } from '../outline/walk';
import type { Site } from '../patterns/site';
import { calleePath } from '../semantics/call-paths';
import { namesSetBy } from '../semantics/changes';
import { commits, effectsIn, isInputOutput } from '../semantics/effects';
import { isValueUsed, statementsAfter } from '../semantics/exits';
import { verbOf } from '../semantics/names';
import { scopesOf } from '../semantics/scopes';
import { saying, startingWith } from '../text/names';

export const tidiesUp = startingWith(
  'close|dispose|disconnect|shut ?down|clean|cleanup|cancel|abort|destroy|unlink|remove|rm(?:dir|tree)?|sleep|wait|join|quit|kill|stop|roll ?back|release|flush|chmod',
);
export const reports = saying('log|logging|debug|warn|trace|print|stderr|stdout');
const looksUp = startingWith('get|getattr|to|is|has|split|strip');
const storesData = startingWith(
  'write|save|insert|update|commit|send|exec|execute|increment|store|persist|charge|deposit|withdraw|publish|upload',
);
export const isTentative = startingWith('try|safe|safely|maybe');
const isSideline = saying('analytics|metrics?|telemetry|stats|statsd|track\\w*|cache|prefetch|preload');
const isUnwanted = saying('ignored?|expected|unused|cannot|impossible|never');
const isUsualMiss = saying('not found|exists?|no such|duplicate|integrity|conflict|key|attribute|value');

/** The name of a caught error says that it is ignored on purpose. */
export function saysIgnored(variable = ''): boolean {
  return variable.startsWith('_') || isUnwanted(variable);
}

export function isNarrow(outline: Outline, { types: [type] }: Handler): boolean {
  const { errors, spellings } = languageOf(outline);
  return (
    type !== undefined &&
    ![errors?.catchAll, spellings.broadError].some((broad) => broad?.test(textOf(outline, type)))
  );
}

export function isPlainlyMeant(site: Site, attempt: Try): boolean {
  const reasons = [isBestEffort, onlyLooks, fallsBack, triesAgain];
  return reasons.some((holds) => holds(site, attempt));
}

export function stores(code: Node): boolean {
  return findAll(code, 'call').some(({ name }) => storesData(name));
}

/** It reads or converts a value that may not be there, and calculates nothing. */
function onlyLooks({ outline }: Site, { body }: Try): boolean {
  const works = (node: Node): boolean =>
    node.kind === 'call' ? !looksUp(node.name) : node.kind === 'binary' && /^[*/]/.test(node.operator);
  return !someNode(body, works) && !effectsIn(outline, body).some(isInputOutput);
}

/** One named failure, inside a loop that goes on until it is told to stop. */
function triesAgain({ outline }: Site, { parent, handlers }: Try): boolean {
  const loop = parent?.parent;
  return (
    loop?.kind === 'loop' && loop.form === 'while' && handlers.every((handler) => isNarrow(outline, handler))
  );
}

/** Tidying up, logging and dealing with another error must not fail in their turn. */
export function isBestEffort({ outline, fn }: Site, attempt: Try): boolean {
  const names = findAll(attempt.body, 'call').map(({ name }) => name);
  const onlyTidies =
    names.some((name) => tidiesUp(name) || spellingsFor(outline).probe.test(name)) && !stores(attempt.body);
  const isInRecovery = [attempt, ...ancestors(attempt)].some(
    (node) => node.kind === 'handler' || (node.parent?.kind === 'try' && node.parent.finalizer === node),
  );
  const onlyReports =
    reports(fn.name) || (names.length > 0 && names.every((name) => reports(name) && name !== 'print'));
  const calls = findAll(attempt.body, 'call').map((call) => calleePath(call));
  return (
    (isSideline(calls[0] ?? '') && attempt.body.statements.length === 1) ||
    onlyTidies ||
    isInRecovery ||
    onlyReports ||
    tidiesUp(fn.name)
  );
}

/** A variable that the attempt sets has a default, or is tested next. */
function hasDefault({ outline }: Site, attempt: Try): boolean {
  const set = findAll(attempt.body, 'assignment')
    .filter(({ operator }) => operator === '=')
    .flatMap(namesSetBy);
  return (
    !stores(attempt.body) &&
    set.some((name) => {
      const declaration = scopesOf(outline).variableOf(name)?.declaration;
      const setter = declaration && declaration.start < attempt.start ? declaration.parent : undefined;
      const [value] = setter?.kind === 'binding' || setter?.kind === 'assignment' ? setter.values : [];
      const isGiven = value !== undefined && constantValueOf(value) !== null;
      return isGiven || isTestedAfter(attempt, [name]);
    })
  );
}

export function isTestedAfter(statement: Node, results: Name[]): boolean {
  const [next] = statementsAfter(statement);
  const returned =
    next?.kind === 'exit'
      ? next.values.find((value) => value.kind === 'binary' && value.relation === '!=')
      : undefined;
  const test = next?.kind === 'branch' ? next.arms[0].condition : returned;
  const tested = test ? findAll(test, 'name') : [];
  return tested.some(({ text }) => results.some((result) => result.text === text));
}

/** After an attempt that returns, what follows is the fallback. With nothing after it, only a lost call tells. */
function fallsBack(site: Site, attempt: Try): boolean {
  if (attempt.otherwise || hasDefault(site, attempt)) return true;
  if (!findAll(attempt.body, 'exit').some(({ form }) => form === 'return')) return false;
  const callsOut = effectsIn(site.outline, attempt.body).some(isInputOutput);
  return !callsOut || statementsAfter(attempt).length > 0 || isTentative(site.fn.name);
}

/** A named error, from code that only looks something up or for which that error is the usual "not there". */
export function isExpected({ outline, facet }: Site, attempt: Try, handler: Handler): boolean {
  if (saysIgnored(handler.variable?.text)) return true;
  if (!isNarrow(outline, handler)) return false;
  const effects = effectsIn(outline, attempt.body).filter(isInputOutput);
  if (handler.types.every((type) => facet.expectedErrors?.test(textOf(outline, type)))) {
    return (
      isUsualMiss(textOf(outline, handler)) ||
      !effects.some((effect) => commits(effect) && effect.kind !== 'file' && effect.kind !== 'process')
    );
  }
  const acts = findAll(attempt.body, 'call').some(
    (call) => !isValueUsed(call) && verbOf(call.name) !== 'get',
  );
  return !acts && !effects.length;
}
