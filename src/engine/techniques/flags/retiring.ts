// Once nothing changes a variable any more, takes it out: its reads, what can no longer run, and its declaration.
// Each step is made on a copy that has been read again, so that the steps need not know of each other.
import type { ExpressionCode } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Block, Exit, Name, Node } from '../../outline/nodes';
import { isTrue } from '../../outline/operators';
import { textOf } from '../../outline/outline';
import { commentsIn, tokensIn } from '../../outline/tokens';
import { ancestors, bare, enclosing, findAll, statementAround, walk } from '../../outline/walk';
import { isConstant } from '../../patterns/comparisons';
import { knownFrom, type Known } from '../../patterns/steering/known';
import { meansTheSameAt, namesakesIn, type PlainLocal } from '../../patterns/steering/locals';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { editTowards, tryEdits } from '../../rewrite/trial';
import { alwaysExits, completionOf, endedBy } from '../../semantics/exits';
import { semanticsOf } from '../../semantics/semantics';
import { isOneOf, sole } from '../../text/collections';
import type { Edit } from '../../text/edits';
import { contains } from '../../text/span';
import { foldedTest } from './folding';
import { convertsAlike, wordReturning } from './returns';

const MOST_STEPS = 40;

/** What is left to know of the variable in a copy. */
interface Remnant {
  name: string;
  known?: Known;
  /** Its first value, where that can be returned in its place. */
  returned?: ExpressionCode;
}

/** The whole change, given an editor that has done away with each setting of a new value. */
export function retired(subject: Subject, local: PlainLocal, editor: Editor): Edit | undefined {
  const { declaration, initial } = local;
  if (!canRetire(subject, local)) return undefined;
  const remnant = {
    name: declaration.text,
    known: initial && knownFrom(subject, declaration.text, initial),
    returned: firstValueOf(subject, local),
  };
  let [copy, next]: [Subject | undefined, Editor | undefined] = [subject, editor];
  for (let count = 0; next && count < MOST_STEPS; count++) {
    const edits = next.finish();
    copy = edits && tryEdits(copy, edits);
    if (!copy) return undefined;
    next = withoutUnreachable(copy) ?? withoutMention(copy, remnant);
  }
  if (namesakesIn(copy, remnant.name).length || !keepsAll(subject, copy, remnant.name)) return undefined;
  const tails = withTails(copy)?.finish();
  return editTowards(subject, (tails && tryEdits(copy, tails)) ?? copy);
}

function canRetire(subject: Subject, { home, opening, initial, settings, reads }: PlainLocal): boolean {
  const { flow, printer } = subject.language;
  const around = new Set(
    [...settings.map(({ name }) => name), ...reads].flatMap((name) => [...ancestors(name)]),
  );
  const objects = (node: Node): boolean => {
    if (node.kind === 'branch') return flow.objectToBranch?.(node, subject) !== undefined;
    // The compiler may know that some case runs, or not know that a loop goes on for ever.
    if (node.kind === 'switch')
      return (
        isOneOf(node.form, 'pattern', 'type') &&
        subject.language.types.isStatic &&
        !node.exhaustive &&
        !node.cases.some(({ isDefault }) => isDefault)
      );
    return (
      node.kind === 'loop' && Boolean(printer.endlessLoop && node.condition && isTrue(bare(node.condition)))
    );
  };
  return (
    (!initial || !semanticsOf(subject).mayFail(initial) || isFixed(subject, initial)) &&
    !findAll(subject.fn, 'exit').some(
      ({ form }) => form === 'goto' || form === 'retry' || form === 'fallthrough',
    ) &&
    !isExported(subject, opening) &&
    !withoutUnreachable(subject) &&
    ![...around].some((node) => contains(home, node) && objects(node))
  );
}

function isExported({ outline }: Subject, opening: Node | undefined): boolean {
  const [first] = opening ? tokensIn(outline, opening) : [];
  return first !== undefined && ['export', 'public'].includes(textOf(outline, first));
}

/** A constant, or a text that the library makes from one. */
function isFixed(subject: Subject, value: Node): boolean {
  if (value.kind !== 'call') return isConstant(value);
  const semantics = semanticsOf(subject);
  const isMade =
    value.receiver?.kind === 'literal' ||
    value.receiver?.kind === 'typeName' ||
    (value.receiver?.kind === 'name' && /^\p{Lu}/u.test(value.receiver.text));
  return (
    isMade &&
    value.arguments.every(isConstant) &&
    semantics.provedKindOf(value) === 'string' &&
    semantics.isPure(value)
  );
}

function firstValueOf(subject: Subject, local: PlainLocal): ExpressionCode | undefined {
  const { initial, opening } = local;
  const make = builderFor(subject);
  if (initial) return isReturnable(subject, local, initial) ? make.of(initial) : undefined;
  const { unset } = subject.language.printer;
  // A `var` keeps its value from one pass of a loop to the next.
  return unset && opening && !enclosing(opening, 'loop') && !subject.language.types.isStatic
    ? make.name(unset)
    : undefined;
}

