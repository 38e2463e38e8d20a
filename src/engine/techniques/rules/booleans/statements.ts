// Branches that do nothing but return or assign a boolean.
import type { ExpressionCode } from '../../../language/printer';
import type { Subject } from '../../../language/subject';
import { loneArm, partsOf } from '../../../outline/branches';
import type { Binding, Branch, Name, Node } from '../../../outline/nodes';
import { textOf } from '../../../outline/outline';
import { commentsIn, tokensIn } from '../../../outline/tokens';
import { ancestors, bare, enclosing, isSelf, someNode, walk } from '../../../outline/walk';
import { booleanOf } from '../../../patterns/truth';
import { builderFor } from '../../../rewrite/builder';
import { printed } from '../../../rewrite/code';
import { Editor } from '../../../rewrite/editor';
import { MOST_OPERANDS } from '../../../rewrite/flow/conditions';
import type { Outcome } from '../../../rewrite/step';
import { lineOf, quoted } from '../../../rewrite/wording';
import { isAliased } from '../../../semantics/aliases';
import { declarationOf, typeText } from '../../../semantics/declarations';
import { alwaysExits, isValueUsed, returnsIn } from '../../../semantics/exits';
import { semanticsOf } from '../../../semantics/semantics';
import { isOneOf, sole } from '../../../text/collections';
import { spanOver } from '../../../text/span';
import { answerOf, asBoolean, chosen, isProved, type Answer, type Formula } from './answers';
import { wrappedClaim } from './claims';

/** A formula that mixes `and` with `or` is hard to read sooner. */
const MOST_MIXED_OPERANDS = 3;
const MOST_NEGATIONS = 2;
/** Bounds the work on long ladders, which never fold. */
const MOST_PARTS = 6;

/** Where the booleans go. */
interface Sink {
  valueIn(statement: Node): Node | undefined;
  /** It is declared to take a boolean. */
  isTyped: boolean;
  /** Giving a value leaves, so that the statements after a branch are its `else`. */
  leaves?: boolean;
}

export function foldBranch(subject: Subject, branch: Branch): Outcome {
  if (branch.arms.length > MOST_PARTS) return undefined;
  return foldReturns(subject, branch) ?? foldAssignments(subject, branch) ?? foldValue(subject, branch);
}

/** What these statements give; `otherwise` is what running off their end does. */
function answerIn(subject: Subject, sink: Sink, statements: Node[], otherwise?: Answer): Answer | undefined {
  const [first, ...rest] = statements;
  if (!first) return otherwise;
  if (rest.length > (sink.leaves ? MOST_PARTS : 0)) return undefined;
  if (first.kind !== 'branch') {
    const value = rest.length ? undefined : sink.valueIn(first);
    return value && answerOf(subject, value, sink.isTyped);
  }
  const after = answerIn(subject, sink, rest, otherwise);
  if ((rest.length && after === undefined) || first.arms.length > MOST_PARTS) return undefined;
  if (first.arms.some(({ init }) => init) || subject.language.flow.objectToBranch?.(first, subject))
    return undefined;
  if (first.otherwise && typeof after === 'object') return undefined;
  // Anything but a constant would have to be written twice.
  const shared = typeof after === 'boolean' ? after : undefined;
  let answer = first.otherwise ? answerIn(subject, sink, first.otherwise.body.statements, shared) : after;
  for (const { condition, body, inverted } of first.arms.toReversed()) {
    const own = answer === undefined ? undefined : answerIn(subject, sink, body.statements, shared);
    answer = inverted ? chosen(subject, condition, answer, own) : chosen(subject, condition, own, answer);
  }
  return answer;
}

function foldReturns(subject: Subject, branch: Branch): Outcome {
  const { outline, language } = subject;
  if (branch.parent?.kind !== 'block') return undefined;
  const { statements } = branch.parent;
  const returnType = typeText(outline, enclosing(branch, 'function')?.returnType);
  const sink: Sink = {
    valueIn: (statement) => returnedBy(subject, statement),
    isTyped: isBooleanType(subject, returnType),
    leaves: true,
  };
  const at = statements.indexOf(branch);
  const run = branch.otherwise && alwaysExits(branch) ? [branch] : statements.slice(at, at + MOST_PARTS + 2);
  const last = run.at(-1) ?? branch;
  const formula = answerIn(subject, sink, run);
  if (typeof formula !== 'object' || endsChecklist(sink, statements, at)) return undefined;
  // The last case of several, or one that a comment explains, is better left as a case.
  const previous = statements[at - 1];
  const endsCases = formula.passesOn && previous?.kind === 'branch' && returnsIn(previous).length > 0;
  if (endsCases || commentsIn(outline, { start: branch.end, end: last.end }).length) return undefined;
  const make = builderFor(subject);
  const isTail =
    isReturnedTail(subject, last) && (language.printer.omitsLastReturn ?? !returnsIn(last).length);
  return offered(subject, branch, run, formula, sink, (value) =>
    new Editor(subject).replace(run, [isTail ? value : make.return(value)]),
  );
}

