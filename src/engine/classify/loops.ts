// Loops that are an algorithm's engine: they move their own cursors, and each pass rests on the last.
import type { Loop } from '../outline/nodes';
import { remembered } from '../outline/outline';
import { contains, type Span } from '../text/span';
import type { Reading } from './reading';
import { groupedBy } from './shapes';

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
    return state.length >= (stepsItself(loop) ? 1 : 2) ? [{ loop, state }] : [];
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

function stateOf(reading: Reading, loop: Loop): string[] {
  const tests = [
    ...reading.within(loop, 'arm').map(({ condition }) => condition),
    ...reading.within(loop, 'loop').flatMap(({ condition }) => condition ?? []),
    ...reading.within(loop, 'switch').flatMap(({ subject }) => subject ?? []),
    ...reading.within(loop, 'index'),
  ];
  const tested = new Set(tests.flatMap((test) => reading.mentionsIn(test).map(({ place }) => place)));
  const passes = { start: Math.min(loop.condition?.start ?? Infinity, loop.body.start), end: loop.end };
  const earlier = new Set(
    reading.mentionsIn({ start: reading.subject.fn.start, end: passes.start }).map(({ place }) => place),
  );
  return [...groupedBy(reading.mentionsIn(passes), ({ place }) => place)]
    .filter(([place, mentions]) => {
      const changes = mentions.some(({ access, start }) => access !== 'read' && start >= loop.body.start);
      const isFresh = mentions[0].access === 'write' && !(earlier.has(place) && stepsItself(loop));
      return tested.has(place) && changes && !isFresh;
    })
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([place]) => place);
}
