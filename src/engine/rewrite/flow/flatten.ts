// Turns all parts of a branch but one into guards, and lets the statements of that one follow them.
import type { Lift } from '../../language/flow';
import type { Subject } from '../../language/subject';
import { isRefusal, refusalFor, type Refusal } from '../../language/technique';
import { isModifier, partsOf, type Part } from '../../outline/branches';
import type { Arm, Block, Branch, Name, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { commentsIn } from '../../outline/tokens';
import { bare, someNode } from '../../outline/walk';
import { isDirective } from '../../semantics/directives';
import { statementsAfter } from '../../semantics/exits';
import { isOneOf } from '../../text/collections';
import { insertAt, type Edit } from '../../text/edits';
import { code, type Prose } from '../../text/prose';
import { quoted } from '../wording';
import {
  blockTextOf,
  commentLines,
  endOfComments,
  endsLine,
  extentOf,
  linesOf,
  takesStatements,
} from './block-text';
import { captureIn, clashIn, declaredBy, namesIn } from './clashes';
import { isPatternOnly, negated } from './conditions';
import { printGuards, type Guard, type GuardBody } from './guards';
import { guardStyleOf } from './style';

export interface Flattening {
  branch: Branch;
  /** The part whose statements lose a level: the `else`, or the last arm. */
  main: Part;
  /** The arms before it, in order, and how each leaves. */
  guardBodies: GuardBody[];
  /** When `main` is an arm: how to leave when its condition fails. */
  earlyExit?: GuardBody;
  trailing?: Lift['trailing'];
}

/** The block around a branch, if it can take more statements and the branch has its lines to itself. */
export function hostOf(subject: Subject, branch: Branch): Block | undefined {
  const { outline, language } = subject;
  const host = branch.parent;
  if (host?.kind !== 'block' || !outline.lines.opensLine(branch.start) || isModifier(branch.arms[0]))
    return undefined;
  const isList = language.printer.block.close !== '}' || takesStatements(subject, host);
  return isList && endsLine(outline, endOfComments(outline, branch.end)) ? host : undefined;
}

export function flattened(subject: Subject, plan: Flattening): Edit | Refusal | undefined {
  const { branch, main, trailing } = plan;
  const host = hostOf(subject, branch);
  if (!host) return undefined;
  const following = trailing === 'moved' ? [] : statementsAfter(branch);
  const lift: Lift = { branch, body: main.body, host, following, trailing };
  const hoisted = initUsedBy(branch, main);
  const guards = guardsOf(subject, plan);
  if (isRefusal(guards)) return guards;
  const objection =
    (hoisted && branch.arms.length > 1
      ? `The block uses what ${quoted(subject, hoisted)} declares.`
      : undefined) ??
    directiveIn(subject, plan) ??
    captureIn(subject, lift) ??
    clashIn(subject, lift, [...declaredBy(hoisted), ...boundByConditions(plan)]) ??
    subject.language.flow.objectToLift?.(lift, subject);
  return refusalFor(objection) ?? printed(subject, plan, { lift, guards, hoisted });
}

/** An initialiser that has to come out of its `if`, because the lifted block uses its names. */
function initUsedBy({ arms }: Branch, main: Part): Node | undefined {
  const inits = arms.flatMap(({ init }) => init ?? []);
  const used = new Set(inits.length ? namesIn([main.body]).map(({ text }) => text) : []);
  return inits.find((init) => declaredBy(init).some(({ text }) => used.has(text)));
}

function boundByConditions({ branch, main }: Flattening): Name[] {
  return branch.arms.flatMap((arm) =>
    declaredBy(arm.condition).filter(({ reach }) => reach === 'flow' || (arm === main && isBoundByTest(arm))),
  );
}

function isBoundByTest({ condition }: Arm): boolean {
  return someNode(condition, ({ kind }) => kind === 'patternTest');
}

/** A comment for a tool on a header that is printed anew would end up on another line. */
function directiveIn({ outline }: Subject, { branch }: Flattening): Prose | undefined {
  const headers = partsOf(branch).map(({ start, body }) => ({
    start,
    end: body.statements[0]?.start ?? body.end,
  }));
  const directive = headers
    .flatMap((header) => commentsIn(outline, header))
    .find((comment) => !outline.lines.opensLine(comment.start) && isDirective(outline, comment));
  return directive && `${code(textOf(outline, directive))} has to stay on its line.`;
}

function guardsOf(subject: Subject, { branch, main, guardBodies, earlyExit }: Flattening): Guard[] | Refusal {
  const kept = branch.arms.flatMap((arm, index): Guard[] => {
    const guardBody = guardBodies[index];
    return guardBody ? [{ arm, guardBody }] : [];
  });
  if (main.kind === 'else' || !earlyExit) return kept;
  const header = subject.language.printer.unless?.(main, subject);
  if (header) return [...kept, { arm: main, guardBody: earlyExit, header }];
  const test = bare(main.condition);
  const cannot = { reason: `${quoted(subject, main.condition)} has no opposite that is sure to compile.` };
  if (isPatternOnly(subject, test)) {
    const guard =
      test.kind === 'patternTest' ? subject.language.flow.patternGuard?.(test, subject) : undefined;
    if (!guard || isRefusal(guard)) return guard ?? cannot;
    return [...kept, { arm: main, guardBody: earlyExit, header: guard.header }];
  }
  const condition = negated(subject, main.condition);
  return condition === undefined ? cannot : [...kept, { arm: main, guardBody: earlyExit, condition }];
}

function printed(
  subject: Subject,
  plan: Flattening,
  { lift, guards, hoisted }: { lift: Lift; guards: Guard[]; hoisted: Node | undefined },
): Edit | Refusal {
  const { outline } = subject;
  const { branch, main, earlyExit, trailing } = plan;
  const indent = outline.lines.indentAt(branch.start);
  const closed = extentOf(outline, branch).end;
  const remark = { start: closed, end: endOfComments(outline, closed) };
  const moved = trailing === 'moved' ? earlyExit?.block : undefined;

  const head = printGuards(subject, guards, { host: lift.host, hoisted });
  const body = [
    ...linesOf(outline, blockTextOf(outline, main), indent, endingAfterLift(subject, lift)),
    ...(moved ? [] : commentLines(outline, remark, indent)),
  ].join('\n');
  const isSpaced = guardStyleOf(subject.file).spaced ?? /\n\n/.test(body);
  if (wouldRunOn(subject, lift, head))
    return { reason: 'Without the braces, a line with no semicolon would run on into the next.' };
  return { start: branch.start, end: (moved ?? remark).end, text: `${head}\n${isSpaced ? '\n' : ''}${body}` };
}

function wouldRunOn(
  { outline, language }: Subject,
  { branch, body, following }: Lift,
  guards: string,
): boolean {
  const textsOf = (nodes: Node[]): string[] => nodes.map((node) => textOf(outline, node));
  const [first = '', last = ''] = textsOf([...body.statements.slice(0, 1), ...body.statements.slice(-1)]);
  const [next = ''] = textsOf(following.slice(0, 1));
  const isClosed = guards.endsWith('}') && partsOf(branch).every((part) => part.body.braced);
  const isTerminated =
    guards.endsWith(';') && !commentsIn(outline, branch).some(({ end }) => outline.text[end - 1] === ';');
  return Boolean(
    language.flow.runsOn &&
    ((!isClosed && !isTerminated && language.flow.runsOn('', first)) || language.flow.runsOn(last, next)),
  );
}

const BLOCK_LIKE = new Set<Node['kind']>(['branch', 'loop', 'switch', 'block', 'region', 'label']);

/** A tail whose value was thrown away must not become the value of its new block. */
export function endingAfterLift({ outline, language }: Subject, lift: Lift): Edit[] {
  const { branch, body, host } = lift;
  const last = body.statements.at(-1);
  const terminator = language.printer.terminator(outline);
  if (!last || !language.flow.returnsTail || !terminator) return [];
  const value = finalValue(lift, last);
  if (value)
    return [
      { start: last.start, end: value.start, text: '' },
      { start: value.end, end: last.end, text: '' },
    ];
  if (outline.text[last.end - 1] === terminator) return [];
  const wasStatement = outline.text[branch.end - 1] === terminator;
  const needsNone = host.tail === branch || (BLOCK_LIKE.has(last.kind) && !wasStatement);
  return needsNone ? [] : [insertAt(last.end, terminator)];
}

/** The value of a `return` that now ends a function written with a tail, if it borrows nothing on its way. */
function finalValue({ branch, host, trailing }: Lift, last: Node): Node | undefined {
  const endsBody =
    host.parent?.kind === 'function' && host.tail && (trailing === 'moved' || host.tail === branch);
  const [value] = endsBody && last.kind === 'exit' && last.form === 'return' ? last.values : [];
  const mayBorrow = (node: Node): boolean =>
    node.kind === 'call'
      ? node.form === 'macro' || node.receiver !== undefined
      : !isOneOf(node.kind, 'name', 'literal', 'collection');
  return value && !someNode(value, mayBorrow) ? value : undefined;
}
