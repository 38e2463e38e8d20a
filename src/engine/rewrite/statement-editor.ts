// The editor's second layer: statements and declarations, with their lines, braces and comments.
import type { Code } from '../language/printer';
import type { Call, FunctionNode, Node } from '../outline/nodes';
import { textOf } from '../outline/outline';
import { commentsAbove, commentsIn } from '../outline/tokens';
import { ancestors } from '../outline/walk';
import { insertAt } from '../text/edits';
import { contains, type Span } from '../text/span';
import { builderFor } from './builder';
import { borrowed, indented, laidOut, laidOutForCopy, printed, stacked, type Piece } from './code';
import { deletion, endOfPrevious, type Gap } from './deletion';
import { endOfComments, extentOf, takesStatements } from './flow/block-text';
import { itemInsertion, itemRemovals } from './lists';
import { PieceEditor } from './piece-editor';
import { firstStatementOf, insertAbove, itemAround, type Home } from './placement';

/** Statements that follow one another, or one of them. */
type Statements = Node | readonly Node[];

export class StatementEditor extends PieceEditor {
  private readonly removed = new Set<Node>();

  /** Puts the comments that the operations so far would lose above the statement that holds the node. */
  saveCommentsAbove(node: Node): this {
    const lost = this.lostComments();
    if (!lost.length) return this;
    const statement = [node, ...ancestors(node)].find((one) => this.isInList(one));
    if (!statement || !this.outline.lines.opensLine(statement.start)) return this.take(undefined);
    return this.addComments(statement, lost);
  }

  /** Whether other statements can stand beside this one as it is. */
  isInList({ parent }: Node): boolean {
    return parent?.kind === 'block' && takesStatements(this.subject, parent);
  }

  /** Comments among the statements that the new code does not have stand above it. */
  replace(
    statements: Statements,
    code: readonly Code[],
    rescued: readonly Span[] = commentsIn(this.outline, this.spanOf([statements].flat())),
  ): this {
    const nodes = [statements].flat();
    const [first] = nodes;
    if (!first) return this;
    const span = this.spanOf(nodes);
    const comments = this.commentsMissing(rescued, [stacked(code).text]).map((one) =>
      borrowed(this.outline, one),
    );
    if (!code.length) nodes.forEach((node) => this.removed.add(node));
    const lines = [...comments, ...(code.length ? code : this.fillerFor(first.parent))];
    const isSimple =
      !comments.length && lines.length === 1 && !/\n|^(?:if|for|while)\b/.test(stacked(lines).text);
    const isBody =
      first.parent?.kind === 'block' && first.parent.tail && first.parent.parent?.kind === 'function';
    const standsAlone = isSimple || (isBody && code.length === 1 && !comments.length);
    if (!standsAlone && !this.isInList(first))
      return isBody ? this.take(undefined) : this.putInBlock(first, span, lines);
    if (this.wouldRunOn(nodes, code)) return this.take(undefined);
    return lines.length ? this.put(span, stacked(lines)) : this.erase(span);
  }

  /** Gives a function of one expression a block in braces, which opens on the line of its arrow. */
  replaceBody({ body }: FunctionNode, code: readonly Code[]): this {
    const gap = { start: endOfPrevious(this.outline.text, body.start), end: body.end };
    const followsComment = commentsIn(this.outline, {
      start: this.outline.lines.startOf(this.outline.lines.lineAt(gap.start)),
      end: gap.start,
    }).length;
    return followsComment ? this.take(undefined) : this.put(gap, stacked([' {', indented(code), '}']));
  }

  /** Leaves their comments, and valid code. */
  remove(statements: Statements): this {
    return this.replace(statements, []);
  }

  /** Deletes a node or a token with its lines. Its comments have to be written elsewhere, and nothing fills its block. */
  erase(erased: Span, gap: Gap = 'none'): this {
    return this.take(deletion(this.outline, this.spanOf([erased]), gap));
  }

  /** Removes a statement along with the comments inside it: dead code, or what a draft does without. */
  discard(statements: Statements): this {
    return this.giveUp(this.spanOf([statements].flat())).remove(statements);
  }

  /** Above the statement and its comments. */
  insertBefore(statement: Node, code: readonly Code[]): this {
    if (!this.isInList(statement)) return this.replace(statement, [...code, this.copy(statement)]);
    if (!code.length) return this;
    return this.putBefore(
      commentsAbove(this.outline, statement)[0] ?? statement,
      this.apartFrom(statement, code),
    );
  }