/** The last of several like guards read best in the form of the others. */
function endsChecklist(sink: Sink, statements: Node[], at: number): boolean {
  const [own, previous, ...others] = [0, -1, -2, 1].map((offset) => {
    const exit = loneArm(statements[at + offset])?.body.statements.at(-1);
    const value = exit && sink.valueIn(exit);
    return value && booleanOf(value);
  });
  return own !== undefined && previous === own && others.includes(own);
}

function returnedBy(subject: Subject, statement: Node): Node | undefined {
  if (statement.kind !== 'exit') return isReturnedTail(subject, statement) ? statement : undefined;
  return statement.form === 'return' && !statement.label ? sole(statement.values) : undefined;
}

function isReturnedTail(subject: Subject, node: Node): boolean {
  const owner = node.parent?.kind === 'block' && node.parent.tail === node ? node.parent.parent : undefined;
  if (owner?.kind === 'function') return subject.language.flow.returnsTail?.(owner) ?? false;
  const branch = owner?.kind === 'arm' || owner?.kind === 'else' ? owner.parent : undefined;
  return branch?.kind === 'branch' && isReturnedTail(subject, branch);
}

/** An `if` that is an expression. */
function foldValue(subject: Subject, branch: Branch): Outcome {
  if (!branch.otherwise || !partsOf(branch).every(({ body }) => body.tail) || !isValueUsed(branch))
    return undefined;
  const sink: Sink = {
    valueIn: (one) => (one.parent?.kind === 'block' && one.parent.tail === one ? one : undefined),
    isTyped: false,
  };
  return offered(subject, branch, [branch], answerIn(subject, sink, [branch]), sink, (value) =>
    new Editor(subject).replaceExpression(branch, value),
  );
}

function assignmentIn(statement: Node | undefined): { target: Node; value: Node } | undefined {
  const node = statement && bare(statement);
  if (node?.kind !== 'assignment' || node.operator !== '=') return undefined;
  const [target, value] = [sole(node.targets), sole(node.values)];
  return target && value && { target, value };
}

function foldAssignments(subject: Subject, branch: Branch): Outcome {
  const semantics = semanticsOf(subject);
  let inner: Node | undefined = branch;
  while (inner?.kind === 'branch') inner = sole(inner.arms[0].body.statements);
  const target = assignmentIn(inner)?.target;
  if (!target || branch.parent?.kind !== 'block' || isValueUsed(branch)) return undefined;
  const valueIn = (statement: Node): Node | undefined => {
    const assignment = assignmentIn(statement);
    return assignment && semantics.isSameCode(assignment.target, target) ? assignment.value : undefined;
  };
  const { statements } = branch.parent;
  const previous = statements[statements.indexOf(branch) - 1];
  const sink = { valueIn, isTyped: isProved(subject, target) };
  const joined = previous && foldIntoPrevious(subject, branch, previous, target, sink);
  if (joined) return joined;
  // The target is now worked out before the tests, in most languages.
  const isSteady =
    target.kind === 'name' ||
    (target.kind === 'member' && isSelf(target.object)) ||
    (semantics.isPure(target) &&
      !someNode(branch, (one) => one.kind === 'arm' && !semantics.isPure(one.condition)));
  if (!isSteady) return undefined;
  const make = builderFor(subject);
  return offered(subject, branch, [branch], answerIn(subject, sink, [branch]), sink, (value) =>
    new Editor(subject).replace(branch, [make.assign(make.of(target), value)]),
  );
}

