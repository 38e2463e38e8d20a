import type { Language } from '../language';
import { collapseIfs } from './rules/collapse-ifs';
import { extractConstant } from './rules/extract-constant';
import { guardClause } from './rules/guard-clause';
import { mergeArms } from './rules/merge-arms';
import { parameterObject } from './rules/parameter-object';
import { polymorphism } from './rules/polymorphism';
import { rejectDependency } from './rules/reject-dependency';
import { removeElse } from './rules/remove-else';
import { typeAlias } from './rules/type-alias';
import type { Technique } from './technique';

/** The techniques that every language has, least invasive first. One file and one line each. */
export const TECHNIQUES: readonly Technique[] = [
  guardClause,
  removeElse,
  collapseIfs,
  mergeArms,
  typeAlias,
  extractConstant,
  parameterObject,
  polymorphism,
];

/** Steps that a plan or a design finding can ask for, but that are no function's ordinary sketches. */
export const PLAN_TECHNIQUES: readonly Technique[] = [rejectDependency];

export function techniquesFor(language: Language): Technique[] {
  return [...TECHNIQUES, ...(language.techniques ?? [])];
}
