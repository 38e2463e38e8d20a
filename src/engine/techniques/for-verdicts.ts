// The head of the catalogue. It stands apart so that the page's first download leaves out the other techniques.
import type { Language } from '../language/language';
import { STAGES, type Technique, type OwnTechniqueId } from '../language/technique';
import { collapseIfs } from './rules/collapse-ifs';
import { guardClause } from './rules/guard-clause';
import { mergeArms } from './rules/merge-arms';
import { removeElse } from './rules/remove-else';

/** The techniques that have `evidence`, which a verdict tries. */
export const FOR_VERDICTS = [guardClause, removeElse, collapseIfs, mergeArms] as const;

/** In the order in which they are chained: by stage, and in each a language's own short forms first. */
export function byStage<Id extends string>(
  language: Language,
  techniques: readonly Technique<Id>[],
): Technique<Id | OwnTechniqueId>[] {
  const placeOf = ({ stage }: Technique): number => (stage ? STAGES.indexOf(stage) : STAGES.length);
  return [...(language.techniques ?? []), ...techniques].sort((a, b) => placeOf(a) - placeOf(b));
}
