// Changes a function by its nodes. It owns offsets, indentation, the braces of a lone statement, and comments.
import { PRECEDENCE, type Code, type ExpressionCode, type ImportedName } from '../language/printer';
import type { Run } from '../language/run';
import type { Subject } from '../language/subject';
import type { Call, FunctionNode, Node } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import { commentsAbove, commentsIn } from '../outline/tokens';
import { editedSpan, type Edit } from '../text/edits';
import { contains, type Span } from '../text/span';
import {
  borrowed,
  indented,
  joined,
  laidOut,
  laidOutForCopy,
  operand,
  printed,
  stacked,
  withStringBreaks,
} from './code';
import { endOfComments, keepsComments } from './flow/block-text';
import { importEdits } from './imports';
import { widthOf, withOwnLines } from './layout';
import { itemInsertion, itemRemovals } from './lists';
import { firstStatementOf, insertAbove, itemAround, type Home } from './placement';
import { precedenceNeededAt } from './precedence';

/** Statements that follow one another, or one of them. */
type Statements = Node | readonly Node[];

export class Editor {
  private readonly changes: Edit[] = [];
  private readonly imports: ImportedName[] = [];
  private isStuck = false;

  /** Give it a caller's `outline` to change that file instead. */
  constructor(
    private readonly subject: Subject,
    private readonly outline: Outline = subject.outline,
  ) {}

  /** The changes so far, unchecked and without imports. */
  get edits(): Edit[] {
    return this.changes.map((change) => ({ ...change, text: withStringBreaks(change.text) }));
  }

  /** Undefined when a comment would be lost, or a declaration or import has no place. */
  finish(): Edit[] | undefined {
    const { edits } = this;
    const written = edits.map(({ text }) => text).join('\n');
    const keepsAll = edits.every((change) => keepsComments(this.outline, { ...change, text: written }));
    return keepsAll ? this.finishDraft() : undefined;
  }

  /** Like `finish`, but comments may go with their code. */
  finishDraft(): Edit[] | undefined {
    const imports = importEdits(this.subject, this.imports);
    return imports && !this.isStuck ? [...imports, ...this.edits] : undefined;
  }

