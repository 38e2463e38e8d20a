// The editor's first layer: it collects and checks changes, copies code, and replaces expressions and pieces of statements.
import { PRECEDENCE, type Code, type ExpressionCode, type ImportedName } from '../language/printer';
import type { Run } from '../language/run';
import type { Subject } from '../language/subject';
import { isRefusal, type Refusal } from '../language/technique';
import type { Part } from '../outline/branches';
import type { Node } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { commentsIn } from '../outline/tokens';
import { inOrder, type Edit } from '../text/edits';
import type { Prose } from '../text/prose';
import { contains, spanOver, type Span } from '../text/span';
import {
  borrowed,
  holdsLayoutMarks,
  joined,
  laidOutForCopy,
  operand,
  withoutLayout,
  withStringBreaks,
  type Piece,
} from './code';
import { blockTextOf, codeOfBlock, extentOf } from './flow/block-text';
import { importEdits } from './imports';
import { widthOf } from './layout';
import { precedenceNeededAt } from './precedence';
import type { Change, Outcome } from './step';

/** An operation that cannot be done spoils the whole change, so that a technique need check only at the end. */
export class PieceEditor {
  protected readonly subject: Subject;
  protected readonly outline: Outline;
  private readonly changes: Edit[] = [];
  private readonly imports: ImportedName[] = [];
  /** Dead code, whose comments go with it. */
  private readonly discarded: Span[] = [];
  private isSpoilt = false;
  private refusal: Refusal | undefined;

  /** Give it a caller's `outline` to change that file instead. */
  constructor(subject: Subject, outline: Outline = subject.outline) {
    this.subject = outline === subject.outline ? subject : { ...subject, outline, file: outline };
    this.outline = outline;
  }

  /** The changes so far, unchecked and without imports. */
  get edits(): Edit[] {
    return this.changes.map((change) => ({ ...change, text: withStringBreaks(change.text) }));
  }

  /** Undefined when an operation failed, two overlap, a comment would be lost, or an import has no place. */
  finish(): Edit[] | undefined {
    const isOpaque = this.changes.some((change) => holdsLayoutMarks(textOf(this.outline, change)));
    return isOpaque || this.lostComments().length ? undefined : this.finishDraft();
  }

  /** Like `finish`, but comments may go with their code. */
  finishDraft(): Edit[] | undefined {
    const overlap = inOrder(this.changes).some(({ start }, at, all) => start < (all[at - 1]?.end ?? 0));
    return this.isSpoilt || overlap ? undefined : importEdits(this.subject, this.imports)?.concat(this.edits);
  }

  /** The finished change, for a step. Its span is that of its edits, unless one is given. */
  offer(summary: Prose, more: Partial<Omit<Change, 'edits' | 'summary'>> = {}): Outcome {
    const edits = this.finish();
    if (!edits) return this.refusal;
    const written = this.changes.map(({ text }) => text);
    const ofDeadCode = this.discarded.flatMap((dead) => commentsIn(this.outline, dead));
    if (this.notWritten(ofDeadCode, written).length)
      return {
        reason: 'The code that would go has a comment, and only you can say whether that may go too.',
      };
    return { edits, summary, span: spanOver(inOrder(this.changes)), ...more };
  }

  /** Gives a reason to the refusal, should the operations so far lose a comment. */
  refuseIfCommentIsLost(reason: Prose): this {
    return this.lostComments().length ? this.take({ reason }) : this;
  }

  /** Whether the lines that the edits make stay within the language's width, or are no wider than they were. */
  fits(): boolean {
    const { lines, text } = this.outline;
    const widest = (code: string): number => Math.max(...withStringBreaks(code).split('\n').map(widthOf));
    return this.changes.every(({ start, end, text: added }) => {
      const [before, after] = [lines.textBefore(start), text.slice(end, lines.endOf(lines.lineAt(end)))];
      const room = Math.max(
        this.subject.language.printer.lineWidth,
        widest(before + text.slice(start, end) + after),
      );
      return widest(before + added + after) <= room;
    });
  }

  // Copying.

  /**
   * The user's statements with the comments among them, to stand elsewhere. The changes that `within` holds are made
   * in the copy. To move statements, remove them too.
   */
  copy(statements: Span | readonly Span[], within?: PieceEditor): Code {
    const spans = [statements].flat();
    const [first] = spans;
    // A block may open on the last line of a long header, and closes at the margin.
    const anchor = isNode(first) && first.kind === 'block' && first.braced ? first.end - 1 : first?.start;
    const text = borrowed(
      this.outline,
      this.spanOf(spans),
      this.outline.lines.indentAt(anchor ?? 0),
      within?.changes,
    );
    // Where the first or last statement has been removed, its white space is left.
    return this.copied(within ? text.trim() : text, within);
  }

