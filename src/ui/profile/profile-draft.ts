import type { Metrics } from '../../engine/language/figures';
import type { Profile, Severity, Thresholds } from '../../engine/metrics/model';
import { METRIC_NAMES, PROFILES, SEVERITIES } from '../../engine/metrics/profiles';
import { METRIC_LABELS } from '../kit/metric-labels';

type DraftThresholds = Partial<Record<Severity, number | null>>;

/** A profile in a form, where an emptied field is `null`. */
export interface ProfileDraft {
  thresholds: Record<keyof Metrics, DraftThresholds>;
  floor?: number | null;
}

export function draftOf({ thresholds, maintainabilityFloor }: Profile): ProfileDraft {
  return { thresholds: structuredClone(thresholds), floor: maintainabilityFloor };
}

/** The built-in profile that has these figures, or else a custom one. */
export function profileFrom(draft: ProfileDraft): Profile {
  const entries = METRIC_NAMES.map((metric) => [metric, filledIn(draft.thresholds[metric])]);
  const custom: Profile = { name: 'custom', thresholds: Object.fromEntries(entries) };
  if (typeof draft.floor === 'number') custom.maintainabilityFloor = draft.floor;
  return PROFILES.find((preset) => figuresOf(preset) === figuresOf(custom)) ?? custom;
}

/** Why the profile cannot be used, if it cannot. */
export function problemWith({ thresholds, maintainabilityFloor = 1 }: Profile): string | undefined {
  for (const metric of METRIC_NAMES) {
    const limits = SEVERITIES.flatMap((severity) => thresholds[metric][severity] ?? []);
    if (!limits.every(isCount)) return `${METRIC_LABELS[metric]}: use whole numbers from 1.`;
    if (limits.some((limit, index) => limit <= (limits[index - 1] ?? 0))) {
      return `${METRIC_LABELS[metric]}: each severity needs a higher figure than the one before.`;
    }
  }
  if (isCount(maintainabilityFloor) && maintainabilityFloor <= 100) return undefined;
  return 'Maintainability: use a whole number from 1 to 100.';
}

function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value >= 1;
}

function filledIn(limits: DraftThresholds): Thresholds {
  return Object.fromEntries(Object.entries(limits).filter(([, limit]) => typeof limit === 'number'));
}

function figuresOf({ thresholds, maintainabilityFloor }: Profile): string {
  const limits = METRIC_NAMES.flatMap((metric) => SEVERITIES.map((severity) => thresholds[metric][severity]));
  return [...limits, maintainabilityFloor].join();
}
