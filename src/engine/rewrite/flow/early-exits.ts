// How each kind of short path can be made to leave at once.
import type { Lift } from '../../language/flow';
import type { Subject } from '../../language/subject';
import { partsOf, type Part } from '../../outline/branches';
import type { Branch, FunctionNode, Node } from '../../outline/nodes';
import { constantValueOf } from '../../outline/operators';
import { textOf } from '../../outline/outline';
import { bare, findAll, someNode, walkFlow } from '../../outline/walk';
import { alwaysExits, completionOf, endedBy, statementsAfter, targetOf } from '../../semantics/exits';
import { sole } from '../../text/collections';
import { insertAt, type Edit } from '../../text/edits';
import { blockTextOf, endOf, endOfComments, lengthOf } from './block-text';
import type { GuardBody } from './guards';
import { exitWithResult } from './result';
import { isReturned, returnWordFor } from './tails';

export function returnsValue(fn: FunctionNode): boolean {
  return findAll(fn, 'exit', walkFlow).some((exit) => exit.values.length && targetOf(exit) === fn);
}

/** The bare `return` or `continue` that does what running off the end of the branch does. */
export function jumpAfter(subject: Subject, branch: Branch): string | undefined {
  const ended = endedBy(branch);
  const jump = ended && subject.language.flow.leave(ended, branch, subject);
  return jump && jump + subject.language.printer.terminator(subject.outline);
}

function returning({ outline, language }: Subject, tail: Node, word: string): Edit[] {
  return [insertAt(tail.start, `${word} `), insertAt(tail.end, language.printer.terminator(outline))];
}

/** A part that exits already, or one that ends its function or loop, or sets its result, and is given an exit. */
export function earlyExitFor(subject: Subject, branch: Branch, part: Part): GuardBody | undefined {
  const { outline, language } = subject;
  const block = blockTextOf(outline, part);
  const completion = completionOf(part.body);
  if (completion !== 'may') return completion === 'never' ? { block } : undefined;
  const { tail } = part.body;
  const allGiveValue = partsOf(branch).every(({ body }) => body.tail ?? alwaysExits(body));
  const word = tail && allGiveValue ? returnWordFor(subject, tail) : undefined;
  if (tail && word) return { block, edits: returning(subject, tail, word) };

  const exit = othersGiveValue(subject, branch) ? undefined : jumpAfter(subject, branch);
  if (!exit) return exitWithResult(subject, branch, part) ?? exitWithRefusal(subject, branch, part);
  const [only, ...more] = block.statements;
  if (only && !more.length && language.flow.isFiller?.(only))
    return { block, edits: [{ start: only.start, end: only.end, text: exit }] };
  return { block, edits: tail ? [insertAt(tail.end, language.printer.terminator(outline))] : [], exit };
}

/** A part that reports why it cannot go on, and runs into a closing `return false`, can say that itself. */
function exitWithRefusal({ outline }: Subject, branch: Branch, part: Part): GuardBody | undefined {
  const next = sole(statementsAfter(branch));
  const value = next?.kind === 'exit' && next.form === 'return' ? sole(next.values) : undefined;
  const given = value && constantValueOf(value);
  // Otherwise the `return` could be left out of reach, which some compilers refuse.
  const isStillReached = partsOf(branch).every(({ body }) => completionOf(body) === 'may');
  const reports = part.body.statements.every((one) => bare(one).kind === 'call') && !part.body.tail;
  return next && (given === false || given === null) && branch.arms.length === 1 && isStillReached && reports
    ? { block: blockTextOf(outline, part), exit: textOf(outline, next) }
    : undefined;
}

/** Then a part that gives none may end in a call that never comes back. */
function othersGiveValue(subject: Subject, branch: Branch): boolean {
  const ended = endedBy(branch);
  if (ended?.kind !== 'function') return false;
  return (
    returnsValue(ended) || partsOf(branch).some(({ body }) => body.tail && isReturned(subject, body.tail))
  );
}

const MOST_TRAILING_LINES = 3;

/** The short exit that follows a branch with no `else`, as the body of its guard. */
export function trailingExit(
  subject: Subject,
  branch: Branch,
  main: Part,
): { earlyExit: GuardBody; trailing: Lift['trailing'] } | undefined {
  const { outline, language } = subject;
  const statements = statementsAfter(branch);
  const last = statements.at(-1);
  if (!last || statements.length > 2 || lengthOf(outline, statements) > MOST_TRAILING_LINES) return undefined;
  const word = returnWordFor(subject, last);
  if ((last.kind !== 'exit' && !word) || !statements.every(isFlat)) return undefined;

  const completion = completionOf(main.body);
  if (completion === 'never') {
    const block = { statements, start: endOf(outline, main), end: endOfComments(outline, last.end) };
    return { earlyExit: { block, edits: word ? returning(subject, last, word) : [] }, trailing: 'moved' };
  }
  if (completion === 'unsure' || statements.length > 1 || !isWorthCopying(subject, last)) return undefined;
  const text = textOf(outline, last);
  return {
    earlyExit: { exit: word ? `${word} ${text}${language.printer.terminator(outline)}` : text },
    trailing: 'copied',
  };
}

/** In a guard a declaration would lose its reach, and `fallthrough` its place. Anything nested is not short. */
function isFlat(statement: Node): boolean {
  const mustEndCase = statement.kind === 'exit' && statement.form === 'fallthrough';
  const isPlain = statement.kind !== 'declaration' && statement.kind !== 'label' && !mustEndCase;
  return isPlain && !someNode(statement, ({ kind }) => kind === 'block' || kind === 'function');
}

const LONGEST_COPY = 40;

/** A copy is harmless only when it says nothing that could drift apart: a name, a constant, `Ok(x)`. */
function isWorthCopying({ outline }: Subject, exit: Node): boolean {
  const text = textOf(outline, exit);
  if (text.length > LONGEST_COPY || text.includes('\n')) return false;
  const values = exit.kind === 'exit' ? exit.values : [exit];
  const isThrown = exit.kind === 'exit' && (exit.form === 'throw' || exit.form === 'panic');
  return !isThrown && values.every((value) => !someNode(bare(value), isComputed));
}

function isComputed(node: Node): boolean {
  if (node.kind === 'call') return node.receiver !== undefined || !/^\p{Lu}/u.test(node.name);
  return ['binary', 'logical', 'ternary', 'index', 'assignment', 'suspend'].includes(node.kind);
}
