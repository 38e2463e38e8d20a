// The signs that an error need not be one.
import { spellingsFor } from '../language/language';
import type { Subject } from '../language/subject';
import type { Arm, FunctionNode, Member, Name, Node } from '../outline/nodes';
import { constantValueOf } from '../outline/operators';
import { textOf, type Outline } from '../outline/outline';
import { bare, enclosing, findAll, someNode, walkFlow } from '../outline/walk';
import { isReturnOfValue, returnsIn, statementsAfter } from '../semantics/exits';
import { isSpecialMethod } from '../semantics/names';
import { isLocal } from '../semantics/scopes';
import { usesOf } from '../semantics/state';
import { sole } from '../text/collections';
import { contains } from '../text/span';
import { earlierTwin } from './dead-check';
import type { Raise } from './raises';
import { bodyOf, mentions, type Catch } from './sites';
import * as words from './vocabulary';

/** One test that a parameter has passed a bound. */
export interface Clamp {
  test: Node;
  parameter: string;
  side: 'over' | 'under';
  bound: string;
}

export type Sign =
  | { kind: 'absent' | 'present' }
  | { kind: 'empty'; parameter: string }
  | { kind: 'range'; clamps: [Clamp, ...Clamp[]] }
  | { kind: 'cannot-fail'; earlier: Arm };

export function signOfRaise(raise: Raise, subject: Subject): Sign | undefined {
  const { guard, node, how } = raise;
  const isStub = subject.fn.body.statements[0] === node;
  if (isStub || enclosing(node, 'function') !== subject.fn) return undefined;
  const earlier = guard && earlierTwin(guard, subject);
  if (earlier) return { kind: 'cannot-fail', earlier };
  if (how === 'panic' || how === 'quit' || isSpecialMethod(subject.outline, subject.fn)) return undefined;
  if (isAbsence(raise, subject)) return { kind: 'absent' };
  if (isPresence(raise, subject)) return { kind: 'present' };
  return guard && (emptySign(guard, subject) ?? rangeSign(raise, guard, subject));
}

function isAbsence({ node, guard }: Raise, subject: Subject): boolean {
  const { outline, fn } = subject;
  const said = textOf(outline, node);
  if (!saysAbsent(said, outline) && !(guard && words.saysUnknown(said) && looksUp(guard))) return false;
  const hasLenientTwin = outline.units.some(
    (other) => other !== fn && other.owner === fn.owner && other.name === 'discard',
  );
  if (hasLenientTwin || handsItemOver(subject) || (guard && rejectsNull(guard, subject))) return false;
  return words.removes(fn.name) || (guard !== undefined && onlyRemovesAfter(guard));
}

function isPresence({ node, guard }: Raise, subject: Subject): boolean {
  const { outline, fn } = subject;
  const said = textOf(outline, node);
  if (words.saysBug(textOf(outline, guard?.body ?? node))) return false;
  const isThere =
    saysPresent(said, outline) || (guard && words.saysDuplicate(said) && looksUpArgument(guard, subject));
  // After `if (names.put(name, item) != null)`, the item that was there is lost already.
  const overwrites = guard && findAll(guard.condition, 'call').some(({ name }) => name === 'put');
  return (
    Boolean(isThere) &&
    words.creates(fn.name) &&
    !words.createsAfresh(fn.name) &&
    !overwrites &&
    !triesNames(node)
  );
}

/** The caller is after the item itself: nothing names it, as in `removeFirst()`, or the result's type demands it. */
function handsItemOver({ outline, fn }: Subject): boolean {
  if (fn.parameters.every(({ isSelf }) => isSelf)) return givesValue(fn);
  const isItem = (value: Node): boolean => {
    const item =
      value.kind === 'call' && value.name === spellingsFor(outline).success ? value.arguments[0] : value;
    return item?.kind === 'name' && isLocal(item, outline) && !words.isOutcome(item.text);
  };
  const results = returnsIn(fn.body).flatMap(({ values }) => values);
  const tails = findAll(fn.body, 'block', walkFlow).flatMap(({ tail }) => tail ?? []);
  return fn.returnType !== undefined && [...results, ...tails].some(isItem);
}

