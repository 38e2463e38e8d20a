// Loops that are an algorithm's engine: they move their own cursors, and each pass rests on the last.
import type { Loop } from '../outline/nodes';
import { constantValueOf } from '../outline/operators';
import { remembered } from '../outline/outline';
import { bare, isSelf } from '../outline/walk';
import { groupedBy, sole } from '../text/collections';
import { contains, type Span } from '../text/span';
import { flagSettingsIn } from './shapes';

import type { FunctionScan, Mention } from './scan';

export interface Engine {
  loop: Loop;
  /** What one pass leaves for the next and the loop's own tests then read, most used first. */
  state: string[];
}

/** No reader follows state through more levels than this, and it keeps the search linear. */
const DEEPEST = 8;

/** Outer loops come before the loops inside them. */
export const enginesIn = remembered((scan: FunctionScan): Engine[] =>
  scan.all('loop').flatMap((loop) => {
    if (scan.depthOf(loop) > DEEPEST) return [];
    const state = stateOf(scan, loop);
    const isDriven = stepsItself(loop) && !onlyCounts(scan, loop, state);
    return state.length >= (isDriven ? 1 : 2) ? [{ loop, state }] : [];
  }),
);

/** The innermost engine that holds all the spans. */
export function engineAround(scan: FunctionScan, spans: readonly Span[]): Engine | undefined {
  return enginesIn(scan).findLast(({ loop }) => spans.every((span) => contains(loop.body, span)));
}

/** Its header does not say how it advances: its body does. */
export function stepsItself({ form, update, condition }: Loop): boolean {
  return form !== 'each' && !(update && condition);
}

/** A `for` loop written as a `while`: its last statement adds one to its counter, and nothing else moves that. */
function onlyCounts(scan: FunctionScan, { body }: Loop, [counter]: string[]): boolean {
  const last = body.statements.at(-1);
  const step = sole(
    scan.mentionsIn(body).filter(({ place, access }) => place === counter && access !== 'read'),
  );
  const count = last && bare(last);
  if (!step || count?.kind !== 'assignment' || count.targets[0]?.kind !== 'name') return false;
  const addsOne =
    count.operator === '++' || (count.operator === '+=' && constantValueOf(count.values[0] ?? count) === 1);
  return addsOne && contains(count, step);
}

function stateOf(scan: FunctionScan, loop: Loop): string[] {
  const tests = [
    ...scan.within(loop, 'arm').map(({ condition }) => condition),
    ...scan.within(loop, 'loop').flatMap(({ condition }) => condition ?? []),
    ...scan.within(loop, 'switch').flatMap(({ subject }) => subject ?? []),
    ...scan.within(loop, 'index').map(({ object, end }) => ({ start: object.end, end })),
  ];
  const tested = new Set(tests.flatMap((test) => scan.mentionsIn(test).map(({ place }) => place)));
  const worked = workedOn(scan, loop);
  const passes = { start: Math.min(loop.condition?.start ?? Infinity, loop.body.start), end: loop.end };
  const byPlace = groupedBy(scan.mentionsIn(passes), ({ place }) => place);
  // The loop's item, and whatever a pass sets before it reads it, is new each time, and so are its fields.
  const isFresh = (place: string): boolean => {
    const [root = place] = place.split(/\.|->|\?\.|\[/);
    const isItem = loop.names.some(({ text }) => text === root);
    return isItem || [root, place].some((one) => byPlace.get(one)?.[0].access === 'write');
  };
  return [...byPlace]
    .filter(([place, mentions]) => {
      const changes = mentions.some(({ access, start }) => access !== 'read' && start >= loop.body.start);
      return tested.has(place) && (changes || worked.has(place)) && !isFresh(place);
    })
    .filter(([place]) => !isOneWayFlag(scan, loop, place))
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([place]) => place);
}

/** Set once in the loop, it tells how far the code has got, and nothing of the input. */
function isOneWayFlag(scan: FunctionScan, loop: Loop, place: string): boolean {
  const name = scan.within(loop, 'name').find(({ text }) => text === place);
  const settings = name && flagSettingsIn(scan).get(name);
  return settings?.filter((setting) => contains(loop, setting)).length === 1;
}

/** The objects that a loop's header asks about while its body tells them to do something: a queue, a big number. */
function workedOn(scan: FunctionScan, loop: Loop): Set<string> {
  const headers = scan.within(loop, 'loop').flatMap((inner) => (stepsItself(inner) && inner.condition) || []);
  const asked = new Set(headers.flatMap((header) => scan.mentionsIn(header).map(({ place }) => place)));
  return new Set(toldIn(scan, loop.body).flatMap(({ place }) => (asked.has(place) ? place : [])));
}

/** The objects whose methods are called for their effect, as `queue` is in `queue.pop();`. */
function toldIn(scan: FunctionScan, span: Span): Mention[] {
  return scan.within(span, 'statement').flatMap(({ expression }) => {
    const receiver = expression.kind === 'call' ? expression.receiver : undefined;
    if (!receiver || isSelf(receiver)) return [];
    return scan.mentionsIn(receiver).find(({ end }) => end <= receiver.end) ?? [];
  });
}
