import type { Language } from '../language/language';
import type { Technique } from '../language/technique';
import { collapseIfs } from './rules/collapse-ifs';
import { extractCases } from './rules/extract-cases';
import { extractConstant } from './rules/extract-constant';
import { extractDuplicate } from './rules/extract-duplicate';
import { extractFunction } from './rules/extract-function';
import { guardClause } from './rules/guard-clause';
import { lookupTable } from './rules/lookup-table';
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
export const TECHNIQUES: readonly Technique[] = [
  guardClause,
  removeElse,
  collapseIfs,
  mergeArms,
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
];

/** Steps that a plan or a design finding can ask for, but that are no function's ordinary sketches. */
export const PLAN_TECHNIQUES: readonly Technique[] = [rejectDependency];

export function techniquesFor(language: Language): Technique[] {
  return [...TECHNIQUES, ...(language.techniques ?? [])];
}
