import type { Lines } from '../text/lines';
import { merged, type LineRange, type Span } from '../text/span';
import type { Classification } from './model';

/** The lines that the spans touch, with neighbours joined. */
export function rangesOf(lines: Lines, spans: readonly Span[]): LineRange[] {
  const touched = spans
    .map((span) => lines.rangeOf(span))
    .map(([first, last]) => ({ start: first, end: last + 1 }));
  return merged(touched).map(({ start, end }) => [start, end - 1]);
}

/** A line that both sides claim is accidental: essential shapes are broad, and faults lie inside them. */
export function tintsOf(
  lines: Lines,
  essential: readonly Span[],
  accidental: readonly Span[],
): Classification['tints'] {
  const faults = rangesOf(lines, accidental);
  const rest = rangesOf(lines, essential).flatMap(([first, last]) => {
    const gaps: LineRange[] = [];
    let from = first;
    for (const [start, end] of faults.filter((fault) => fault[0] <= last && first <= fault[1])) {
      gaps.push([from, start - 1]);
      from = end + 1;
    }
    return [...gaps, [from, last] satisfies LineRange].filter(([start, end]) => start <= end);
  });
  return { essential: rest, accidental: faults };
}