/** The statement before the branch declares the variable, or gives it a default. */
function foldIntoPrevious(
  subject: Subject,
  branch: Branch,
  previous: Node,
  target: Node,
  into: Sink,
): Outcome {
  const { outline } = subject;
  const variable = target.kind === 'name' ? semanticsOf(subject).variableOf(target) : undefined;
  if (!variable || variable.scope.kind === 'type') return undefined;
  const declaration = declarationOf(subject, variable.declaration);
  const binding =
    previous.kind === 'declaration' && sole(previous.bindings) === declaration
      ? previous.bindings[0]
      : undefined;
  const initial = binding ? binding.values[0] : into.valueIn(previous);
  const constant = initial && booleanOf(initial);
  if (initial ? constant === undefined : !binding) return undefined;
  const uses = variable.references.filter(({ start }) => start >= branch.start && start < branch.end);
  // While the tests run, or if one throws, the variable no longer has its default.
  const mayBeSeen =
    uses.some(({ access }) => access !== 'write') ||
    ((!variable.scope.parent || isAliased(outline, variable, 'seen')) && callsAnything(subject, branch)) ||
    variable.references.some(({ reach }) => reach === 'outer') ||
    [...ancestors(branch)].some(
      (one) => (one.kind === 'try' || one.kind === 'region') && one.start > variable.scope.start,
    );
  if (mayBeSeen || (binding && isLasting(subject, previous, binding))) return undefined;
  const isTyped = binding ? isBooleanType(subject, typeText(outline, binding.type)) : into.isTyped;
  const sink = { ...into, isTyped };
  // A method may assign its receiver, and code out of view a global.
  const leavesAlone = (use: Name): boolean =>
    use.access === 'read'
      ? use.parent?.start !== use.start || !isOneOf(use.parent.kind, 'member', 'call')
      : use === variable.declaration || uses.includes(use);
  const isSettled =
    variable.scope.parent &&
    variable.references.every(leavesAlone) &&
    !isAliased(outline, variable, 'written');
  const formula = answerIn(subject, sink, [branch], constant);
  return offered(subject, branch, [previous, branch], formula, sink, (value) => {
    const editor = new Editor(subject).remove(branch);
    if (initial) editor.replaceExpression(initial, value);
    else if (binding) editor.suffix(binding, printed` = ${value}`);
    const [mutable, settled] = subject.language.printer.booleans?.settled ?? [];
    if (binding && settled && isSettled && editor.copyBefore(binding.target, previous).text === mutable)
      editor.replaceBefore(binding.target, previous, `${settled} `);
    return editor;
  });
}

function callsAnything(subject: Subject, branch: Branch): boolean {
  return someNode(
    branch,
    (one) => one.kind === 'call' || (one.kind === 'arm' && !semanticsOf(subject).isPure(one.condition)),
    walk,
  );
}

/** Such a variable is given its first value only once. */
function isLasting({ outline }: Subject, declaration: Node, { target }: Binding): boolean {
  return tokensIn(outline, { start: declaration.start, end: target.start }).some((token) =>
    /^(?:static|thread_local|lateinit)$/.test(textOf(outline, token)),
  );
}

function isBooleanType({ language }: Subject, written: string | undefined): boolean {
  return written !== undefined && (language.types.kinds.boolean?.test(written) ?? false);
}

function offered(
  subject: Subject,
  branch: Branch,
  replaced: Node[],
  answer: Answer | undefined,
  { isTyped }: Sink,
  write: (value: ExpressionCode) => Editor,
): Outcome {
  if (typeof answer !== 'object') return undefined;
  const span = spanOver(replaced);
  const { condition } = branch.arms[0];
  const isChain = replaced.some((one) =>
    someNode(one, (node) => node.kind === 'arm' && node.condition !== condition),
  );
  const isJoined = isChain || answer.passesOn;
  // A comment on one of several tests would no longer stand by it.
  if (isJoined && (isTooLong(answer) || commentsIn(subject.outline, span).length)) return undefined;
  const claim = asBoolean(subject, answer, isTyped);
  if (!claim) return undefined;
  const layouts = [claim.code, isJoined ? undefined : wrappedClaim(subject, claim)];
  const editor = layouts.flatMap((code) => (code ? write(code) : [])).find((one) => one.fits());
  const summary = `The test of ${quoted(subject, condition)} (${lineOf(subject, branch)}) only chooses between booleans; the condition is that boolean already.`;
  return editor?.offer(summary, { span, assumes: claim.assumes, gain: { of: 'clarity', points: 0 } });
}

export function isTooLong({ code, size, run, negations }: Formula): boolean {
  if (code.text.includes('\n')) return true;
  return (
    negations > MOST_NEGATIONS ||
    size > (run?.parts.some((part) => part.size > 1) ? MOST_MIXED_OPERANDS : MOST_OPERANDS)
  );
}
