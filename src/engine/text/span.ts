/** A stretch of text in UTF-16 units; `end` is not part of it. */
export interface Span {
  start: number;
  end: number;
}

/** First and last line, counted from 1. */
export type LineRange = [first: number, last: number];

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

/** The first index in `0..count` at which `reached` holds, given that it holds from there on. */
export function firstIndexWhere(count: number, reached: (index: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (reached(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Those of the sorted, disjoint `spans` that start inside `range`. */
export function spansWithin<T extends Span>(spans: readonly T[], range: Span): T[] {
  return spans.slice(firstStartingFrom(spans, range.start), firstStartingFrom(spans, range.end));
}

/** The index of the first of the sorted `spans` that starts at or after `offset`. Too hot for a callback. */
export function firstStartingFrom(spans: readonly Span[], offset: number): number {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((spans[middle] as Span).start >= offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The text that the spans cover, as sorted, disjoint spans. */
export function merged(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}

/** From the start of the first to the end of the last. */
export function spanOver(spans: readonly Span[]): Span {
  return { start: spans[0]?.start ?? 0, end: spans.at(-1)?.end ?? 0 };
}
