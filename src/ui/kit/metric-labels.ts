import type { Metrics } from '../../engine/language/figures';
import type { MetricName, Severity } from '../../engine/metrics/model';
import { counted } from '../../engine/text/prose';
import type { Tone } from './types';

export const METRIC_LABELS: Record<MetricName, string> = {
  loc: 'Lines',
  nesting: 'Nesting',
  params: 'Parameters',
  cyclomatic: 'Cyclomatic',
  cognitive: 'Cognitive',
  maintainability: 'Maintainability',
};

export const SEVERITY_LABELS: Record<Severity, string> = {
  advisory: 'a bit high',
  moderate: 'too high',
  high: 'far too high',
  critical: 'extreme',
};

const IN_WORDS: Record<MetricName, (metrics: Metrics) => string> = {
  loc: ({ loc }) => counted(loc, 'line'),
  nesting: ({ nesting }) => `nested ${nesting} deep`,
  params: ({ params }) => counted(params, 'parameter'),
  cyclomatic: ({ cyclomatic }) => counted(cyclomatic, 'path'),
  cognitive: ({ cognitive }) => `effort ${cognitive}`,
  maintainability: () => 'hard to maintain',
};

/** A figure as a list says it: "nested 5 deep", "17 paths". */
export function inWords(metric: MetricName, metrics: Metrics): string {
  return IN_WORDS[metric](metrics);
}

export const SEVERITY_TONES: Record<Severity, Tone> = {
  advisory: 'neutral',
  moderate: 'warning',
  high: 'danger',
  critical: 'danger',
};
