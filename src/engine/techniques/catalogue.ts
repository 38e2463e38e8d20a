import type { Language } from '../language/language';
import { STAGES, type OwnTechniqueId, type Technique } from '../language/technique';
import { collapseIfs } from './rules/collapse-ifs';
import { extractCases } from './rules/extract-cases';
import { extractConstant } from './rules/extract-constant';
import { extractDuplicate } from './rules/extract-duplicate';
import { extractFunction } from './rules/extract-function';
import { guardClause } from './rules/guard-clause';
import { lookupTable } from './rules/lookup-table';
import { membershipTest } from './rules/membership-test';
import { mergeArms } from './rules/merge-arms';
import { parameterObject } from './rules/parameter-object';
import { polymorphism } from './rules/polymorphism';
import { rejectDependency } from './rules/reject-dependency';
import { removeElse } from './rules/remove-else';
import { replaceFlag } from './rules/replace-flag';
import { splitStages } from './rules/split-stages';
import { storify } from './rules/storify';
import { typeAlias } from './rules/type-alias';

/** The techniques that every language has, least invasive first. One file and one line each. */
export const TECHNIQUES = [
  guardClause,
  removeElse,
  collapseIfs,
  mergeArms,
  membershipTest,
  lookupTable,
  replaceFlag,
  typeAlias,
  extractConstant,
  extractDuplicate,
  extractCases,
  storify,
  extractFunction,
  parameterObject,
  splitStages,
  polymorphism,
  rejectDependency,
] as const;

export type TechniqueId = (typeof TECHNIQUES)[number]['id'] | OwnTechniqueId;

/** Those that make a function's ordinary sketches. */
export function techniquesFor(language: Language): Technique<TechniqueId>[] {
  return [...TECHNIQUES, ...(language.techniques ?? [])].filter(({ isOnRequest }) => !isOnRequest);
}

/** In the order in which they are chained: by stage, and in each a language's own short forms first. */
export function techniquesByStage(language: Language): Technique<TechniqueId>[] {
  const placeOf = ({ stage }: Technique): number => (stage ? STAGES.indexOf(stage) : STAGES.length);
  return [...(language.techniques ?? []), ...TECHNIQUES].sort((a, b) => placeOf(a) - placeOf(b));
}
