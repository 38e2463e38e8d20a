// A check that an earlier one has made needless.
import type { Subject } from '../language/subject';
import type { Arm, Name, Node } from '../outline/nodes';
import { codeOf } from '../outline/tokens';
import { bare, enclosing, findAll, someNode } from '../outline/walk';
import { alwaysExits } from '../semantics/exits';
import { scopesOf } from '../semantics/scopes';
import { contains } from '../text/span';

const PLAIN_TEST = new Set<Node['kind']>(['name', 'literal', 'binary', 'not', 'logical', 'group']);

/** An earlier guard in the same block that has left on the same test of the same, unchanged locals. */
export function earlierTwin(guard: Arm, { outline }: Subject): Arm | undefined {
  const branch = guard.parent;
  if (
    branch?.kind !== 'branch' ||
    branch.children.length > 1 ||
    guard.init ||
    branch.parent?.kind !== 'block'
  )
    return undefined;
  if (!isComparisonOfValues(guard.condition)) return undefined;
  const test = codeOf(outline, guard.condition);
  const twin = branch.parent.statements
    .flatMap((node) => (node.kind === 'branch' && node.end <= branch.start ? node.arms[0] : []))
    .findLast(
      (arm) =>
        !arm.init &&
        arm.inverted === guard.inverted &&
        codeOf(outline, arm.condition) === test &&
        alwaysExits(arm.body),
    );
  if (!twin) return undefined;
  const scopes = scopesOf(outline);
  const fn = enclosing(guard, 'function');
  const isSteady = (name: Name): boolean => {
    const variable = scopes.variableOf(name);
    if (!variable || !fn || !contains(fn, variable.scope) || variable.declaration.start > twin.start)
      return false;
    return variable.references.every(
      (use) =>
        use.parent?.kind !== 'unary' &&
        (use.access === 'read' || (use.end <= twin.start && enclosing(use, 'function') === fn)),
    );
  };
  return findAll(guard.condition, 'name').every(isSteady) ? twin : undefined;
}

/** A comparison with a literal. A bare name would not do: a list can be emptied without being assigned. */
function isComparisonOfValues(condition: Node): boolean {
  const test = bare(condition);
  return (
    test.kind === 'binary' &&
    test.right.kind === 'literal' &&
    !someNode(test, ({ kind }) => !PLAIN_TEST.has(kind))
  );
}
