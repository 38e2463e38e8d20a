// Whether tests of one value can hold together.
import type { Subject } from '../language/subject';
import { isPlainIf } from '../outline/branches';
import type { Arm } from '../outline/nodes';
import { atomsIn, claimOf, type Claim } from '../semantics/claims';
import { decide } from '../semantics/decisions';
import { semanticsOf } from '../semantics/semantics';
import type { Prose } from '../text/prose';

/** What it takes for an arm never to apply together with any of the others. Undefined where it may. */
export function assumptionsForExclusion(
  subject: Subject,
  arm: Arm,
  others: readonly Arm[],
): Prose[] | undefined {
  const arms = [arm, ...others];
  if (!subject.language.logic || arms.some((one) => one.init ?? !isPlainIf(one))) return undefined;
  const claimIn = ({ condition }: Arm): Claim => claimOf(subject, condition);
  // Tests of one value fail together, so it cannot matter which of them runs first.
  const questions = new Set(
    arms
      .map(claimIn)
      .flatMap(atomsIn)
      .map(({ question }) => question),
  );
  if (questions.size > 1 || !arms.every(({ condition }) => semanticsOf(subject).isPure(condition)))
    return undefined;
  const decisions = others.map((other) =>
    decide(subject, claimIn(arm), [claimIn(other)], ['string', 'number']),
  );
  return decisions.every((decision) => decision?.holds === false)
    ? [...new Set(decisions.flatMap((decision) => decision?.assumes ?? []))]
    : undefined;
}
