// Deletes code with the white space that would be left over.
import type { Outline } from '../outline/outline';
import type { Edit } from '../text/edits';
import type { Span } from '../text/span';
import { withOwnLines } from './layout';

/** Which blank lines go with it: none, those above, or those below unless it ends its block. */
export type Gap = 'none' | 'above' | 'below';

export function deletion(outline: Outline, span: Span, gap: Gap): Edit {
  if (gap === 'none') return { ...withOwnLines(outline, span), text: '' };
  const { lines, text } = outline;
  const { start, end } = span;
  const next = startOfNext(text, end);
  const takesBelow =
    gap === 'below' && lines.opensLine(start) && lines.indentAt(next) === lines.indentAt(start);
  return takesBelow ? { start, end: next, text: '' } : { start: endOfPrevious(text, start), end, text: '' };
}

/** Where the white space before an offset starts. */
export function endOfPrevious(text: string, offset: number): number {
  return text.slice(0, offset).trimEnd().length;
}

/** Where the white space after an offset ends. */
export function startOfNext(text: string, offset: number): number {
  return text.length - text.slice(offset).trimStart().length;
}
