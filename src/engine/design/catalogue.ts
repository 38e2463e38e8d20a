import { blockingCall } from './findings/blocking-call';
import { callbackPyramid } from './findings/callback-pyramid';
import { closedToExtension } from './findings/closed-to-extension';
import { deepInheritance } from './findings/deep-inheritance';
import { escapedTypes } from './findings/escaped-types';
import { globalState } from './findings/global-state';
import { godClass } from './findings/god-class';
import { hardWiredDependency } from './findings/hard-wired-dependency';
import { hiddenType } from './findings/hidden-type';
import { importCycle } from './findings/import-cycle';
import { magicValue } from './findings/magic-value';
import { misleadingName } from './findings/misleading-name';
import { namelessContainer } from './findings/nameless-container';
import { noRollback } from './findings/no-rollback';
import { overAbstraction } from './findings/over-abstraction';
import { refusedInterface } from './findings/refused-interface';
import { scatteredFeature } from './findings/scattered-feature';
import { swallowedError } from './findings/swallowed-error';
import { tangledEffects } from './findings/tangled-effects';
import { twoJobs } from './findings/two-jobs';
import { uselessAssignment } from './findings/useless-assignment';
import { workOnImport } from './findings/work-on-import';
import type { FindingRule } from './rule';

/** One file and one line each. */
export const FINDINGS: readonly FindingRule[] = [
  swallowedError,
  noRollback,
  blockingCall,
  globalState,
  misleadingName,
  hiddenType,
  tangledEffects,
  hardWiredDependency,
  closedToExtension,
  godClass,
  callbackPyramid,
  workOnImport,
  importCycle,
  twoJobs,
  refusedInterface,
  escapedTypes,
  uselessAssignment,
  namelessContainer,
  deepInheritance,
  scatteredFeature,
  magicValue,
  overAbstraction,
];