/** `if node is None`, of a parameter: the caller's mistake, and no look-up that failed. */
function rejectsNull({ condition }: Arm, subject: Subject): boolean {
  const test = bare(condition);
  if (test.kind !== 'binary' || test.left.kind !== 'name') return false;
  return constantValueOf(test.right) === null && usesOfParameter(test.left.text, subject)[0] === test.left;
}

/** A loop that ends with its first success, as for a temporary file: a name that is taken only means another go. */
function triesNames(node: Node): boolean {
  const loop = enclosing(node, 'loop');
  return loop !== undefined && loop.iterable?.kind !== 'name' && findAll(loop, 'exit').some(isReturnOfValue);
}

function saysAbsent(text: string, outline: Outline): boolean {
  return words.saysAbsent(text) || spellingsFor(outline).absenceError(text);
}

function saysPresent(text: string, outline: Outline): boolean {
  return words.saysPresent(text) || spellingsFor(outline).presenceError(text);
}

function givesValue({ body }: FunctionNode): boolean {
  return findAll(body, 'exit').some(
    ({ form, values }) => form === 'return' && values.some(({ kind }) => kind !== 'literal'),
  );
}

function looksUp({ init, condition }: Arm): boolean {
  return someNode(
    init ?? condition,
    (node) =>
      node.kind === 'call' ||
      node.kind === 'index' ||
      (node.kind === 'binary' && (node.relation === 'in' || node.relation === 'not in')),
  );
}

/** Two alike among many, found in a loop or by counting, are bad input and no state that the call has met. */
function looksUpArgument(guard: Arm, subject: Subject): boolean {
  const asksAbout = (node: Node): boolean =>
    node.kind === 'name' && usesOfParameter(node.text, subject).length > 0;
  return looksUp(guard) && !enclosing(guard, 'loop') && someNode(guard.init ?? guard.condition, asksAbout);
}

/** The next statement removes what the guard looked for. */
function onlyRemovesAfter({ parent, condition }: Arm): boolean {
  const [next, ...rest] = parent ? statementsAfter(parent) : [];
  const call = next && bare(next);
  if (call?.kind !== 'call' || !words.removes(call.name) || rest.length > 1) return false;
  return call.arguments.some((argument) => argument.kind === 'name' && mentions(condition, argument.text));
}

export function signOfCatch(site: Catch, { outline, fn }: Subject): Sign | undefined {
  const body = bodyOf(site);
  if (!site.source || !body || isSpecialMethod(outline, fn)) return undefined;
  const steps = site.source.kind === 'block' ? site.source.statements : [site.source];
  const names = steps.length === 1 ? findAll(site.source, 'call').map(({ name }) => name) : [];
  const isRemoval =
    names.some(words.removes) ||
    (steps.length === 1 && words.deletes(textOf(outline, steps[0] ?? body).split(' ')[0] ?? ''));
  const caught = site.types.join(' ');
  if (isRemoval && saysAbsent(caught, outline)) return { kind: 'absent' };
  const isThere =
    names.some(words.creates) &&
    ![fn.name, ...names].some(words.createsAfresh) &&
    saysPresent(caught, outline) &&
    !triesNames(site.node);
  return isThere ? { kind: 'present' } : undefined;
}

function usesOfParameter(name: string, { outline, fn }: Subject): Name[] {
  const declared = fn.parameters.flatMap(({ names }) => names).find(({ text }) => text === name);
  return declared ? usesOf(outline, declared).filter((use) => use !== declared) : [];
}

