import { contains, overlaps, type Span } from './span';

/** Replaces a span with `text`. The edits of one list refer to the same text and do not overlap. */
export interface Edit extends Span {
  text: string;
}

export function insertAt(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

export function inOrder<T extends Span>(edits: readonly T[]): T[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let position = 0;
  for (const edit of inOrder(edits)) {
    if (edit.start < position) throw new Error(`Edits overlap at offset ${edit.start}.`);
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}

/** Where `offset` stands after the edits. Text inserted right at it comes before it. */
export function shiftOffset(offset: number, edits: readonly Edit[]): number {
  let shifted = offset;
  for (const edit of edits) {
    if (edit.end <= offset) shifted += edit.text.length - (edit.end - edit.start);
    else if (edit.start < offset) shifted -= offset - edit.start;
  }
  return shifted;
}

/** The one edit that turns `before` into `after`, without their common start and end. */
export function editBetween(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  if (head > 0 && isSurrogate(before.charCodeAt(head - 1), 0xd800)) head--;
  let tail = 0;
  while (tail < shorter - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  if (tail > 0 && isSurrogate(before.charCodeAt(before.length - tail), 0xdc00)) tail--;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}

function isSurrogate(unit: number, half: 0xd800 | 0xdc00): boolean {
  return (unit & 0xfc00) === half;
}

/** A span with the edits that lie in it made. `read` gives the text of what stands between them. */
export function editedSpan(span: Span, edits: readonly Edit[], read: (kept: Span) => string): string {
  let text = '';
  let { start } = span;
  for (const edit of inOrder(edits).filter((one) => contains(span, one) || overlaps(span, one))) {
    text += read({ start, end: Math.max(start, edit.start) }) + edit.text;
    start = Math.min(edit.end, span.end);
  }
  return text + read({ start, end: span.end });
}