function isReturnable(subject: Subject, local: PlainLocal, initial: Node): boolean {
  const { home, opening, reads } = local;
  const later = home.statements.filter(({ start }) => start >= (opening?.end ?? 0));
  const isEmpty =
    initial.kind === 'collection' && !initial.children.length && !subject.language.types.isStatic;
  const isSteady = (): boolean =>
    initial.kind === 'name' &&
    semanticsOf(subject)
      .variableOf(initial)
      ?.references.filter(({ access }) => access !== 'read').length === 1 &&
    semanticsOf(subject).isUnchangedBy(initial, later);
  return (
    (isFixed(subject, initial) || isEmpty || isSteady()) &&
    convertsAlike(subject, local) &&
    reads.every((read) => meansTheSameAt(subject, initial, read))
  );
}

function withoutUnreachable(subject: Subject): Editor | undefined {
  const dead: Node[][] = [];
  for (const block of findAll(subject.fn, 'block')) {
    if (dead.some((statements) => statements.some((one) => contains(one, block)))) continue;
    const exit = block.statements.slice(0, -1).findIndex((statement) => alwaysExits(statement));
    const rest = exit < 0 ? [] : block.statements.slice(exit + 1);
    // A function may be hoisted, and so be in use.
    if (rest.length && !rest.some(({ kind }) => kind === 'function')) dead.push(rest);
  }
  const editor = new Editor(subject);
  for (const statements of dead)
    for (const statement of statements) eraseStatement(subject, editor, statement, 'above');
  return dead.length ? editor : undefined;
}

/** With its blank lines, unless a comment stands by it. */
function eraseStatement(
  { outline }: Subject,
  editor: Editor,
  statement: Node,
  gap: 'above' | 'below',
): Editor {
  const { lines, text } = outline;
  const line = lines.lineAt(statement.start);
  const near = { start: lines.startOf(Math.max(1, line - 2)), end: lines.endOf(lines.lineAt(statement.end)) };
  const endsRow = gap === 'above' && !lines.opensLine(statement.start);
  const isPlain =
    !commentsIn(outline, near).length &&
    (endsRow || lines.opensLine(statement.start)) &&
    !text.slice(statement.end, near.end).trim();
  return isPlain && statement.parent?.children.length !== 1
    ? editor.erase(statement, gap)
    : editor.remove(statement);
}

/** Reads go first, and the declaration last. */
function withoutMention(subject: Subject, { name, known, returned }: Remnant): Editor | undefined {
  const names = namesakesIn(subject, name);
  const read = names.find(({ access }) => access === 'read');
  const editor = new Editor(subject);
  if (read && wordReturning(subject, read)) return returned && editor.replaceExpression(read, returned);
  if (read) return known && foldedTest(subject, read, known);
  const last = names.at(-1);
  if (!last) return undefined;
  const statement = statementAround(last);
  const block = statement.parent;
  if (block?.kind !== 'block' || block.statements.length > 1)
    return eraseStatement(subject, editor, statement, 'below');
  return block.parent?.kind === 'else' && block.parent.parent?.kind === 'branch'
    ? editor.removeArm(block.parent)
    : undefined;
}

/** No comment is lost, nothing is left unused, and no loop on a constant has come to hide what follows it. */
function keepsAll(before: Subject, after: Subject, retiredName: string): boolean {
  const commentsOf = ({ outline, fn }: Subject): string[] =>
    commentsIn(outline, fn.extent).map((comment) => textOf(outline, comment).replace(/\s+/g, ' '));
  const readsOf = ({ fn }: Subject): Name[] =>
    findAll(fn, 'name', walk).filter(({ access }) => access === 'read');
  const unsureIn = ({ fn }: Subject): number =>
    findAll(fn, 'loop').filter((loop) => completionOf(loop) === 'unsure').length;
  const comments = commentsOf(after);
  const names = new Set([retiredName, ...readsOf(after).map(({ text }) => text)]);
  return (
    commentsOf(before).every(
      (comment) => comments.includes(comment) || after.outline.text.includes(comment),
    ) &&
    readsOf(before).every(({ text }) => names.has(text)) &&
    (!before.language.types.isStatic || unsureIn(after) <= unsureIn(before))
  );
}

/** Where a function gives its last value by itself, the arms that end it need no `return`. */
function withTails(subject: Subject): Editor | undefined {
  const { fn, language } = subject;
  const { tail } = fn.body;
  if (!language.flow.returnsTail?.(fn) || !tail || !alwaysExits(tail)) return undefined;
  // The temporaries of a tail would outlive the variables of its block.
  const declares = (block: Block | undefined): boolean =>
    Boolean(block?.statements.some(({ kind }) => kind === 'declaration'));
  const isTail = (exit: Exit): boolean =>
    exit.form === 'return' &&
    exit !== tail &&
    endedBy(exit) === fn &&
    !declares(enclosing(exit, 'block')) &&
    [...ancestors(exit)].every(
      (above) =>
        !contains(tail, above) || isOneOf(above.kind, 'block', 'arm', 'else', 'branch', 'case', 'switch'),
    );
  const editor = new Editor(subject);
  for (const exit of findAll(tail, 'exit').filter(isTail)) {
    const value = sole(exit.values);
    if (value) editor.replaceBefore(value, exit).replaceAfter(value, exit);
  }
  return editor;
}
