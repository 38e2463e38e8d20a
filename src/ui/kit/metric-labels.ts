import type { MetricName, Severity } from '../../engine/metrics/model';
import type { Tone } from './types';

export const METRIC_LABELS: Record<MetricName, string> = {
  loc: 'Lines',
  nesting: 'Nesting',
  params: 'Parameters',
  cyclomatic: 'Cyclomatic',
  cognitive: 'Cognitive',
  maintainability: 'Maintainability',
};

export const SEVERITY_TONES: Record<Severity, Tone> = {
  advisory: 'neutral',
  moderate: 'warning',
  high: 'danger',
  critical: 'danger',
};
