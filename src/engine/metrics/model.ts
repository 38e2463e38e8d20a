import type { Metrics } from '../language/figures';
import type { Span } from '../text/span';

export type MetricName = keyof Metrics | 'maintainability';

export type Severity = 'advisory' | 'moderate' | 'high' | 'critical';

/** The lowest value that earns each severity. */
export type Thresholds = Partial<Record<Severity, number>>;

export interface Profile {
  name: string;
  thresholds: Record<keyof Metrics, Thresholds>;
  /** `maintainability` under this is flagged as moderate. */
  maintainabilityFloor?: number;
}

export interface Flag {
  metric: MetricName;
  severity: Severity;
  /** `LOC:High`, `Nest:Mod`, `Params:Adv`. */
  label: string;
}

/** A lint suppression on a function or on what encloses it. */
export interface Suppression extends Span {
  directive: string;
  reason?: string;
}
