// The tests whose outcome is known at a point: those of the arms around it, and of the guards above it.
import type { Subject } from '../language/subject';
import type { Arm, Branch, Name, Node } from '../outline/nodes';
import { isComparison } from '../outline/operators';
import { ancestors, bare, enclosing, findAll, someNode, walk } from '../outline/walk';
import { effectsOf } from './evaluation';
import { alwaysExits } from './exits';
import { scopesOf } from './scopes';
import { typeOf } from './types';

export interface Fact {
  test: Node;
  holds: boolean;
}

/** Nobody keeps more in mind, and a generated function would cost its length for each question. */
const MOST_STEPS_BACK = 200;

/** Nearest first. `a && b` that holds is given as `a` and `b`. A test that code since may have changed is left out. */
export function factsAt(subject: Subject, point: Node): Fact[] {
  const facts: Fact[] = [];
  const since: Node[] = [];
  for (const step of stepsBackFrom(point)) {
    if (since.length > MOST_STEPS_BACK) break;
    if (!('holds' in step)) since.push(step);
    else {
      since.push(step.test);
      facts.push(...partsOfFact(step).filter(({ test }) => isUnchangedBy(subject, test, since)));
    }
  }
  return facts;
}

export function partsOfFact({ test, holds }: Fact): Fact[] {
  const node = bare(test);
  if (node.kind === 'not') return partsOfFact({ test: node.operand, holds: !holds });
  const splits = node.kind === 'logical' && node.operator === (holds ? 'and' : 'or');
  return splits
    ? node.children.flatMap((part) => partsOfFact({ test: part, holds }))
    : [{ test: node, holds }];
}

const factOf = ({ condition, inverted }: Arm, isTaken: boolean): Fact => ({
  test: condition,
  holds: isTaken !== Boolean(inverted),
});

/** Going back from the point: each test that was decided on the way, and all other code that may have run. */
function* stepsBackFrom(point: Node): Generator<Fact | Node> {
  let inner = point;
  for (const outer of ancestors(point)) {
    // A closure may run at any time, and a jump may come from anywhere.
    if (outer.kind === 'function' || outer.kind === 'deferred' || outer.kind === 'label') return;
    if (outer.kind === 'block' && outer.statements.some(({ kind }) => kind === 'label')) return;
    yield* stepsWithin(outer, inner);
    inner = outer;
  }
}

function stepsWithin(outer: Node, inner: Node): (Fact | Node)[] {
  const earlier = outer.children.slice(0, outer.children.indexOf(inner)).reverse();
  switch (outer.kind) {
    case 'arm':
      return [...(inner === outer.body ? [factOf(outer, true)] : []), ...(outer.init ? [outer.init] : [])];
    case 'branch':
      return earlier.flatMap(passedOver);
    case 'block':
      return earlier.flatMap((node) => (isGuard(node) ? node.arms.toReversed().flatMap(passedOver) : node));
    case 'ternary':
      return inner === outer.condition ? [] : [{ test: outer.condition, holds: inner === outer.whenTrue }];
    case 'logical':
      return outer.operator === 'coalesce'
        ? earlier
        : earlier.map((test) => ({ test, holds: outer.operator === 'and' }));
    case 'loop': {
      const { condition, form } = outer;
      const isTested = condition && inner === outer.body && form !== 'do' && condition.start < inner.start;
      return [...(isTested ? [{ test: condition, holds: true }] : []), outer];
    }
    case 'comprehension':
      return [outer];
    case 'try':
      return findAll(outer, 'exit').some(({ form }) => form === 'retry') ? [outer] : earlier;
    default:
      return earlier;
  }
}

function passedOver(arm: Node): (Fact | Node)[] {
  return arm.kind === 'arm' ? [factOf(arm, false), ...(arm.init ? [arm.init] : [])] : [];
}

function isGuard(node: Node): node is Branch {
  return node.kind === 'branch' && !node.otherwise && node.arms.every(({ body }) => alwaysExits(body));
}

/** Whether an expression has the same value after any of this code has run. */
export function isUnchangedBy(subject: Subject, expression: Node, code: readonly Node[]): boolean {
  const effects = effectsOf(subject, expression);
  if (effects === 'unknown' || effects === 'changes') return false;
  const names = findAll(expression, 'name', walk);
  const isShared = effects === 'reads' || names.some((name) => mayChangeUnseen(subject, name));
  const disturbs = (node: Node): boolean => {
    if (node.kind === 'name') return node.access !== 'read' && names.some(({ text }) => text === node.text);
    if (!isShared) return false;
    if (node.kind === 'assignment')
      return node.operator !== '=' || node.targets.some((target) => effectsOf(subject, target) !== 'none');
    const isOpaque = node.kind === 'call' || node.kind === 'unary';
    return isOpaque
      ? effectsOf(subject, node) !== 'none' && effectsOf(subject, node) !== 'reads'
      : WAITS.has(node.kind) || node.syntax === 'delete_statement';
  };
  return !code.some((node) => someNode(node, disturbs, walk));
}

/** Other code runs meanwhile. */
const WAITS = new Set<Node['kind']>(['suspend', 'region', 'loop']);

/** Whether the outcome for this use of a local can change with no assignment to it in sight. */
function mayChangeUnseen(subject: Subject, name: Name): boolean {
  const variable = scopesOf(subject.outline).variableOf(name);
  const home = variable && enclosing(variable.declaration, 'function');
  const isLent = (use: Name): boolean =>
    (use.access !== 'read' && enclosing(use, 'function') !== home) ||
    Boolean(subject.language.types.mayLend?.(use));
  if (!variable || variable.references.some(isLent)) return true;
  // A collection may be filled or emptied, which its truth or its equality with another would show.
  const { parent } = name;
  const isAgainstLiteral =
    parent &&
    isComparison(parent) &&
    !parent.relation.endsWith('in') &&
    parent.children.some(({ kind }) => kind === 'literal');
  const { kind } = typeOf(subject, name);
  return !isAgainstLiteral && (!kind || kind === 'list' || kind === 'set' || kind === 'map');
}
