import { firstIndexWhere, overlaps, spansWithin, type Span } from '../text/span';
import { textOf, type Outline, type Token } from './outline';

export function tokensIn(outline: Outline, span: Span): Token[] {
  return spansWithin(outline.tokens, span);
}

export function commentsIn(outline: Outline, span: Span): Span[] {
  return spansWithin(outline.comments, span);
}

/** The code of a span without its layout and comments: equal for two spans that say the same. */
export function codeOf(outline: Outline, span: Span): string {
  const tokens = tokensIn(outline, span);
  // A span inside a string's interpolation has no tokens of its own.
  return tokens.length ? tokens.map((token) => textOf(outline, token)).join(' ') : textOf(outline, span);
}

/** The comments on their own lines right above a span, with no blank line or code between. */
export function commentsAbove(outline: Outline, span: Span): Span[] {
  const { lines, text } = outline;
  const above: Span[] = [];
  let next = span.start;
  while (lines.opensLine(next)) {
    const line = lines.lineAt(next) - 1;
    if (line < 1) break;
    const comment = commentEndingOn(outline, line);
    if (!comment || !lines.opensLine(comment.start) || text.slice(comment.end, next).trim()) break;
    above.unshift(comment);
    next = comment.start;
  }
  return above;
}

function commentEndingOn(outline: Outline, line: number): Span | undefined {
  const whole = { start: outline.lines.startOf(line), end: outline.lines.endOf(line) };
  const index = firstIndexWhere(
    outline.comments.length,
    (at) => (outline.comments[at]?.start ?? 0) >= whole.end,
  );
  const comment = outline.comments[index - 1];
  return comment && overlaps(comment, whole) ? comment : undefined;
}

/** The lines of a span that hold code, less what lies in the sorted spans `without`. */
export function codeLineCount(outline: Outline, span: Span, without: readonly Span[] = []): number {
  const { lines } = outline;
  let count = 0;
  let line = 0;
  let lineEnd = -1;
  let skipped = 0;
  for (const token of tokensIn(outline, span)) {
    if (token.end <= lineEnd) continue;
    while (skipped < without.length && (without[skipped] as Span).end <= token.start) skipped++;
    if (skipped < without.length && (without[skipped] as Span).start <= token.start) continue;
    const first = lines.lineAt(token.start);
    const last = lines.lineAt(token.end - 1);
    const from = Math.max(first, line + 1);
    count += last - from + 1;
    if (token.role !== 'literal' && last > first) count -= blankLinesIn(textOf(outline, token));
    line = last;
    lineEnd = lines.endOf(last);
  }
  return count;
}

function blankLinesIn(text: string): number {
  return text.match(/\n[ \t]*(?=\n)/g)?.length ?? 0;
}
