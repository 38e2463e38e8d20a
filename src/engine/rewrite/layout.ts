// How a file is laid out, and moving code sideways within that layout.
import { remembered, textOf, type Outline } from '../outline/outline';
import { findAll, walk } from '../outline/walk';
import { largest } from '../text/collections';
import { firstIndexWhere, type Span } from '../text/span';

/** Enough blocks to outvote an odd one. */
const SAMPLE = 60;

/** One level of indentation, as most of the file's blocks have it: a tab, or so many spaces. */
export const indentUnitOf = remembered(({ root, lines }: Outline): string => {
  const votes = new Map<string, number>();
  let seen = 0;
  walk(root, (node) => {
    const [first] = node.kind === 'block' ? node.statements : [];
    if (!first || !node.parent?.parent || !lines.opensLine(first.start)) return seen < SAMPLE;
    const [outer, inner] = [lines.indentAt(node.parent.start), lines.indentAt(first.start)];
    const step = inner.startsWith(outer) ? inner.slice(outer.length) : '';
    if (step) votes.set(step, (votes.get(step) ?? 0) + 1);
    return ++seen < SAMPLE;
  });
  return largest([...votes], ([, count]) => count)?.[0] ?? '    ';
});

/** Whether a line starts inside a string, so that its white space is part of the value. */
export function startsInString({ tokens }: Outline, lineStart: number): boolean {
  const token = tokens[firstIndexWhere(tokens.length, (index) => (tokens[index]?.end ?? 0) > lineStart)];
  return token?.role === 'literal' && token.start < lineStart;
}

/**
 * The text of a span, with the indentation `from` changed to `to` on each line that starts inside it. The
 * first line counts only when the span takes in its indentation. Lines inside a string, blank
 * lines and lines indented less than `from` stay as they are.
 */
export function reindented(outline: Outline, span: Span, from: string, to: string): string {
  let lineStart = span.start;
  const moved = textOf(outline, span)
    .split('\n')
    .map((line, index) => {
      const start = lineStart;
      lineStart += line.length + 1;
      const isWhole = index > 0 || (/^[ \t]/.test(line) && (start === 0 || outline.text[start - 1] === '\n'));
      const isBlank = !line.trim() && !outline.text.charAt(lineStart - 1).trim();
      const moves = isWhole && line.startsWith(from) && !isBlank && !startsInString(outline, start);
      return moves ? to + line.slice(from.length) : line;
    });
  return moved.join('\n');
}

/** The text of a span as it reads when its first line, which is given no indentation, is put at `indent`. */
export function movedTo(outline: Outline, span: Span, indent: string): string {
  return reindented(outline, span, outline.lines.indentAt(span.start), indent);
}

/** The columns that a line takes, with a tab as four. */
export function widthOf(line: string): number {
  return line.replaceAll('\t', '    ').length;
}

/** As in `return"open"`: a name put in its place would run into the keyword. */
export function touchesWord({ text }: Outline, { start, end }: Span): boolean {
  return /\w/.test(text.charAt(start - 1) + text.charAt(end));
}

/** The span with its lines, if it has them to itself. */
export function withOwnLines({ lines, text }: Outline, { start, end }: Span): Span {
  const lineEnd = lines.endOf(lines.lineAt(end));
  return lines.opensLine(start) && !text.slice(end, lineEnd).trim()
    ? { start: lines.startOf(lines.lineAt(start)), end: Math.min(lineEnd + 1, text.length) }
    : { start, end };
}

/** Whether the file puts the opening brace of an `if` or a loop on a line of its own. */
export const bracesOpenLines = remembered(({ root, lines }: Outline): boolean => {
  const bodies = findAll(root, 'block', walk).filter(
    ({ braced, parent }) => braced && (parent?.kind === 'arm' || parent?.kind === 'loop'),
  );
  return bodies.filter(({ start }) => lines.opensLine(start)).length * 2 > bodies.length;
});
