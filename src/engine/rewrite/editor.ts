// Changes a function by its nodes. It owns offsets, indentation, the braces of a lone statement, and comments.
import { PRECEDENCE, type Code, type ExpressionCode, type ImportedName } from '../language/printer';
import type { Run } from '../language/run';
import type { Subject } from '../language/subject';
import { isRefusal, type Refusal, type Rewrite } from '../language/technique';
import { isModifier, partsOf, type Part } from '../outline/branches';
import type { Arm, Branch, Call, Case, Else, FunctionNode, Node, Switch } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { commentsAbove, commentsIn } from '../outline/tokens';
import { ancestors } from '../outline/walk';
import { isValueUsed, statementsAfter } from '../semantics/exits';
import { inOrder, insertAt, type Edit } from '../text/edits';
import type { Prose } from '../text/prose';
import { contains, spanOver, type Span } from '../text/span';
import { builderFor } from './builder';
import {
  borrowed,
  holdsLayoutMarks,
  indented,
  joined,
  laidOut,
  laidOutForCopy,
  operand,
  printed,
  stacked,
  withoutLayout,
  withStringBreaks,
  type Piece,
} from './code';
import { deletion, endOfPrevious, type Gap } from './deletion';
import { caseSpan, reorderedArms, reorderedCases, takesElse, withoutPart } from './flow/arms';
import {
  blockTextOf,
  codeOfBlock,
  endOf,
  endOfComments,
  endsLine,
  extentOf,
  takesStatements,
} from './flow/block-text';
import { mergedCases, type Entry } from './flow/cases';
import { clashIn, declaredBy } from './flow/clashes';
import { headerEnd } from './flow/conditions';
import { endingAfterLift, flattened, type Flattening } from './flow/flatten';
import { joinedNested, joinedTwins, type Arms } from './flow/joins';
import { chainedElse, ladder } from './flow/ladders';
import { importEdits } from './imports';
import { widthOf } from './layout';
import { itemInsertion, itemRemovals } from './lists';
import { firstStatementOf, insertAbove, itemAround, type Home } from './placement';
import { precedenceNeededAt } from './precedence';

/** Statements that follow one another, or one of them. */
type Statements = Node | readonly Node[];

/** A change at one place. */
export interface Change extends Pick<Rewrite, 'edits' | 'summary' | 'gain' | 'assumes'> {
  /** All that the change depends on, which no other change of the step may touch. */
  span: Span;
  /** It declares a name that another change could choose too, so it takes a step of its own. */
  isAlone?: boolean;
}

/** A place to change, the reason that it cannot be, or nothing to consider. */
export type Outcome = Change | Refusal | undefined;

