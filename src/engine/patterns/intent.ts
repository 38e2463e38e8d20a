// What the code around a sign says of it: that it was meant, or how much it matters.
import type { FunctionNode } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { commentsAbove, commentsIn } from '../outline/tokens';
import { sumOver } from '../text/collections';
import type { Span } from '../text/span';

export function isDocumented(outline: Outline, { docstring, extent }: FunctionNode): boolean {
  return docstring !== undefined || commentsAbove(outline, extent).length > 0;
}

/** A comment of several lines, or one with a link, stands above it, so it is no accident. */
export function isExplainedAtLength(outline: Outline, span: Span): boolean {
  const comments = commentsAbove(outline, span);
  return (
    sumOver(comments, (comment) => outline.lines.heightOf(comment)) > 1 ||
    comments.some((comment) => textOf(outline, comment).includes('://'))
  );
}

/** Above it or inside it. */
export function isCommented(outline: Outline, fn: FunctionNode): boolean {
  return isDocumented(outline, fn) || commentsIn(outline, fn).length > 0;
}

/** Within its lines, or up to so many lines above or below them. */
export function hasCommentNear(outline: Outline, span: Span, above: number, below = 0): boolean {
  const { lines } = outline;
  const [first, last] = lines.rangeOf(span);
  const around = { start: lines.startOf(Math.max(1, first - above)), end: lines.endOf(last + below) };
  return commentsIn(outline, around).length > 0;
}

/** So many functions are a good share of these files, and what they have in common is what the files are about. */
export function isMuchOf(outlines: readonly Outline[], functions: number): boolean {
  return functions * 4 >= sumOver([...new Set(outlines)], ({ units }) => units.length);
}
