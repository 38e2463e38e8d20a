// Loops that are an algorithm's engine: they move their own cursors, and each pass rests on the last.
import { groupedBy, sole } from '../collections';
import type { Loop } from '../outline/nodes';
import { remembered, textOf } from '../outline/outline';
import { isSelf } from '../outline/walk';
import { contains, type Span } from '../text/span';
import { flagsIn } from './flags';
import type { Mention, Reading } from './reading';

export interface Engine {
  loop: Loop;
  /** What one pass leaves for the next and the loop's own tests then read, most used first. */
  state: string[];
}

/** No reader follows state through more levels than this, and it keeps the search linear. */
const DEEPEST = 8;

/** Outer loops come before the loops inside them. */
export const enginesIn = remembered((reading: Reading): Engine[] =>
  reading.all('loop').flatMap((loop) => {
    if (reading.depthOf(loop) > DEEPEST) return [];
    const state = stateOf(reading, loop);
    const isDriven = stepsItself(loop) && !onlyCounts(reading, loop, state);
    return state.length >= (isDriven ? 1 : 2) ? [{ loop, state }] : [];
  }),
);

/** The innermost engine that holds all the spans. */
export function engineAround(reading: Reading, spans: readonly Span[]): Engine | undefined {
  return enginesIn(reading).findLast(({ loop }) => spans.every((span) => contains(loop.body, span)));
}

/** Its header does not say how it advances: its body does. */
export function stepsItself({ form, update, condition }: Loop): boolean {
  return form !== 'each' && !(update && condition);
}

/** A `for` loop written as a `while`: its last statement adds one to its counter, and nothing else moves that. */
function onlyCounts(reading: Reading, { body }: Loop, [counter]: string[]): boolean {
  const last = body.statements.at(-1);
  const step = sole(
    reading.mentionsIn(body).filter(({ place, access }) => place === counter && access !== 'read'),
  );
  return Boolean(
    last && step && contains(last, step) && /^[\w\s]+(\+\+|\+= *1);?$/.test(textOf(reading.outline, last)),
  );
}

function stateOf(reading: Reading, loop: Loop): string[] {
  const tests = [
    ...reading.within(loop, 'arm').map(({ condition }) => condition),
    ...reading.within(loop, 'loop').flatMap(({ condition }) => condition ?? []),
    ...reading.within(loop, 'switch').flatMap(({ subject }) => subject ?? []),
    ...reading.within(loop, 'index').map(({ object, end }) => ({ start: object.end, end })),
  ];
  const tested = new Set(tests.flatMap((test) => reading.mentionsIn(test).map(({ place }) => place)));
  for (const { text } of loop.names) tested.delete(text);
  const worked = workedOn(reading, loop);
  const passes = { start: Math.min(loop.condition?.start ?? Infinity, loop.body.start), end: loop.end };
  return [...groupedBy(reading.mentionsIn(passes), ({ place }) => place)]
    .filter(([place, mentions]) => {
      const changes = mentions.some(({ access, start }) => access !== 'read' && start >= loop.body.start);
      return tested.has(place) && (changes || worked.has(place)) && mentions[0].access !== 'write';
    })
    .filter(([place]) => !isOneWayFlag(reading, loop, place))
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([place]) => place);
}

/** Set once in the loop, it tells how far the code has got, and nothing of the input. */
function isOneWayFlag(reading: Reading, loop: Loop, place: string): boolean {
  return (
    flagsIn(reading)
      .get(place)
      ?.filter((setting) => contains(loop, setting)).length === 1
  );
}

/** The objects that a loop's header asks about while its body tells them to do something: a queue, a big number. */
function workedOn(reading: Reading, loop: Loop): Set<string> {
  const headers = reading
    .within(loop, 'loop')
    .flatMap((inner) => (stepsItself(inner) && inner.condition) || []);
  const asked = new Set(headers.flatMap((header) => reading.mentionsIn(header).map(({ place }) => place)));
  return new Set(toldIn(reading, loop.body).flatMap(({ place }) => (asked.has(place) ? place : [])));
}

/** The objects whose methods are called for their effect, as `queue` is in `queue.pop();`. */
export function toldIn(reading: Reading, span: Span): Mention[] {
  return reading.within(span, 'statement').flatMap(({ expression }) => {
    const receiver = expression.kind === 'call' ? expression.receiver : undefined;
    if (!receiver || isSelf(receiver)) return [];
    return reading.mentionsIn(receiver).find(({ end }) => end <= receiver.end) ?? [];
  });
}
