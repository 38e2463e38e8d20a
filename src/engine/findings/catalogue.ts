import type { FindingRule } from './rule';
import { blockingCall } from './rules/blocking-call';
import { brokenSubstitution } from './rules/broken-substitution';
import { callbackPyramid } from './rules/callback-pyramid';
import { closedToExtension } from './rules/closed-to-extension';
import { copiedFunctions } from './rules/copied-functions';
import { deepInheritance } from './rules/deep-inheritance';
import { escapedTypes } from './rules/escaped-types';
import { globalState } from './rules/global-state';
import { godClass } from './rules/god-class';
import { hardWiredDependency } from './rules/hard-wired-dependency';
import { hiddenType } from './rules/hidden-type';
import { importCycle } from './rules/import-cycle';
import { magicValue } from './rules/magic-value';
import { misleadingName } from './rules/misleading-name';
import { mixedLevels } from './rules/mixed-levels';
import { namelessContainer } from './rules/nameless-container';
import { noRollback } from './rules/no-rollback';
import { overAbstraction } from './rules/over-abstraction';
import { parallelCollections } from './rules/parallel-collections';
import { refusedInterface } from './rules/refused-interface';
import { scatteredFeature } from './rules/scattered-feature';
import { swallowedError } from './rules/swallowed-error';
import { tangledEffects } from './rules/tangled-effects';
import { twoJobs } from './rules/two-jobs';
import { uselessAssignment } from './rules/useless-assignment';
import { workOnImport } from './rules/work-on-import';

/** One file and one line each. */
export const FINDINGS: readonly FindingRule[] = [
  swallowedError,
  noRollback,
  blockingCall,
  globalState,
  misleadingName,
  brokenSubstitution,
  hiddenType,
  parallelCollections,
  tangledEffects,
  hardWiredDependency,
  closedToExtension,
  godClass,
  callbackPyramid,
  workOnImport,
  importCycle,
  twoJobs,
  mixedLevels,
  copiedFunctions,
  refusedInterface,
  escapedTypes,
  uselessAssignment,
  namelessContainer,
  deepInheritance,
  scatteredFeature,
  magicValue,
  overAbstraction,
];
