import type { Technique } from '../language/technique';
import { injectDependency } from './inject-dependency';
import { pureCore } from './pure-core';
import { rollBack } from './roll-back';

/** The techniques that only a finding asks for. */
export const DESIGN_TECHNIQUES: readonly Technique[] = [pureCore, injectDependency, rollBack];
