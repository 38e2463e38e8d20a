// What each caller does when the function fails.
import type { Node } from '../outline/nodes';
import { textOf } from '../outline/outline';
import { ancestors, enclosing, findAll } from '../outline/walk';
import { consumerOf, endedBy, isValueUsed } from '../semantics/exits';
import { isLocal } from '../semantics/scopes';
import { groupedBy } from '../text/collections';
import { code, listOf, type Prose } from '../text/prose';
import { placeOf, type Caller } from './callers';
import type { Condition } from './conditions';
import type { Place } from './model';
import { fallbackOf, RESPONSE_PHRASES, responseOf, shapeOf, type Response } from './responses';
import { bodyOf, sameType, sitesIn, takes, type Catch } from './sites';

export interface Reaction extends Caller {
  /** `unknown` when it keeps the result for later; `give-up` when it drops the work that it had left. */
  response: Response | 'unknown' | 'give-up';
  handler?: Catch;
  /** The plain value that it uses in place of the result, as written. */
  fallback?: string;
  /** Equal for callers that respond in the same way. */
  manner: string;
  /** Its handler names this very error. */
  singlesOut: boolean;
}

export function reactionOf(caller: Caller, condition: Condition): Reaction {
  const { outline, fn, call } = caller;
  const type = condition.raises[0]?.type ?? '';
  const handler = sitesIn(outline, fn)
    .catches.filter(
      (site) => watches(site, caller) && (type || !site.types.length) && takes(site, call, type, outline),
    )
    .sort((a, b) => (b.source?.start ?? 0) - (a.source?.start ?? 0))[0];
  if (!handler) {
    const response = unhandled(caller, condition);
    return { ...caller, response, manner: response, singlesOut: false };
  }
  const value = fallbackOf(handler, outline);
  const response = callersResponse(handler, caller);
  const fallback = value && textOf(outline, value);
  const isPlain = ['give-up', 'pass', 'ignore', 'log', 'crash', 'default'].includes(response);
  const manner = isPlain ? [response, fallback].join(' ').trim() : shapeOf(handler, outline);
  return {
    ...caller,
    response,
    handler,
    fallback,
    manner,
    singlesOut: handler.types.some((caught) => sameType(caught, type)),
  };
}

/** Only a caller that carries on, or that uses a value which the callee could give too, does without the error. */
function callersResponse(handler: Catch, caller: Caller): Reaction['response'] {
  const { outline } = caller;
  const response = responseOf(handler, outline);
  const leaves = bodyOf(handler)?.statements.at(-1)?.kind === 'exit' && !endedBy(handler.node);
  if (leaves && (response === 'ignore' || response === 'log')) return 'give-up';
  // It wanted the result, so the code below is its way of doing without.
  const goesOn = response === 'ignore' || response === 'log';
  if (goesOn && handler.source?.kind === 'block' && isResultUsed(caller)) return 'recover';
  const value = response === 'default' && fallbackOf(handler, outline);
  if (!value) return response;
  if (findAll(value, 'name').some((name) => isLocal(name, outline))) return 'recover';
  if (value.parent?.kind === 'assignment') return isResultUsed(caller) ? 'default' : 'recover';
  return value.parent?.kind === 'exit' && !returnsResult(caller) ? 'give-up' : 'default';
}

const resultOf = (call: Node): Node => (call.parent?.kind === 'suspend' ? call.parent : call);

const isResultUsed = ({ call }: Caller): boolean => isValueUsed(resultOf(call));

/** The caller returns what the call gave, so a value that its handler returns stands in for that. */
function returnsResult({ fn, call }: Caller): boolean {
  const user = consumerOf(resultOf(call));
  const held = user?.kind === 'binding' ? user.names[0] : user?.kind === 'assignment' && user.targets[0];
  if (!held || held.kind !== 'name') return user?.kind === 'exit' || user?.kind === 'function';
  const isHeld = (value: Node): boolean => value.kind === 'name' && value.text === held.text;
  return findAll(fn.body, 'exit').some(({ values }) => values.some(isHeld));
}

/** A `try` sees all that its block runs. A check on a result sees only the call that gave it. */
function watches({ source }: Catch, { call }: Caller): boolean {
  if (source?.kind === 'block') return enclosing(source, 'function') === enclosing(call, 'function');
  for (const node of [call, ...ancestors(call)]) {
    if (node === source) return true;
    const { parent } = node;
    const isChained =
      parent?.kind === 'member' ||
      parent?.kind === 'suspend' ||
      (parent?.kind === 'call' && !parent.arguments.includes(node));
    if (!isChained) return false;
  }
  return false;
}

/** An exception flies on by itself. An error that is returned is lost unless the result is kept. */
function unhandled({ call }: Caller, { raises, catches }: Condition): Reaction['response'] {
  const isThrown =
    raises.some(({ how }) => how !== 'return') || catches.some(({ source }) => source?.kind === 'block');
  if (isThrown || call.parent?.kind === 'suspend' || call.parent?.kind === 'exit') return 'pass';
  return isValueUsed(call) ? 'unknown' : 'ignore';
}

export function evidenceOf(reactions: readonly Reaction[]): Place[] {
  return reactions.map(({ outline, handler, call }) => placeOf(outline, handler?.node ?? call));
}

/** The one response of them all, if they agree. */
export function commonResponse(reactions: readonly Reaction[]): Reaction | undefined {
  const [first] = reactions;
  return reactions.every(({ manner }) => manner === first?.manner) ? first : undefined;
}

export function phraseOf({ response, fallback }: Reaction): Prose {
  if (response === 'unknown') return 'keeps the result for later';
  if (response === 'give-up') return 'gives up';
  return response === 'default' && fallback ? `falls back to ${code(fallback)}` : RESPONSE_PHRASES[response];
}

/** "`a` ignores it and `b` tries again": one caller for each of the first few manners. */
export function contrastOf(reactions: readonly Reaction[]): Prose {
  const samples = [...groupedBy(reactions, ({ manner }) => manner).values()].slice(0, 3);
  const phrases = samples.map(([first]) => phraseOf(first));
  const said = (phrase: Prose, index: number): Prose =>
    phrases.indexOf(phrase) < index ? 'does something else again' : phrase;
  return listOf(samples.map(([{ fn }], index) => `${code(fn.name)} ${said(phrases[index] ?? '', index)}`));
}
