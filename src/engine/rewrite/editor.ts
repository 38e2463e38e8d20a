// Changes a function by its nodes. It owns offsets, indentation, the braces of a lone statement, and comments.
import { PRECEDENCE, type Code, type ExpressionCode, type ImportedName } from '../language/printer';
import type { Run } from '../language/run';
import type { Subject } from '../language/subject';
import type { Node } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import { commentsAbove, commentsIn } from '../outline/tokens';
import { inOrder, type Edit } from '../text/edits';
import { contains, type Span } from '../text/span';
import { borrowed, indented, joined, laidOut, operand, stacked } from './code';
import { removal } from './drafts';
import { endOfComments, keepsComments } from './flow/block-text';
import { importEdits } from './imports';
import { widthOf } from './layout';
import { precedenceNeededAt } from './precedence';

/** Statements that follow one another, or one of them. */
type Statements = Node | readonly Node[];

export class Editor {
  private readonly changes: Edit[] = [];
  private readonly imports: ImportedName[] = [];
  private readonly outline: Outline;

  constructor(private readonly subject: Subject) {
    this.outline = subject.outline;
  }

  /** Undefined when a comment would be lost, or an import cannot be added. */
  finish(): Edit[] | undefined {
    const imports = importEdits(this.subject, this.imports);
    const written = this.changes.map(({ text }) => text).join('\n');
    const keepsAll = this.changes.every((change) =>
      keepsComments(this.outline, { ...change, text: written }),
    );
    return imports && keepsAll ? [...imports, ...this.changes] : undefined;
  }

  /** Puts an expression in the place of one, or of some neighbouring operands, with the parentheses that it needs. */
  replaceExpression(replaced: Node | Run, expression: ExpressionCode): this {
    const nodes = [replaced].flat();
    let [node] = nodes as [Node];
    const isWhole = nodes.length === 1 || nodes.length === node.parent?.children.length;
    if (nodes.length > 1 && isWhole) node = node.parent ?? node;
    while (isWhole && node.parent?.kind === 'group' && this.canDrop(node.parent, expression))
      node = node.parent;
    const span = isWhole ? node : spanOfNodes(nodes);
    const code = operand(expression, precedenceNeededAt(this.subject, node));
    const [before, after] = [span.start - 1, span.end].map((at) =>
      /\w/.test(this.outline.text.charAt(at)) ? ' ' : '',
    );
    return this.put(span, joined([before ?? '', code, after ?? '']));
  }

  /** Comments among the statements that the new code does not have stand above it. */
  replace(statements: Statements, code: readonly Code[]): this {
    const nodes = [statements].flat();
    const [first] = nodes;
    if (!first) return this;
    const span = spanOfNodes(nodes);
    const text = stacked(code).text;
    const comments = commentsIn(this.outline, span).map((comment) => borrowed(this.outline, comment));
    const lines = [
      ...comments.filter((comment) => !text.replace(/\s|\uFDD0/g, '').includes(comment.replace(/\s/g, ''))),
      ...code,
    ];
    const { block, filler } = this.subject.language.printer;
    const isEmptied =
      !code.length && first.parent?.kind === 'block' && first.parent.statements.length === nodes.length;
    if (isEmptied && filler) lines.push(filler);
    if (!this.isInList(first) && block.close === '}' && (lines.length !== 1 || text.includes('\n'))) {
      const gap = { start: this.outline.text.slice(0, span.start).trimEnd().length, end: span.end };
      return this.put(gap, stacked([' {', ...(lines.length ? [indented(lines)] : []), '}']));
    }
    if (lines.length) return this.put(span, stacked(lines));
    this.changes.push(removal(this.outline, span));
    return this;
  }

  remove(statements: Statements): this {
    return this.replace(statements, []);
  }

  /** Above the statement and its comments. */
  insertBefore(statement: Node, code: readonly Code[]): this {
    if (!this.isInList(statement)) return this.replace(statement, [...code, this.copy(statement)]);
    const { start } = commentsAbove(this.outline, statement)[0] ?? statement;
    return this.put(
      { start, end: start },
      stacked([...code, this.outline.lines.opensLine(start) ? '' : ' ']),
      true,
    );
  }

  insertAfter(statement: Node, code: readonly Code[]): this {
    if (!this.isInList(statement)) return this.replace(statement, [this.copy(statement), ...code]);
    const end = endOfComments(this.outline, statement.end);
    return this.put({ start: end, end }, stacked(['', ...code]), false, statement.start);
  }

  /**
   * The user's statements with their comments, to stand elsewhere. The changes that `within` holds are made in the
   * copy. To move statements, remove them too.
   */
  copy(statements: Statements, within?: Editor): Code {
    const span = spanOfNodes([statements].flat());
    const { outline } = this;
    const margin = outline.lines.indentAt(span.start);
    const parts: (Code | string)[] = [];
    let start = span.start;
    for (const edit of inOrder(within?.changes ?? []).filter((change) => contains(span, change))) {
      parts.push(
        borrowed(outline, { start, end: edit.start }, margin),
        edit.text.replaceAll(`\n${margin}`, '\n'),
      );
      start = edit.end;
    }
    return {
      ...joined([...parts, borrowed(outline, { start, end: span.end }, margin)]),
      imports: within?.imports,
    };
  }

  /** Whether the lines that the edits make stay within the language's width, or are no wider than they were. */
  fits(): boolean {
    const { lines, text } = this.outline;
    const widest = (code: string): number => Math.max(...code.split('\n').map(widthOf));
    return this.changes.every(({ start, end, text: added }) => {
      const [before, after] = [lines.textBefore(start), text.slice(end, lines.endOf(lines.lineAt(end)))];
      const room = Math.max(
        this.subject.language.printer.lineWidth,
        widest(before + text.slice(start, end) + after),
      );
      return widest(before + added + after) <= room;
    });
  }

  private put({ start, end }: Span, code: Code, opensNext = false, anchor = start): this {
    const indent = this.outline.lines.indentAt(anchor);
    const text = laidOut(code, indent, this.subject.file);
    this.changes.push({ start, end, text: opensNext && text.endsWith('\n') ? text + indent : text });
    this.imports.push(...(code.imports ?? []));
    return this;
  }

  private canDrop(group: Node, { precedence, text }: ExpressionCode): boolean {
    const needed = precedenceNeededAt(this.subject, group);
    const isTight = PRECEDENCE[precedence] >= Math.max(PRECEDENCE[needed], PRECEDENCE.not);
    return isTight && !/[\n{]/.test(text) && !commentsIn(this.outline, group).length;
  }

  /** Whether other statements can stand beside this one as it is. */
  private isInList({ parent }: Node): boolean {
    if (parent?.kind !== 'block') return false;
    const holder = parent.parent;
    if (parent.braced || !holder?.parent) return true;
    if (this.subject.language.printer.block.close !== '}') return this.outline.lines.opensLine(parent.start);
    return holder.kind === 'case' && holder.parent?.kind === 'switch' && holder.parent.takesBreak;
  }
}

function spanOfNodes(nodes: readonly Node[]): Span {
  return { start: nodes[0]?.start ?? 0, end: nodes.at(-1)?.end ?? 0 };
}
