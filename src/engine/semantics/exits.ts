// Where control goes: out of a statement, along a jump, and on from the end of a block.
import { languageAt } from '../language/language';
import type { Block, Exit, FunctionNode, Loop, Node, Switch, Try } from '../outline/nodes';
import { isTrue } from '../outline/operators';
import { ancestors, bare, findAll, someNode, walkFlow } from '../outline/walk';
import { contains } from '../text/span';

/**
 * Whether control can come out at the end of a statement. It is `unsure` where that rests on types or
 * constants: a switch that may cover every value, a `with` that may swallow an error, a call to `exit`.
 */
export type Completion = 'never' | 'unsure' | 'may';

/** Every path through it returns, throws or jumps away, or never ends. Rust's `?` is no exit. */
export function alwaysExits(node: Node): boolean {
  return completionOf(node) === 'never';
}

export function mayComplete(node: Node): boolean {
  return !alwaysExits(node);
}

/** Keeps the recursion within the stack; no readable code ends this deep. */
const DEEPEST = 200;

export function completionOf(node: Node, depth = 0): Completion {
  if (depth > DEEPEST) return 'unsure';
  const of = (inner: Node | undefined): Completion => (inner ? completionOf(inner, depth + 1) : 'may');
  switch (node.kind) {
    case 'exit':
      return 'never';
    case 'block':
      return ofBlock(node, of);
    case 'branch':
      return node.otherwise ? anyOf([...node.arms, node.otherwise].map(({ body }) => of(body))) : 'may';
    case 'loop':
      return ofLoop(node, of);
    case 'switch':
      return ofSwitch(node, of);
    case 'try':
      return ofTry(node, of);
    case 'region':
      return anyOf([of(node.body), node.form === 'with' ? 'unsure' : 'never']);
    case 'label':
      return isBrokenOutOf(node) ? 'may' : of(node.statement);
    case 'statement':
      return of(node.expression);
    default:
      return node.kind === 'call' && languageAt(node).effects.hints.mayNotReturn.test(node.name)
        ? 'unsure'
        : 'may';
  }
}

type Ask = (node: Node | undefined) => Completion;

function anyOf(paths: Completion[]): Completion {
  if (paths.includes('may')) return 'may';
  return paths.includes('unsure') ? 'unsure' : 'never';
}

function allOf(steps: Completion[]): Completion {
  if (steps.includes('never')) return 'never';
  return steps.includes('unsure') ? 'unsure' : 'may';
}

function ofBlock(block: Block, of: Ask): Completion {
  let completion: Completion = 'may';
  for (const statement of block.statements) {
    // A `goto` can land on a label behind an exit.
    if (completion !== 'may' && someNode(statement, ({ kind }) => kind === 'label', walkFlow))
      completion = 'may';
    completion = allOf([completion, of(statement)]);
  }
  return completion;
}

function ofLoop(loop: Loop, of: Ask): Completion {
  const jumps = jumpsTo(loop);
  if (jumps.some(({ form }) => form === 'break')) return 'may';
  const firstPass = loop.form === 'do' && !jumps.length ? loop.body : undefined;
  return allOf([of(firstPass), ofLoopTest(loop), of(loop.otherwise?.body)]);
}

function ofLoopTest({ form, condition }: Loop): Completion {
  if (form === 'each') return 'may';
  if (!condition) return 'never';
  const test = bare(condition);
  if (isTrue(test)) return 'never';
  return someNode(test, isVariable) ? 'may' : 'unsure';
}

/** A constant is taken to be written in capitals. */
function isVariable(node: Node): boolean {
  if (node.kind === 'name') return /^\P{Lu}/u.test(node.text);
  return node.kind === 'call' || node.kind === 'self';
}

function ofSwitch(node: Switch, of: Ask): Completion {
  if (isBrokenOutOf(node) || !node.cases.length) return 'may';
  const ends = node.fallsThrough ? node.cases.slice(-1) : node.cases;
  const isCovered = node.exhaustive || node.cases.some(({ isDefault, guard }) => isDefault && !guard);
  return anyOf([...ends.map(({ body }) => of(body)), isCovered ? 'never' : 'unsure']);
}

function ofTry({ body, handlers, otherwise, finalizer }: Try, of: Ask): Completion {
  const unfailing = allOf([of(body), of(otherwise?.body)]);
  return allOf([anyOf([unfailing, ...handlers.map((handler) => of(handler.body))]), of(finalizer)]);
}

function isBrokenOutOf(node: Node): boolean {
  return jumpsTo(node).some(({ form }) => form === 'break' || form === 'give');
}

/** The `break`s, `continue`s and the like inside a loop, switch or label that act on it. */
function jumpsTo(target: Node): Exit[] {
  return findAll(target, 'exit', walkFlow).filter((exit) => targetOf(exit) === target);
}