  /** Copies comments to stand right above some code. */
  addComments(code: Span, comments: readonly Span[]): this {
    return comments.length
      ? this.putBefore(code, stacked(comments.map((comment) => this.copy(comment))))
      : this;
  }

  insertAfter(statement: Node, code: readonly Code[]): this {
    if (!this.isInList(statement)) return this.replace(statement, [this.copy(statement), ...code]);
    const end = endOfComments(this.outline, extentOf(this.outline, statement).end);
    return this.put({ start: end, end }, stacked(['', ...code]), statement.start);
  }

  // Declarations and lists.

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
    const written = fn.parameters.filter((one) => list && contains(list, one));
    return this.take(list && itemInsertion(list, written, index, parameter.text), parameter);
  }

  addArgument(call: Call, index: number, argument: Code): this {
    const text = laidOutForCopy(argument, this.outline.lines.indentAt(call.start), this.subject.file);
    return this.take(itemInsertion(call, call.arguments, index, text), argument);
  }

  /** Takes parameters, arguments or other items out of their list, with their commas. */
  removeItems(items: readonly Node[], going: readonly Node[]): this {
    return this.take(itemRemovals(items, going));
  }

  /** On lines of its own, before what then keeps its indentation. */
  private putBefore({ start }: Span, code: Code): this {
    const indent = this.outline.lines.indentAt(start);
    return this.take(insertAt(start, `${laidOutForCopy(code, indent, this.subject.file)}\n${indent}`), code);
  }

  private putAbove(item: Node | undefined, code: Code, blankLines: number): this {
    const text = laidOutForCopy(code, this.outline.lines.indentAt(item?.start ?? 0), this.subject.file);
    return this.take(item && insertAbove(this.outline, item, text, blankLines), code);
  }

  /** With a semicolon after all, where the next statement would else continue it. */
  private apartFrom(next: Node, code: readonly Code[]): Code {
    const whole = stacked(code);
    const runsOn = this.subject.language.printer.continuesLine?.test(this.outline.text.charAt(next.start));
    return runsOn && !laidOut(whole, '', this.subject.file).endsWith(';') ? printed`${whole};` : whole;
  }

  /** Gives a lone statement the block that several need. */
  private putInBlock({ parent }: Node, span: Span, lines: readonly Piece[]): this {
    const { open, close } = this.subject.language.printer.block;
    if (parent?.kind !== 'block' || (close && close !== '}')) return this.take(undefined);
    const gap = { start: endOfPrevious(this.outline.text, span.start), end: span.end };
    const body = lines.length ? [indented(lines)] : [];
    return this.put(gap, stacked(close ? [open, ...body, close] : ['', ...body]));
  }

  /** Whether a line with no semicolon would be read together with the next, once `code` has replaced the nodes. */
  private wouldRunOn(nodes: readonly Node[], code: readonly Code[]): boolean {
    const { flow } = this.subject.language;
    const [first] = nodes;
    if (!flow.runsOn || first?.parent?.kind !== 'block') return false;
    const { statements } = first.parent;
    const at = statements.indexOf(first);
    const written = (node: Node | undefined): string[] => (node ? [textOf(this.outline, node)] : []);
    const added = code
      .map((one) => laidOut(one, '', this.subject.file))
      .filter((text) => !/^(\/[/*]|$)/.test(text));
    const texts = [...written(statements[at - 1]), ...added, ...written(statements[at + nodes.length])];
    return texts.slice(1).some((text, index) => flow.runsOn?.(texts[index] ?? '', text));
  }

  /** What a block needs in order to be valid, once all of its statements are gone. */
  private fillerFor(block: Node | undefined): Piece[] {
    if (block?.kind !== 'block' || !block.statements.every((one) => this.removed.has(one))) return [];
    const node = block.parent?.parent;
    const needsBreak = node?.kind === 'switch' && node.takesBreak && !node.fallsThrough && !block.braced;
    if (needsBreak && takesStatements(this.subject, block))
      return [builderFor(this.subject).statement(printed`break`)];
    return this.subject.language.printer.filler ? [this.subject.language.printer.filler] : [];
  }
}
