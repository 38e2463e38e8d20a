// The tests whose outcome is known at a point: those of the arms around it, and of the guards above it.
import type { Subject } from '../language/subject';
import type { Arm, Branch, Name, Node } from '../outline/nodes';
import { ancestors, bare, findAll } from '../outline/walk';
import { contains } from '../text/span';
import { isAliased } from './aliases';
import { valueGivenTo } from './assigned-values';
import { constantOf, type Constant } from './constants';
import { isUnchangedBy } from './evaluation';
import { alwaysExits } from './exits';
import { ownerOf } from './liveness';
import { scopesOf } from './scopes';

export interface Fact {
  test: Node;
  holds: boolean;
}

/** Nobody keeps more in mind, and a generated function would cost its length for each question. */
const MOST_STEPS_BACK = 200;

/** Nearest first. `a && b` that holds is given as `a` and `b`. A test that code since may have changed is left out. */
export function factsAt(
  subject: Subject,
  point: Node,
  isWanted: (fact: Fact) => boolean = () => true,
): Fact[] {
  const facts: Fact[] = [];
  const since: Node[] = [];
  for (const step of stepsBackFrom(point)) {
    if (since.length > MOST_STEPS_BACK) break;
    if (!('holds' in step)) since.push(step);
    else {
      since.push(step.test);
      facts.push(
        ...partsOfFact(step).filter((fact) => isWanted(fact) && isUnchangedBy(subject, fact.test, since)),
      );
    }
  }
  return facts;
}

/**
 * The value that a local starts from, such as 0, false or null, if it is sure to have it still. Any other value, or
 * one that never changes, is likely a setting or a sample that is meant to be edited.
 */
export function startingValueOf(subject: Subject, name: Name, test: Node): Constant | undefined {
  const { outline } = subject;
  const variable = scopesOf(outline).variableOf(name);
  const writes = variable?.references.filter(({ access }) => access !== 'read') ?? [];
  if (!variable || writes.length < 2 || !ownerOf(variable)?.parent) return undefined;
  if (writes.some((write) => contains(test, write) || write.reach === 'outer')) return undefined;
  let steps = 0;
  for (const step of stepsBackFrom(test)) {
    const node = 'holds' in step ? step.test : step;
    const [write, ...more] = writes.filter((one) => contains(node, one));
    if (steps++ > MOST_STEPS_BACK || more.length) break;
    if (!write) continue;
    const setter = write.parent;
    const isPlain =
      setter?.kind === 'binding' ? setter.parent === node : setter === bare(node) && write.access === 'write';
    const given = isPlain ? valueGivenTo(write, outline) : undefined;
    const constant = given && constantOf(subject, given);
    const isStart = constant?.value === true || !constant?.value;
    return isStart && !isAliased(outline, variable, 'written') ? constant : undefined;
  }
  return undefined;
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
export function* stepsBackFrom(point: Node): Generator<Fact | Node> {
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
      return earlier.flatMap((node) =>
        exitsWhenTaken(node) ? node.arms.toReversed().flatMap(passedOver) : node,
      );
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
    // Another thread may have run while this one waited for a lock.
    case 'region':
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

/** The tests after an initialiser may be about its variables, which end with the branch. */
function exitsWhenTaken(node: Node): node is Branch {
  return (
    node.kind === 'branch' &&
    !node.otherwise &&
    node.arms.every(({ body, init }) => !init && alwaysExits(body))
  );
}