  /** Puts code in the place of names, types or other spans, with no thought for parentheses, braces or comments. */
  overwrite(spans: Span | readonly Span[], code: Code | string): this {
    for (const span of [spans].flat()) this.put(span, joined([code]));
    return this;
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
  replace(
    statements: Statements,
    code: readonly Code[],
    rescued: readonly Span[] = commentsIn(this.outline, spanOfNodes([statements].flat())),
  ): this {
    const nodes = [statements].flat();
    const [first] = nodes;
    if (!first) return this;
    const span = spanOfNodes(nodes);
    const text = stacked(code).text;
    const comments = rescued.map((comment) => borrowed(this.outline, comment));
    const lines = [
      ...comments.filter(
        (comment) => !text.replace(/[\s\uFDD0-\uFDD2]/g, '').includes(comment.replace(/\s/g, '')),
      ),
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
    return this.put(withOwnLines(this.outline, span), { text: '' });
  }

  remove(statements: Statements): this {
    return this.replace(statements, []);
  }

  /** Removes a statement along with the comments inside it, which only a draft may do. */
  discard(statement: Node): this {
    return this.replace(statement, [], []);
  }

  /** Above the statement and its comments. */
  insertBefore(statement: Node, code: readonly Code[]): this {
    if (!this.isInList(statement)) return this.replace(statement, [...code, this.copy(statement)]);
    if (!code.length) return this;
    const { start } = commentsAbove(this.outline, statement)[0] ?? statement;
    return this.put(
      { start, end: start },
      stacked([this.apartFrom(statement, code), this.outline.lines.opensLine(start) ? '' : ' ']),
      true,
    );
  }

  insertAfter(statement: Node, code: readonly Code[]): this {
    if (!this.isInList(statement)) return this.replace(statement, [this.copy(statement), ...code]);
    const end = endOfComments(this.outline, statement.end);
    return this.put({ start: end, end }, stacked(['', ...code]), false, statement.start);
  }

  /**
   * Declares something above the declaration that holds the node, and above its comments, attributes and overloads:
   * at the top level, or with `home: 'type'` as a member of the type around it, if there is one.
   */
  declareAbove(
    node: Node,
    code: Code,
    { home = 'module', blankLines = 1 }: { home?: Home; blankLines?: number } = {},
  ): this {
    return this.putAbove(itemAround(this.outline, node, home), code, blankLines);
  }

  /** Puts statements first in the function, below its docstring and directives. */
  insertAtTop(code: readonly Code[]): this {
    const { fn } = this.subject;
    const first = firstStatementOf(fn);
    if (!first || !this.isInList(first)) return this.putAbove(undefined, stacked(code), 0);
    return this.putAbove(
      first,
      this.apartFrom(first, code),
      commentsAbove(this.outline, first).length ? 1 : 0,
    );
  }

  /** `index` counts the parameters that are written between the brackets. */
  addParameter(fn: FunctionNode, index: number, parameter: Code): this {
    const list = fn.parameterList;
    this.isStuck ||= !list;
    const written = fn.parameters.filter((one) => list && contains(list, one));
    return list ? this.push(itemInsertion(list, written, index, parameter.text), parameter) : this;
  }

  addArgument(call: Call, index: number, argument: Code): this {
    const text = laidOutForCopy(argument, this.outline.lines.indentAt(call.start), this.file);
    return this.push(itemInsertion(call, call.arguments, index, text), argument);
  }

  /** Takes parameters, arguments or other items out of their list, with their commas. */
  removeItems(items: readonly Node[], going: readonly Node[]): this {
    this.changes.push(...itemRemovals(items, going));
    return this;
  }

  /**
   * The user's statements with their comments, to stand elsewhere. The changes that `within` holds are made in the
   * copy. To move statements, remove them too.
   */
  copy(statements: Span | readonly Span[], within?: Editor): Code {
    const span = spanOfNodes([statements].flat());
    const margin = this.outline.lines.indentAt(span.start);
    const edits = within?.changes.map((edit) => ({
      ...edit,
      text: edit.text.replaceAll(`\n${margin}`, '\n'),
    }));
    return {
      text: editedSpan(span, edits ?? [], (kept) => borrowed(this.outline, kept, margin)),
      imports: within?.imports,
    };
  }

  /** Whether the lines that the edits make stay within the language's width, or are no wider than they were. */
  fits(): boolean {
    const { lines, text } = this.outline;
    const widest = (code: string): number => Math.max(...code.split('\n').map(widthOf));
    return this.edits.every(({ start, end, text: added }) => {
      const [before, after] = [lines.textBefore(start), text.slice(end, lines.endOf(lines.lineAt(end)))];
      const room = Math.max(
        this.subject.language.printer.lineWidth,
        widest(before + text.slice(start, end) + after),
      );
      return widest(before + added + after) <= room;
    });
  }

  /** Whose layout new code takes. */
  private get file(): Outline {
    return this.outline === this.subject.outline ? this.subject.file : this.outline;
  }

  private put({ start, end }: Span, code: Code, opensNext = false, anchor = start): this {
    const indent = this.outline.lines.indentAt(anchor);
    const text = laidOutForCopy(code, indent, this.file);
    return this.push({ start, end, text: opensNext && text.endsWith('\n') ? text + indent : text }, code);
  }

  private putAbove(item: Node | undefined, code: Code, blankLines: number): this {
    const text = laidOutForCopy(code, this.outline.lines.indentAt(item?.start ?? 0), this.file);
    const edit = item && insertAbove(this.outline, item, text, blankLines);
    this.isStuck ||= !edit;
    return edit ? this.push(edit, code) : this;
  }

  private push(edit: Edit, { imports = [] }: Code): this {
    this.changes.push(edit);
    this.imports.push(...imports);
    return this;
  }

  /** With a semicolon after all, where the next statement would else continue it. */
  private apartFrom(next: Node, code: readonly Code[]): Code {
    const whole = stacked(code);
    const runsOn = this.subject.language.printer.continuesLine?.test(this.outline.text.charAt(next.start));
    return runsOn && !laidOut(whole, '', this.file).endsWith(';') ? printed`${whole};` : whole;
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

function spanOfNodes(nodes: readonly Span[]): Span {
  return { start: nodes[0]?.start ?? 0, end: nodes.at(-1)?.end ?? 0 };
}