  /** The block of an arm or an `else` with all of its comments, to stand elsewhere. */
  copyBody(part: Part, within?: PieceEditor): Code[] {
    const lines = codeOfBlock(this.outline, blockTextOf(this.outline, part), within?.changes);
    return lines.map((text) => this.copied(text, within));
  }

  /** What comes before `inner` in `outer`: `let x =` before its value. */
  copyBefore(inner: Span, outer: Span): Code {
    return { text: borrowed(this.outline, { start: outer.start, end: inner.start }).trimEnd() };
  }

  // Expressions, and pieces of a statement.

  /** Puts an expression in the place of one, or of some neighbouring operands, with the parentheses that it needs. */
  replaceExpression(replaced: Node | Run, expression: ExpressionCode): this {
    const nodes = [replaced].flat();
    let [node] = nodes as [Node];
    const isWhole = nodes.length === 1 || nodes.length === node.parent?.children.length;
    if (nodes.length > 1 && isWhole) node = node.parent ?? node;
    while (isWhole && node.parent?.kind === 'group' && this.canDrop(node.parent, expression))
      node = node.parent;
    const span = isWhole ? node : spanOver(nodes);
    const code = operand(expression, precedenceNeededAt(this.subject, node));
    const [before, after] = [span.start - 1, span.end].map((at) =>
      /\w/.test(this.outline.text.charAt(at)) ? ' ' : '',
    );
    return this.put(span, joined([before ?? '', code, after ?? '']));
  }

  /** Puts code in the place of names, types or other spans, with no thought for parentheses, braces or comments. */
  overwrite(spans: Span | readonly Span[], code: Piece): this {
    for (const span of [spans].flat()) this.put(span, code);
    return this;
  }

  /** Replaces what stands before `kept`, from the start of `from` on. */
  replaceBefore(kept: Span, from: Span, code: Piece = ''): this {
    return this.put({ start: from.start, end: kept.start }, code);
  }

  /** Replaces what stands after `kept`, up to the end of `through`. */
  replaceAfter(kept: Span, through: Span, code: Piece = ''): this {
    return this.put({ start: kept.end, end: through.end }, code);
  }

  prefix(node: Span, code: Piece): this {
    return this.replaceBefore(node, node, code);
  }

  suffix(node: Span, code: Piece): this {
    return this.replaceAfter(node, node, code);
  }

  protected take(made: Edit | Edit[] | Refusal | undefined, code?: Code): this {
    if (made && !isRefusal(made)) this.changes.push(...[made].flat());
    else if (!this.isSpoilt) [this.isSpoilt, this.refusal] = [true, made];
    this.imports.push(...(code?.imports ?? []));
    return this;
  }

  /** Lets the comments of dead code go, when it is removed. */
  protected giveUp(dead: Span): this {
    this.discarded.push(this.spanOf([dead]));
    return this;
  }

  protected put({ start, end }: Span, piece: Piece, anchor = start): this {
    const code = joined([piece]);
    return this.take(
      { start, end, text: laidOutForCopy(code, this.outline.lines.indentAt(anchor), this.subject.file) },
      code,
    );
  }

  private copied(text: string, within: PieceEditor | undefined): Code {
    if (within?.isSpoilt) this.take(within.refusal);
    this.discarded.push(...(within?.discarded ?? []));
    return { text, imports: within?.imports };
  }

  protected spanOf(spans: readonly Span[]): Span {
    return spanOver(spans.map((span) => (isNode(span) ? extentOf(this.outline, span) : span)));
  }

  protected lostComments(): Span[] {
    const written = this.changes.map(({ text }) => text);
    return this.changes.flatMap((change) => this.commentsMissing(commentsIn(this.outline, change), written));
  }

  protected commentsMissing(all: readonly Span[], written: string[]): Span[] {
    const comments = all.filter((one) => !this.discarded.some((dead) => contains(dead, one)));
    return this.notWritten(comments, written);
  }

  private notWritten(comments: Span[], written: string[]): Span[] {
    const text = comments.length ? withoutLayout(written.join('')) : '';
    return comments.filter((comment) => !text.includes(withoutLayout(textOf(this.outline, comment))));
  }

  private canDrop(group: Node, { precedence, text }: ExpressionCode): boolean {
    const needed = precedenceNeededAt(this.subject, group);
    const isTight = PRECEDENCE[precedence] >= Math.max(PRECEDENCE[needed], PRECEDENCE.not);
    return isTight && !/[\n{]/.test(text) && !commentsIn(this.outline, group).length;
  }
}

function isNode(span: Span | undefined): span is Node {
  return span !== undefined && 'syntax' in span;
}
