import type { Subject } from '../../language/subject';
import { isRefusal, type Refusal, type Technique } from '../../language/technique';
import type { Part } from '../../outline/branches';
import type { Arm, Block, Branch, Else, Node } from '../../outline/nodes';
import { isComparison } from '../../outline/operators';
import { bare, someNode } from '../../outline/walk';
import { equalityOf } from '../../patterns/comparisons';
import { endsInFailure, testsForError } from '../../patterns/error-checks';
import { isGuard } from '../../patterns/guards';
import { Editor } from '../../rewrite/editor';
import { hasControlFlow, lengthOf } from '../../rewrite/flow/block-text';
import { isPatternOnly, MOST_OPERANDS, operandCount, oppositeOf } from '../../rewrite/flow/conditions';
import { earlyExitFor, jumpAfter, trailingExit } from '../../rewrite/flow/early-exits';
import { hostOf, type Flattening } from '../../rewrite/flow/flatten';
import { stepOver, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { alwaysExits, statementsAfter } from '../../semantics/exits';
import { semanticsOf } from '../../semantics/semantics';
import { sole, sumOver } from '../../text/collections';
import { counted, type Prose } from '../../text/prose';

export const guardClause: Technique<'guard-clause'> = {
  id: 'guard-clause',
  title: 'Guard clause',
  confidence: 'auto-apply',
  explanation:
    'When an `if` wraps the rest of a function or loop, or a short `else` trails a long branch, the reader has to carry its condition to the very end. Deal with the short case first and leave. The main path then runs straight down the page, a level further out.',
  notWhen:
    'Both arms do real work, the `if` is one of a row of like steps, or a name in the block would clash outside it.',
  example: {
    language: 'python',
    before: `def ship(order):
    if order.paid:
        parcel = pack(order.items)
        label = print_label(order.address)
        parcel.attach(label)
        return dispatch(parcel)
    else:
        raise Unpaid(order.id)
`,
    after: `def ship(order):
    if not order.paid:
        raise Unpaid(order.id)
    parcel = pack(order.items)
    label = print_label(order.address)
    parcel.attach(label)
    return dispatch(parcel)
`,
  },
  runs: 'repeated',
  stage: 'remove',
  isSafeAnywhere: true,
  flattens: true,
  propose: (subject) => stepOver(subject, ['branch'], consider),
};

/** A block shorter than this is taken in at a glance where it stands. */
const LONG_ENOUGH = 4;
/** From this length a block is the main path, whatever stands before it. */
const PLAINLY_LONG = 10;
/** So many times as long, it is the main path even beside an `else` that has a test of its own. */
const DWARFS = 8;

function consider(subject: Subject, branch: Branch): Outcome {
  const host = branch.arms.length <= 3 ? hostOf(subject, branch) : undefined;
  const plan = host && planFor(subject, branch, host);
  if (!plan || isRefusal(plan)) return plan;
  const outcome = new Editor(subject)
    .flatten(plan)
    .refuseIfCommentIsLost('A comment inside the condition would be lost.')
    .offer(summaryOf(subject, plan));
  // A second copy of the `return` costs more than a short block gains.
  const isPoor = plan.trailing === 'copied' && size(subject, plan.main) < PLAINLY_LONG;
  return isPoor && !isRefusal(outcome) ? undefined : outcome;
}

function planFor(subject: Subject, branch: Branch, host: Block): Flattening | Refusal | undefined {
  const { arms, otherwise } = branch;
  const last = arms.at(-1) ?? arms[0];
  if (otherwise && size(subject, otherwise) > size(subject, last))
    return beforeLongElse(subject, branch, otherwise);

  const earlier = arms.slice(0, -1);
  if (!earlier.every((arm) => alwaysExits(arm.body) && size(subject, arm) * 2 <= size(subject, last)))
    return undefined;
  const test = bare(last.condition);
  const isGuardAlready = last.inverted && !otherwise && alwaysExits(last.body);
  if (test.kind === 'literal' || isGuardAlready || handlesFailure(subject, last)) return undefined;
  const wayOut = otherwise
    ? shortElse(subject, branch, last, otherwise)
    : wrapping(subject, branch, last, host);
  if (!wayOut || isRefusal(wayOut)) return wayOut;
  if (isHardToNegate(subject, last))
    return {
      reason: `A guard would have to negate all of ${quoted(subject, test)}, which is harder to read than the \`if\`.`,
    };
  return { branch, main: last, guardBodies: earlier.map(() => ({})), ...wayOut };
}

/** What a reader can hold in mind inside a `!(…)`. */
const NEGATABLE = { operands: 3, characters: 60 };

function isHardToNegate(subject: Subject, { condition, inverted }: Arm): boolean {
  const test = bare(condition);
  const isLong = operandCount([test]) > NEGATABLE.operands || test.end - test.start > NEGATABLE.characters;
  return !inverted && test.kind === 'logical' && isLong && oppositeOf(subject, test) === undefined;
}

type WayOut = Pick<Flattening, 'earlyExit' | 'trailing'> | Refusal | undefined;

function size({ outline }: Subject, { body }: Part): number {
  return lengthOf(outline, body.statements);
}

/** An `if` with no `else`, around all that is left to do. */
function wrapping(subject: Subject, branch: Branch, main: Arm, host: Block): WayOut {
  const length = size(subject, main);
  const isWordy = operandCount([main.condition]) > MOST_OPERANDS && length < PLAINLY_LONG;
  if (!isSubstantial(subject, main) || isWordy) return undefined;
  const exit = statementsAfter(branch).length ? undefined : jumpAfter(subject, branch);
  const wayOut = exit ? { earlyExit: { exit }, trailing: undefined } : trailingExit(subject, branch, main);
  const repeatsExit = wayOut?.trailing === 'copied';
  if (!wayOut || endsLikeItsGuard(subject, branch, main)) return undefined;

  const before = host.statements.slice(0, host.statements.indexOf(branch));
  const isPlainlyLong = length >= PLAINLY_LONG * (repeatsExit ? 2 : 1);
  if (isLikeStep(subject, before.at(-1), isPlainlyLong ? length * 1.5 : length))
    return {
      reason: `The \`if\` on ${quoted(subject, main.condition)} is one of a row of like steps, and a guard would make it look different.`,
    };
  if (isPlainlyLong) return wayOut;
  const share = hasControlFlow(main.body.statements) && !repeatsExit ? 4 : 2;
  const isAfterthought = workIn(subject, before) > length * share;
  return isAfterthought ? undefined : wayOut;
}

/** Then one exit does for both ways, and a guard would keep two. */
function endsLikeItsGuard(subject: Subject, branch: Branch, main: Arm): boolean {
  const after = sole(statementsAfter(branch));
  return after !== undefined && semanticsOf(subject).isSameCode(after, main.body.statements.slice(-1));
}

function isLikeStep({ outline }: Subject, previous: Node | undefined, length: number): boolean {
  return previous?.kind === 'branch' && !isGuard(previous) && lengthOf(outline, [previous]) * 2 > length;
}

/** The lines that are not guards. */
function workIn({ outline }: Subject, statements: Node[]): number {
  const work = statements.filter((statement) => statement.kind !== 'branch' || !isGuard(statement));
  return sumOver(work, (statement) => lengthOf(outline, [statement]));
}

/** The `if` is all that its function or loop does. */
function isWholeBody({ parent: branch }: Part): boolean {
  const block = branch?.parent;
  const owner = block?.parent?.kind;
  return (
    block?.kind === 'block' && block.statements.length === 1 && (owner === 'function' || owner === 'loop')
  );
}

/** One call that runs over many lines is still one step. */
function isSubstantial(subject: Subject, part: Part): boolean {
  const { statements } = part.body;
  const length = size(subject, part);
  if (hasControlFlow(statements)) return length + Number(statements.length > 1) >= LONG_ENOUGH;
  if (statements.length <= 2) return length >= PLAINLY_LONG;
  return length >= LONG_ENOUGH || isWholeBody(part);
}

/** A short `else` after a long arm. */
function shortElse(subject: Subject, branch: Branch, main: Arm, otherwise: Else): WayOut {
  const exits = alwaysExits(otherwise.body);
  // A pattern with an `else` that exits is the business of `let-else`.
  if (exits && isPatternOnly(subject, main.condition)) return undefined;
  const guardBody = earlyExitFor(subject, branch, otherwise);
  if (!guardBody) return undefined;
  const isEvident =
    exits || (!guardBody.exit && otherwise.body.statements.length <= 2 && otherwise.body.tail !== undefined);
  if (isEvident ? outweighsExit(subject, branch, main, otherwise) : outweighs(subject, main, otherwise))
    return { earlyExit: guardBody };
  return size(subject, main) > LONG_ENOUGH ? bothWork(subject, main, otherwise) : undefined;
}

function outweighsExit(subject: Subject, branch: Branch, main: Arm, otherwise: Else): boolean {
  const [long, short] = [size(subject, main), size(subject, otherwise)];
  const { statements } = otherwise.body;
  if (statements.length > 3 || hasControlFlow(statements)) return short <= 8 && long >= short * 4;
  return (
    (long >= 3 && long > short + 1) ||
    (followsGuard(branch) && (long > 1 || short > 1 || followsRefusal(subject, branch, otherwise))) ||
    (long > 1 && endsInFailure(subject.outline, otherwise.body))
  );
}

/** Of two short answers, the second goes first only where it is one more way for things to be wrong. */
function followsRefusal(subject: Subject, branch: Branch, otherwise: Else): boolean {
  const isNegative = ({ condition, inverted }: Arm): boolean =>
    Boolean(inverted) || bare(condition).kind === 'not' || equalityOf(condition)?.isEqual === false;
  const test = bare(branch.arms[0].condition);
  const isOrder = isComparison(test) && oppositeOf(subject, test) === undefined;
  const guards = (branch.parent?.children ?? []).filter(({ start }) => start < branch.start);
  return (
    endsInFailure(subject.outline, otherwise.body) ||
    isNegative(branch.arms[0]) ||
    (!isOrder &&
      guards.some((guard) => guard.kind === 'branch' && isGuard(guard) && isNegative(guard.arms[0])))
  );
}

function followsGuard(branch: Node | undefined): boolean {
  const siblings = branch?.parent?.children ?? [];
  const previous = branch && siblings[siblings.indexOf(branch) - 1];
  return previous?.kind === 'branch' && isGuard(previous);
}

/** Whether `short` is so slight beside `main` that giving it an exit of its own pays. */
function outweighs(subject: Subject, main: Part, short: Part): boolean {
  const { statements } = short.body;
  const long = size(subject, main);
  const length = size(subject, short);
  if (statements.length > 2 || statements.some(({ kind }) => kind === 'declaration')) return false;
  if (hasControlFlow(statements)) return length <= LONG_ENOUGH && long >= length * DWARFS;
  const isLong = long > LONG_ENOUGH || (hasControlFlow(main.body.statements) && followsGuard(main.parent));
  return isLong && isSubstantial(subject, main) && long >= length * (statements.length > 1 ? 6 : 3);
}

function bothWork(subject: Subject, arm: Arm, otherwise: Else): Refusal {
  return {
    reason: `Both sides of ${quoted(subject, arm.condition)} do real work (${size(subject, arm)} and ${counted(size(subject, otherwise), 'line')}), so neither is a special case to get out of the way.`,
  };
}

/** Short arms that end the function or the pass, before a long `else`. */
function beforeLongElse(subject: Subject, branch: Branch, main: Else): Flattening | undefined {
  const open = branch.arms.filter(({ body }) => !alwaysExits(body));
  if (!open.length || !open.every((arm) => outweighs(subject, main, arm))) return undefined;
  if (open.length > 1 && size(subject, main) < PLAINLY_LONG) return undefined;
  const guardBodies = branch.arms.flatMap((arm) => earlyExitFor(subject, branch, arm) ?? []);
  return guardBodies.length === branch.arms.length ? { branch, main, guardBodies } : undefined;
}

/** An arm that deals with an error is a guard already, however long it is. */
function handlesFailure(subject: Subject, arm: Arm): boolean {
  const hasOtherWayOut = arm.body.statements
    .slice(0, -1)
    .some((node) => someNode(node, ({ kind }) => kind === 'exit'));
  return (
    testsForError(subject.outline, arm) ||
    (endsInFailure(subject.outline, arm.body) && !hasOtherWayOut && !hasControlFlow(arm.body.statements))
  );
}

function summaryOf(subject: Subject, { branch, main }: Flattening): Prose {
  const length = size(subject, main);
  const lines = `${counted(length, 'line')} of the main path`;
  const testOf = ({ condition }: Arm, at: Node): Prose =>
    `${quoted(subject, condition)} (${lineOf(subject, at)})`;
  if (main.kind === 'else')
    return `Leave as soon as ${testOf(branch.arms[0], branch)} is dealt with. The \`else\` goes, and the ${lines} move out a level.`;
  const when = `${main.inverted ? 'if' : 'unless'} ${testOf(main, main)} holds`;
  return `Leave early ${when}, so that the ${lines} ${length === 1 ? 'moves' : 'move'} out a level.`;
}
