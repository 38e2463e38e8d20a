import type { Metrics } from '../language/figures';
import type { Flag, MetricName, Profile, Severity } from './model';

const EVIDENCE: Profile['thresholds'] = {
  loc: { advisory: 51, moderate: 101, high: 201, critical: 401 },
  nesting: { advisory: 4, moderate: 5, high: 7 },
  params: { advisory: 6, moderate: 8 },
  cyclomatic: {},
  cognitive: {},
};

export const DEFAULT_PROFILE: Profile = {
  name: 'balanced',
  thresholds: {
    ...EVIDENCE,
    cyclomatic: { advisory: 11, moderate: 16, high: 26 },
    cognitive: { moderate: 16, high: 26 },
  },
};

export const PROFILES: readonly Profile[] = [
  { name: 'evidence', thresholds: EVIDENCE },
  DEFAULT_PROFILE,
  {
    name: 'guideline',
    thresholds: {
      loc: { moderate: 50, high: 100 },
      nesting: { moderate: 4, high: 5 },
      params: { moderate: 5, high: 7 },
      cyclomatic: { moderate: 10, high: 15 },
      cognitive: {},
    },
  },
  {
    name: 'strict',
    thresholds: {
      loc: { moderate: 51 },
      nesting: { moderate: 3 },
      params: {},
      cyclomatic: { moderate: 11 },
      cognitive: { moderate: 16 },
    },
    maintainabilityFloor: 20,
  },
];

export const METRIC_NAMES: readonly (keyof Metrics)[] = [
  'loc',
  'nesting',
  'params',
  'cyclomatic',
  'cognitive',
];

/** Mildest first. */
export const SEVERITIES: readonly Severity[] = ['advisory', 'moderate', 'high', 'critical'];

export const SHORT: Record<MetricName | Severity, string> = {
  loc: 'LOC',
  nesting: 'Nest',
  params: 'Params',
  cyclomatic: 'Cyclo',
  cognitive: 'Cog',
  maintainability: 'MI',
  advisory: 'Adv',
  moderate: 'Mod',
  high: 'High',
  critical: 'Crit',
};

function flag(metric: MetricName, severity: Severity): Flag {
  return { metric, severity, label: `${SHORT[metric]}:${SHORT[severity]}` };
}

/** `maintainability` is a function because it is costly, and only some profiles ask for it. */
export function flagsOf(metrics: Metrics, profile: Profile, maintainability?: () => number): Flag[] {
  const flags: Flag[] = [];
  for (const metric of METRIC_NAMES) {
    const limits = profile.thresholds[metric];
    const severity = SEVERITIES.findLast((level) => metrics[metric] >= (limits[level] ?? Infinity));
    if (severity) flags.push(flag(metric, severity));
  }
  const floor = profile.maintainabilityFloor;
  if (floor !== undefined && maintainability && maintainability() < floor) {
    flags.push(flag('maintainability', 'moderate'));
  }
  return flags;
}

export function isHotspot(flags: readonly Flag[]): boolean {
  return flags.length > 1 || flags.some(({ severity }) => severity !== 'advisory');
}