/** An operation that cannot be done spoils the whole change, so that a technique need check only at the end. */
export class Editor {
  private readonly subject: Subject;
  private readonly outline: Outline;
  private readonly changes: Edit[] = [];
  private readonly imports: ImportedName[] = [];
  private readonly removed = new Set<Node>();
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
    return edits ? { edits, summary, span: spanOver(inOrder(this.changes)), ...more } : this.refusal;
  }

  /** Gives a reason to the refusal, should the operations so far lose a comment. */
  refuseIfCommentIsLost(reason: Prose): this {
    return this.lostComments().length ? this.take({ reason }) : this;
  }

  /** Puts the comments that the operations so far would lose above the statement that holds the node. */
  saveCommentsAbove(node: Node): this {
    const lost = this.lostComments();
    if (!lost.length) return this;
    const statement = [node, ...ancestors(node)].find((one) => this.isInList(one));
    if (!statement || !this.outline.lines.opensLine(statement.start)) return this.take(undefined);
    return this.addComments(statement, lost);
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

  /** Whether other statements can stand beside this one as it is. */
  isInList({ parent }: Node): boolean {
    return parent?.kind === 'block' && takesStatements(this.subject, parent);
  }

  // Copying.

  /**
   * The user's statements with the comments among them, to stand elsewhere. The changes that `within` holds are made
   * in the copy. To move statements, remove them too.
   */
  copy(statements: Span | readonly Span[], within?: Editor): Code {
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
  copyBody(part: Part, within?: Editor): Code[] {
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

  // Statements.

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

  /** Leaves their comments, and valid code. */
  remove(statements: Statements): this {
    return this.replace(statements, []);
  }

  /** Deletes a node or a token with its lines. Its comments have to be written elsewhere, and nothing fills its block. */
  erase(erased: Span, gap: Gap = 'none'): this {
    return this.take(deletion(this.outline, this.spanOf([erased]), gap));
  }

  /** Removes a statement along with the comments inside it: dead code, or what a draft does without. */
  discard(statement: Node): this {
    return this.giveUp(statement).remove(statement);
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

  // Branches and switches. These keep the user's layout, and refuse what the language would read in another way.

  /** Turns all parts of a branch but one into guards, and lets the statements of that one follow them. */
  flatten(plan: Flattening): this {
    return this.take(flattened(this.subject, plan));
  }

  /** `if a { if b { … } }` becomes `if a && b { … }`. */
  joinNested(arms: Arms): this {
    return this.take(joinedNested(this.subject, arms));
  }

  /** Neighbouring arms or `if`s with one body become `if a || b { … }`. */
  joinTwins(arms: Arms): this {
    return this.take(joinedTwins(this.subject, arms));
  }

  /** An `else` that holds only `inner` becomes an `else if`. */
  chainElse(otherwise: Else, inner: Branch): this {
    return this.take(chainedElse(this.subject, otherwise, inner));
  }

  /** The `else` goes first under the opposite test, and `inner`, which was all of the arm, follows as `else if`s. */
  turnToLadder(arm: Arm, otherwise: Else, inner: Branch): this {
    return this.take(ladder(this.subject, arm, otherwise, inner));
  }

  mergeCases(node: Switch, twins: Entry[]): this {
    return this.take(mergedCases(this.subject, node, twins));
  }

  /** The block of one part takes the place of its branch. The other parts go, with their comments. */
  keepOnly(part: Part): this {
    const { subject } = this;
    const branch = part.parent;
    const host = branch?.parent;
    if (
      branch?.kind !== 'branch' ||
      branch.arms.some(({ init, condition }) => init ?? declaredBy(condition)[0])
    )
      return this.take(undefined);
    for (const other of partsOf(branch)) if (other !== part) this.giveUp(other);
    const { body } = part;
    if (host?.kind !== 'block') {
      const isValue = body.tail && body.statements.length === 1;
      return body.tail && isValue
        ? this.replaceExpression(branch, builderFor(subject).of(body.tail))
        : this.take(undefined);
    }
    const lift = { branch, body, host, following: statementsAfter(branch) };
    const objection = clashIn(subject, lift, []) ?? subject.language.flow.objectToLift?.(lift, subject);
    if (objection) return this.take({ reason: objection });
    return this.replace(
      branch,
      this.copyBody(part, new Editor(subject).take(endingAfterLift(subject, lift))),
    );
  }

  /** Removes an arm, an `else` or a case, with its comments. Its test is no longer worked out. */
  removeArm(arm: Part | Case): this {
    const { subject, outline } = this;
    const { parent } = arm;
    if (arm.kind === 'case') {
      const span = parent?.kind === 'switch' && parent.cases.length > 1 && caseSpan(outline, parent, arm);
      return span ? this.giveUp(span).erase(span, 'above') : this.take(undefined);
    }
    if (parent?.kind !== 'branch') return this.take(undefined);
    this.giveUp(arm);
    if (arm.kind === 'else' || parent.arms.length > 1) return this.take(withoutPart(subject, parent, arm));
    if (parent.otherwise) return this.keepOnly(parent.otherwise);
    return arm.init || parent.parent?.kind !== 'block' || isValueUsed(parent)
      ? this.take(undefined)
      : this.remove(parent);
  }

  /** These arms of one branch, or cases of one switch, change places so that they stand in this order. */
  reorder(order: readonly Arm[] | readonly Case[]): this {
    const parent = order[0]?.parent;
    if (parent?.kind === 'switch') return this.take(reorderedCases(this.subject, parent, order as Case[]));
    return this.take(reorderedArms(this.subject, order as Arm[]));
  }

  addElse(branch: Branch, code: readonly Code[]): this {
    const { outline } = this;
    const { block, filler } = this.subject.language.printer;
    const last = branch.arms.at(-1) ?? branch.arms[0];
    const { braced, start } = last.body;
    const end = endOf(outline, last);
    const isWritable = !isModifier(last) && !(last.inverted && braced) && !takesElse(outline, last);
    if (branch.otherwise || !isWritable || !(braced || endsLine(outline, end))) return this.take(undefined);
    const opensLine = braced && outline.lines.opensLine(start);
    const header = opensLine ? '\nelse\n{' : `${braced ? ' ' : '\n'}else${block.open}`;
    const body = code.length ? [indented(code)] : filler ? [indented([filler])] : [];
    return this.put(
      { start: end, end },
      stacked([header, ...body, ...(block.close === '}' ? ['}'] : [])]),
      branch.start,
    );
  }

  /** Turns the last arm into an `else`, where its test is known to hold. */
  turnToElse(arm: Arm): this {
    const branch = arm.parent;
    const isLast = branch?.kind === 'branch' && !branch.otherwise && arm === branch.arms.at(-1);
    if (!isLast || arm.init || declaredBy(arm.condition).length) return this.take(undefined);
    if (branch.arms.length === 1) return this.keepOnly(arm);
    const end = headerEnd(this.subject, arm);
    const then = /^ +then\b/.exec(this.outline.text.slice(end, arm.body.start))?.[0] ?? '';
    return this.put({ start: arm.start, end: end + then.length }, 'else');
  }

  private take(made: Edit | Edit[] | Refusal | undefined, code?: Code): this {
    if (made && !isRefusal(made)) this.changes.push(...[made].flat());
    else if (!this.isSpoilt) [this.isSpoilt, this.refusal] = [true, made];
    this.imports.push(...(code?.imports ?? []));
    return this;
  }

  /** Lets the comments of dead code go, when it is removed. */
  private giveUp(dead: Span): this {
    this.discarded.push(this.spanOf([dead]));
    return this;
  }

  private put({ start, end }: Span, piece: Piece, anchor = start): this {
    const code = joined([piece]);
    return this.take(
      { start, end, text: laidOutForCopy(code, this.outline.lines.indentAt(anchor), this.subject.file) },
      code,
    );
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

  private copied(text: string, within: Editor | undefined): Code {
    if (within?.isSpoilt) this.take(within.refusal);
    this.discarded.push(...(within?.discarded ?? []));
    return { text, imports: within?.imports };
  }

  private spanOf(spans: readonly Span[]): Span {
    return spanOver(spans.map((span) => (isNode(span) ? extentOf(this.outline, span) : span)));
  }

  private lostComments(): Span[] {
    const written = this.changes.map(({ text }) => text);
    return this.changes.flatMap((change) => this.commentsMissing(commentsIn(this.outline, change), written));
  }

  private commentsMissing(all: readonly Span[], written: string[]): Span[] {
    const comments = all.filter((one) => !this.discarded.some((dead) => contains(dead, one)));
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
