// The statements of a block with their comments, printed at another indentation.
import { isModifier, type Part } from '../../outline/branches';
import type { Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { codeLineCount, commentsIn } from '../../outline/tokens';
import { someNode } from '../../outline/walk';
import type { Edit } from '../../text/edits';
import { firstStartingFrom, type Span } from '../../text/span';
import { reindented } from '../layout';

/** Its span takes in every comment that belongs with the statements. */
export interface BlockText extends Span {
  statements: Node[];
}

/** The end of the comments that follow `offset`: on its line, then on lines indented beyond `outer`. */
export function endOfComments({ comments, lines, text }: Outline, offset: number, outer?: string): number {
  let end = offset;
  const first = firstStartingFrom(comments, offset);
  for (let index = first, comment = comments[first]; comment; comment = comments[++index]) {
    const isInside = outer !== undefined && lines.indentAt(comment.start).length > outer.length;
    if (text.slice(end, comment.start).trim() || (lines.opensLine(comment.start) && !isInside)) break;
    end = comment.end;
  }
  return end;
}

/** Where a part ends: at its brace, or after the comments under its last statement. */
export function endOf(outline: Outline, part: Part): number {
  const { body } = part;
  if (isModifier(part)) return endOfComments(outline, part.end);
  return body.braced
    ? body.end
    : endOfComments(outline, body.end, outline.lines.indentAt(part.keyword.start));
}

/** The body of a part. A comment between the parts goes with the `else` that it stands before. */
export function blockTextOf(outline: Outline, part: Part): BlockText {
  const previous = part.parent?.kind === 'branch' ? part.parent.arms.at(-1) : undefined;
  const afterPrevious = previous ? endOf(outline, previous) : part.start;
  const start = part.kind === 'arm' ? part.condition.end : afterPrevious;
  return { statements: part.body.statements, start, end: endOf(outline, part) };
}

/** Each comment on its own lines. */
export function commentLines(outline: Outline, span: Span, indent: string): string[] {
  return commentsIn(outline, span).flatMap((comment) => {
    const isSetApart = /^[ \t]*\n[ \t]*\n/.test(outline.text.slice(comment.end, comment.end + 200));
    const line = indent + shifted(outline, comment, indent);
    return isSetApart ? [line, ''] : [line];
  });
}

/** Moves every line of the span by as much as it takes to bring the line of `anchor` to `indent`. */
export function shifted(outline: Outline, span: Span, indent: string, anchor = span.start): string {
  let [from, to] = [outline.lines.indentAt(anchor), indent];
  while (from && from.at(-1) === to.at(-1)) [from, to] = [from.slice(0, -1), to.slice(0, -1)];
  return reindented(outline, span, from, to);
}

/** The passage at `indent`, with the sorted `edits` made in it. An element may hold several lines. */
export function linesOf(outline: Outline, block: BlockText, indent: string, edits: Edit[] = []): string[] {
  const { statements } = block;
  const [first, last] = [statements[0], statements.at(-1)];
  const leading = commentLines(outline, { start: block.start, end: first?.start ?? block.end }, indent);
  if (!first || !last) return leading;

  const end = Math.max(last.end, commentsIn(outline, block).at(-1)?.end ?? 0);
  // Labels hang out to the left of their statements.
  const anchor = (
    statements.find(({ kind, start }) => kind !== 'label' && outline.lines.opensLine(start)) ?? first
  ).start;
  let text = indent;
  let start = first.start;
  for (const edit of edits) {
    text += shifted(outline, { start, end: edit.start }, indent, anchor) + edit.text;
    start = edit.end;
  }
  return [...leading, text + shifted(outline, { start, end }, indent, anchor)];
}

/** The lines of code in some statements. */
export function lengthOf(outline: Outline, statements: readonly Node[]): number {
  const [first, last] = [statements[0], statements.at(-1)];
  return first && last ? codeLineCount(outline, { start: first.start, end: last.end }) : 0;
}

const NESTING_KINDS = new Set<Node['kind']>(['branch', 'loop', 'switch', 'try']);

export function hasControlFlow(statements: readonly Node[]): boolean {
  return statements.some((statement) => someNode(statement, ({ kind }) => NESTING_KINDS.has(kind)));
}

export function commentTexts(outline: Outline, span: Span): string[] {
  return commentsIn(outline, span).map((comment) => textOf(outline, comment).replace(/\s+/g, ' '));
}

/** Whether every comment in the span that an edit replaces is in its text too. */
export function keepsComments(outline: Outline, edit: Edit): boolean {
  const comments = commentTexts(outline, edit);
  const text = comments.length ? edit.text.replace(/\s+/g, ' ') : '';
  return comments.every((comment) => text.includes(comment));
}

/** Whether only white space follows `offset` on its line. */
export function endsLine({ text, lines }: Outline, offset: number): boolean {
  return !text.slice(offset, lines.endOf(lines.lineAt(offset))).trim();
}
