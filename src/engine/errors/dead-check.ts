// A check that an earlier one has made needless.
import type { Subject } from '../language/subject';
import type { Arm } from '../outline/nodes';
import { bare, enclosing } from '../outline/walk';
import { semanticsOf } from '../semantics/semantics';

/** An earlier guard in the same block that has left on the same comparison of unchanged locals with a literal. */
export function earlierTwin(guard: Arm, subject: Subject): Arm | undefined {
  const semantics = semanticsOf(subject);
  const branch = guard.parent;
  const test = bare(guard.condition);
  const isPlain =
    test.kind === 'binary' && test.right.kind === 'literal' && semantics.effectsOf(test) === 'none';
  if (!isPlain || guard.init || branch?.children.length !== 1) return undefined;
  return semantics
    .factsAt(branch)
    .filter((fact) => fact.holds === Boolean(guard.inverted) && semantics.isSameCode(fact.test, test))
    .flatMap((fact) => enclosing(fact.test, 'arm') ?? [])
    .find((arm) => arm.parent?.parent === branch.parent && semantics.isSameCode(bare(arm.condition), test));
}
