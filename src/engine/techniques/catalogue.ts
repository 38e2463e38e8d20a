import type { Language } from '../language/language';
import { STAGES, type OwnTechniqueId, type Technique } from '../language/technique';
import { anyAll } from './rules/any-all';
import { asyncAwait } from './rules/async-await';
import { chainIfs } from './rules/chain-ifs';
import { chooseValue } from './rules/choose-value';
import { collapseIfs } from './rules/collapse-ifs';
import { collectLoop } from './rules/collect-loop';
import { copiesToLoop } from './rules/copies-to-loop';
import { dropRedundantTest } from './rules/drop-redundant-test';
import { dropTemporary } from './rules/drop-temporary';
import { extractCases } from './rules/extract-cases';
import { extractComponent } from './rules/extract-component';
import { extractConstant } from './rules/extract-constant';
import { extractDuplicate } from './rules/extract-duplicate';
import { extractFunction } from './rules/extract-function';
import { extractPredicate } from './rules/extract-predicate';
import { findLoop } from './rules/find-loop';
import { forEach } from './rules/for-each';
import { guardClause } from './rules/guard-clause';
import { hoistCommonCode } from './rules/hoist-common-code';
import { ladderToSwitch } from './rules/ladder-to-switch';
import { liftCondition } from './rules/lift-condition';
import { lookupTable } from './rules/lookup-table';
import { membershipTest } from './rules/membership-test';
import { mergeArms } from './rules/merge-arms';
import { nameCondition } from './rules/name-condition';
import { nameValue } from './rules/name-value';
import { optionalChain } from './rules/optional-chain';
import { parameterObject } from './rules/parameter-object';
import { polymorphism } from './rules/polymorphism';
import { rangeTable } from './rules/range-table';
import { rejectDependency } from './rules/reject-dependency';
import { removeDeadCode } from './rules/remove-dead-code';
import { removeElse } from './rules/remove-else';
import { replaceFlag } from './rules/replace-flag';
import { returnEarly } from './rules/return-early';
import { shortenAssignment } from './rules/shorten-assignment';
import { simplifyBooleans } from './rules/simplify-booleans';
import { splitLoop } from './rules/split-loop';
import { splitStages } from './rules/split-stages';
import { storify } from './rules/storify';
import { typeAlias } from './rules/type-alias';
import { unnestTernaries } from './rules/unnest-ternaries';

/** The techniques that every language has, least invasive first. Each is one file and one line here. */
export const TECHNIQUES = [
  guardClause,
  removeElse,
  collapseIfs,
  mergeArms,
  removeDeadCode,
  dropRedundantTest,
  simplifyBooleans,
  membershipTest,
  liftCondition,
  optionalChain,
  unnestTernaries,
  forEach,
  anyAll,
  findLoop,
  collectLoop,
  splitLoop,
  asyncAwait,
  lookupTable,
  chainIfs,
  returnEarly,
  rangeTable,
  ladderToSwitch,
  copiesToLoop,
  replaceFlag,
  nameValue,
  nameCondition,
  shortenAssignment,
  chooseValue,
  hoistCommonCode,
  dropTemporary,
  typeAlias,
  extractConstant,
  extractCases,
  extractComponent,
  extractDuplicate,
  extractPredicate,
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
export function byStage<Id extends string>(
  language: Language,
  techniques: readonly Technique<Id>[],
): Technique<Id | OwnTechniqueId>[] {
  const placeOf = ({ stage }: Technique): number => (stage ? STAGES.indexOf(stage) : STAGES.length);
  return [...(language.techniques ?? []), ...techniques].sort((a, b) => placeOf(a) - placeOf(b));
}
