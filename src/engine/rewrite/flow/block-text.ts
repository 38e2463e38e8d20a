// The statements of a block with their comments, printed at another indentation.
import type { Subject } from '../../language/subject';
import { isModifier, partsOf, type Part } from '../../outline/branches';
import type { Block, Node } from '../../outline/nodes';
import type { Outline } from '../../outline/outline';
import { codeLineCount, commentsIn } from '../../outline/tokens';
import { someNode } from '../../outline/walk';
import { bareCodeBefore } from '../../semantics/code-view';
import type { Edit } from '../../text/edits';
import { firstStartingFrom, spanOver, type Span } from '../../text/span';
import { borrowed, laidOut } from '../code';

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

/** A node, with the comments under its last block if it is a branch or a part of one. */
export function extentOf(outline: Outline, node: Node): Span {
  if (node.kind === 'arm' || node.kind === 'else') return { start: node.start, end: endOf(outline, node) };
  const last = node.kind === 'branch' ? partsOf(node).at(-1) : undefined;
  return { start: node.start, end: Math.max(node.end, last ? endOf(outline, last) : 0) };
}

/** Whether a block can hold any number of statements as it is written. */
export function takesStatements({ outline, language }: Subject, block: Block): boolean {
  const holder = block.parent;
  if (block.braced || !holder?.parent) return true;
  if (language.printer.block.close !== '}')
    return (
      outline.lines.opensLine(block.start) && holder.start < block.start && !followsSign(outline, block, '=')
    );
  return holder.kind === 'case' && followsSign(outline, block, ':');
}

function followsSign(outline: Outline, { start }: Span, sign: string): boolean {
  return bareCodeBefore(outline, start).endsWith(sign);
}

/** The body of a part. A comment between the parts goes with the `else` that it stands before. */
export function blockTextOf(outline: Outline, part: Part): BlockText {
  const previous = part.parent?.kind === 'branch' ? part.parent.arms.at(-1) : undefined;
  const afterPrevious = previous ? endOf(outline, previous) : part.start;
  const start = part.kind === 'arm' ? part.condition.end : afterPrevious;
  return { statements: part.body.statements, start, end: endOf(outline, part) };
}

/** Each comment as a line of code, with the blank line that sets it apart. */
function commentsOf(outline: Outline, span: Span): string[] {
  return commentsIn(outline, span).flatMap((comment) => {
    const isSetApart = /^[ \t]*\n[ \t]*\n/.test(outline.text.slice(comment.end, comment.end + 200));
    return [borrowed(outline, comment), ...(isSetApart ? [''] : [])];
  });
}

/** The statements and their comments as code, with these edits made. An element may hold several lines. */
export function codeOfBlock(outline: Outline, block: BlockText, edits: readonly Edit[] = []): string[] {
  const { statements } = block;
  const [first] = statements;
  const leading = commentsOf(outline, { start: block.start, end: first?.start ?? block.end });
  if (!first) return leading;
  const end = Math.max(spanOver(statements).end, commentsIn(outline, block).at(-1)?.end ?? 0);
  // Labels hang out to the left of their statements.
  const anchor =
    statements.find(({ kind, start }) => kind !== 'label' && outline.lines.opensLine(start)) ?? first;
  const text = borrowed(
    outline,
    { start: first.start, end },
    outline.lines.indentAt(anchor.start),
    edits,
  ).trim();
  return text ? [...leading, text] : leading;
}

/** The same at `indent`. */
export function linesOf(outline: Outline, block: BlockText, indent: string, edits?: Edit[]): string[] {
  return codeOfBlock(outline, block, edits).map(
    (text) => text && indent + laidOut({ text }, indent, outline),
  );
}

export function commentLines(outline: Outline, { start, end }: Span, indent: string): string[] {
  return linesOf(outline, { start, end, statements: [] }, indent);
}

/** The comments of a span, to be put before a statement that opens a line at `indent`. */
export function commentsBefore(outline: Outline, spans: Span[], indent: string): string {
  const lines = spans.flatMap((span) => commentLines(outline, span, indent));
  return [...lines, indent].join('\n').slice(indent.length);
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

/** Whether only white space follows `offset` on its line. */
export function endsLine({ text, lines }: Outline, offset: number): boolean {
  return !text.slice(offset, lines.endOf(lines.lineAt(offset))).trim();
}
