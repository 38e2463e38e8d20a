import type { Span } from '../text/span';

export interface Metrics {
  loc: number;
  nesting: number;
  params: number;
  cyclomatic: number;
  cognitive: number;
}

export type MetricName = keyof Metrics | 'maintainability';

/** One construct that costs something. The span is its keyword or operator. */
export interface Increment extends Span {
  /** What it is, for a hover: "if", "else if", "&&", "recursion". */
  label: string;
  cyclomatic: number;
  cognitive: number;
  /** The part of `cognitive` that is owed to depth. */
  depthPenalty: number;
  /** The `nesting` level that it opens, or 0 if it opens none. */
  level: number;
}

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