/** What a condition finds empty: `not items`, `len(items) == 0`, `items.isEmpty()`. */
function emptyIn(condition: Node, outline: Outline): Node | undefined {
  const { length, testsEmptiness } = spellingsFor(outline);
  const operandOf = (node: Node, name: RegExp): Node | undefined => {
    if ((node.kind !== 'call' && node.kind !== 'member') || !name.test(node.name)) return undefined;
    return node.kind === 'member' ? node.object : sole([node.receiver ?? [], node.arguments].flat());
  };
  const test = bare(condition);
  // `!items` holds of no list in the languages that spell it so.
  if (test.kind === 'not')
    return operandOf(test.operand, length) ?? (outline.text[test.start] === '!' ? undefined : test.operand);
  if (test.kind !== 'binary') return operandOf(test, testsEmptiness);
  const bound = constantValueOf(test.right);
  const isZero = (test.relation === '==' && bound === 0) || (test.relation === '<' && bound === 1);
  return isZero ? operandOf(test.left, length) : undefined;
}

/** `reduce` does only when it is given a value to start from. */
function copesWithNone({ name, parent }: Member, outline: Outline): boolean {
  return (
    spellingsFor(outline).visitsEach.test(name) ||
    (name === 'reduce' && parent?.kind === 'call' && parent.arguments.length > 1)
  );
}

/** An empty input is turned away, though all that follows is a loop over it, which would simply not run. */
function emptySign(guard: Arm, subject: Subject): Sign | undefined {
  const empty = emptyIn(guard.condition, subject.outline);
  const parameter = empty?.kind === 'name' && empty.text;
  // A command that is given nothing to work on owes its user an answer.
  if (words.saysUsage(textOf(subject.outline, guard))) return undefined;
  const uses = parameter ? usesOfParameter(parameter, subject).filter((use) => !contains(guard, use)) : [];
  const isLoopedOver = (use: Name): boolean =>
    use.parent?.kind === 'loop'
      ? use.parent.iterable === use &&
        !findAll(use.parent, 'exit').some(({ form }) => form === 'return' && givesValue(subject.fn))
      : use.parent?.kind === 'member' && copesWithNone(use.parent, subject.outline);
  const divides = findAll(subject.fn.body, 'binary').some(({ operator }) => operator.startsWith('/'));
  return parameter && uses.length && uses.every(isLoopedOver) && !divides
    ? { kind: 'empty', parameter }
    : undefined;
}

/** A request for more than there is, where a smaller answer would still be an answer. */
function rangeSign({ node }: Raise, guard: Arm, subject: Subject): Sign | undefined {
  const { outline, fn } = subject;
  const condition = bare(guard.condition);
  const isEither =
    condition.kind === 'logical' &&
    condition.operator === 'or' &&
    guard.parent?.children.length === 1 &&
    guard.body.statements.length === 1;
  const tests = isEither ? condition.children : [condition];
  const clamps = tests.flatMap((test) => clampOf(bare(test), subject) ?? []);
  const excess = clamps.find(({ side, bound }) => side === 'over' && !usesOfParameter(bound, subject).length);
  if (!excess || clamps.length < tests.length || !words.saysOutOfRange(textOf(outline, node)))
    return undefined;
  // Beside a start, a limit is a place and no amount.
  const isAmount = words.isExtentName(excess.parameter) && !usesOfParameter('start', subject).length;
  const couldClamp = words.selectsRange(fn.name) || isAmount;
  return couldClamp
    ? { kind: 'range', clamps: [excess, ...clamps.filter((clamp) => clamp !== excess)] }
    : undefined;
}

function clampOf(test: Node, subject: Subject): Clamp | undefined {
  if (test.kind !== 'binary' || (test.relation !== '<' && test.relation !== '>') || test.left.kind !== 'name')
    return undefined;
  const parameter = test.left.text;
  if (!usesOfParameter(parameter, subject).length) return undefined;
  return {
    test,
    parameter,
    side: test.relation === '>' ? 'over' : 'under',
    bound: textOf(subject.outline, test.right),
  };
}
