import type { GoalCheck, Requirement } from './model';

/** The first requirement that is known not to hold. One that only waits for a run is not. */
export function firstFailure({ requirements, awaitsRun }: GoalCheck): Requirement | undefined {
  const isWaiting = (requirement: Requirement): boolean =>
    !!awaitsRun && requirement === requirements.at(-1) && !requirement.status;
  return requirements.find((requirement) => !requirement.holds && !isWaiting(requirement));
}

export function holdsSoFar(check: GoalCheck): boolean {
  return !firstFailure(check);
}
