import type { Subject } from '../language/subject';
import { awaitsIn, suppressionsOn, unsafeCodeIn } from '../metrics/markers';
import { maintainabilityOf } from '../metrics/measure';
import type { Profile } from '../metrics/model';
import { fingerprintOf } from '../outline/outline';
import { codeOf } from '../outline/tokens';
import { fingerprint } from '../text/fingerprint';
import { classify } from '../verdict/classify';
import type { Assessment } from './model';
import { summarise } from './survey';

export function assess(subject: Subject, profile: Profile): Assessment {
  const { outline, fn, metrics, increments } = subject;
  return {
    path: outline.path,
    madeFor: fingerprintOf(outline),
    fingerprint: fingerprint(codeOf(outline, fn.extent)),
    summary: summarise(subject, profile),
    maintainability: maintainabilityOf(outline, fn, metrics),
    increments,
    awaits: awaitsIn(fn),
    unsafeCode: unsafeCodeIn(outline, fn),
    suppressions: suppressionsOn(outline, fn),
    classification: classify(subject),
  };
}
