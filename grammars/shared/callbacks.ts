// What the calls of common libraries do with a function that they are given.
import type { CallbackUse } from '../../src/engine/language/design';
import type { Call } from '../../src/engine/outline/nodes';
import { constantValueOf } from '../../src/engine/outline/operators';
import { wordSet, wordsOf } from '../../src/engine/text/names';

const SCHEDULERS = wordSet('then setTimeout setImmediate nextTick');
const IO_VERBS = wordSet('get load fetch read write save send query connect open');

/** Calls that start so run their function at once, or over and over, or only keep it. */
const OTHER_VERBS =
  wordSet(`map flat filter for each reduce fold some every sort replace push traverse walk visit catch
  finally register debounce throttle on once subscribe use describe it test`);
const OTHER_NOUNS = wordSet('each listener interval server');
const ROUTE_METHODS = wordSet('get post put patch delete all');

export function callbackUse(call: Call): CallbackUse | undefined {
  if (SCHEDULERS.has(call.name)) return 'step';
  const words = wordsOf(call.name);
  const [verb, next] = words;
  if (!verb || OTHER_VERBS.has(verb) || OTHER_NOUNS.has(words.at(-1) ?? '')) return 'other';
  // A search of a list gives its result, and a search of a database calls back with it.
  if (verb === 'find') return call.parent?.kind === 'statement' ? undefined : 'other';
  if ((verb === 'get' && next === 'or') || isRoute(call)) return 'other';
  return IO_VERBS.has(verb) ? 'step' : undefined;
}

/** `app.get('/users', handler)`. */
function isRoute({ name, arguments: [first] }: Call): boolean {
  const path = first && constantValueOf(first);
  return ROUTE_METHODS.has(name) && typeof path === 'string' && /^[/*]/.test(path);
}

/** For languages in which `open` and `read` take a block as a scope, so that only a promise makes a step. */
export function promiseCallbackUse(call: Call): CallbackUse | undefined {
  const use = callbackUse(call);
  return use === 'step' && call.name !== 'then' ? undefined : use;
}