/**
 * What an exit acts on: the function of a `return`; the loop, switch or labelled block of a `break`; the
 * loop of a `continue`; the label of a `goto`. Undefined for a throw or a panic.
 */
export function targetOf(exit: Exit): Node | undefined {
  if (exit.form === 'throw' || exit.form === 'panic') return undefined;
  let inner: Node = exit;
  for (const above of ancestors(exit)) {
    if (above.kind === 'function') return exit.form === 'return' ? above : labelIn(above, exit);
    if (takes(above, inner, exit)) return above;
    inner = above;
  }
  return undefined;
}

function labelIn(fn: FunctionNode, { form, label }: Exit): Node | undefined {
  return form === 'goto' ? findAll(fn, 'label', walkFlow).find(({ name }) => name === label) : undefined;
}

function takes(above: Node, inner: Node, { form, label }: Exit): boolean {
  if (above.kind === 'label') return form === 'break' && above.name === label;
  if (above.kind === 'loop')
    return (
      (form === 'break' || form === 'continue') && inner === above.body && (!label || label === above.label)
    );
  if (above.kind !== 'switch') return false;
  if (form === 'give') return above.exhaustive;
  return form === 'fallthrough' || (form === 'break' && !label && above.takesBreak);
}

/** The statements after this one in its block. */
export function statementsAfter(statement: Node): Node[] {
  const { parent } = statement;
  return parent?.kind === 'block' ? parent.statements.slice(parent.statements.indexOf(statement) + 1) : [];
}

/**
 * The function, or the pass of a loop, that is over once the node is: there a bare `return` or `continue`
 * does what running off the end does. Undefined when other code runs first.
 */
export function endedBy(node: Node): FunctionNode | Loop | undefined {
  let inner = node;
  for (const above of ancestors(node)) {
    if ((above.kind === 'function' || above.kind === 'loop') && above.body === inner) return above;
    if (!endsWith(above, inner)) return undefined;
    inner = above;
  }
  return undefined;
}

function endsWith(outer: Node, inner: Node): boolean {
  switch (outer.kind) {
    case 'block':
      return outer.statements.at(-1) === inner;
    case 'arm':
    case 'case':
    case 'handler':
    case 'region':
      return outer.body === inner;
    case 'else':
    case 'branch':
    case 'label':
      return true;
    case 'loop':
      return outer.otherwise === inner;
    case 'switch':
      return inner.kind === 'case' && (!outer.fallsThrough || outer.cases.at(-1) === inner);
    case 'try':
      // A jump would skip the `else`, and from a `finally` it would swallow the error in flight.
      return (
        inner !== outer.finalizer && inner !== outer.resources && !(inner === outer.body && outer.otherwise)
      );
    default:
      return false;
  }
}

/** Whether the node is the last thing that its function does. */
export function isInTailPosition(node: Node): boolean {
  return endedBy(node)?.kind === 'function';
}

const PASSES_VALUE_ON = new Set<Node['kind']>([
  'arm',
  'else',
  'branch',
  'case',
  'try',
  'handler',
  'region',
  'label',
]);

/**
 * What takes the value of a statement or expression: the function whose tail it is, or the binding, call or
 * other expression around it. Undefined when the value is thrown away.
 */
export function consumerOf(node: Node): Node | undefined {
  let inner = node;
  for (const above of ancestors(node)) {
    if (above.kind === 'block' ? above.tail !== inner : discards(above, inner)) return undefined;
    if (above.kind !== 'block' && !passesOn(above, inner)) return above;
    inner = above;
  }
  return undefined;
}

function discards(outer: Node, inner: Node): boolean {
  if (outer.kind === 'statement') return true;
  if (outer.kind === 'loop') return inner !== outer.condition && inner !== outer.iterable;
  return outer.kind === 'branch' && !outer.otherwise && !outer.alwaysHasValue;
}

function passesOn(outer: Node, inner: Node): boolean {
  return outer.kind === 'switch'
    ? inner.kind === 'case'
    : PASSES_VALUE_ON.has(outer.kind) && endsWith(outer, inner);
}

export function isValueUsed(node: Node): boolean {
  return consumerOf(node) !== undefined;
}

/** The `return`s in some code, less those of its closures. */
export function returnsIn(root: Node): Exit[] {
  return findAll(root, 'exit', walkFlow).filter(({ form }) => form === 'return');
}

export function isReturnOfValue(node: Node | undefined): boolean {
  return node?.kind === 'exit' && node.form === 'return' && node.values.length > 0;
}

/** The `break`s and `continue`s without a label that act on something around these statements. */
export function looseJumpsIn(statements: readonly Node[]): Exit[] {
  return statements.flatMap((statement) =>
    findAll(statement, 'exit', walkFlow).filter((exit) => {
      const isJump = (exit.form === 'break' || exit.form === 'continue') && !exit.label;
      const target = isJump ? targetOf(exit) : statement;
      return !target || !contains(statement, target);
    }),
  );
}
