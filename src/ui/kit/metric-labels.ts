import type { Metrics } from '../../engine/language/figures';
import type { MetricName, Severity } from '../../engine/metrics/model';
import { SEVERITIES, SHORT } from '../../engine/metrics/profiles';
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

const NOUNS: Record<MetricName, string> = {
  loc: 'length',
  nesting: 'nesting',
  params: 'parameters',
  cyclomatic: 'paths',
  cognitive: 'effort',
  maintainability: 'maintainability',
};

/** The engine's sentences name flags as the reports do: `Nest:Mod` becomes "nesting". */
export function withPlainFlags(text: string): string {
  const severities = SEVERITIES.map((severity) => SHORT[severity]).join('|');
  return Object.entries(NOUNS).reduce(
    (plain, [metric, noun]) =>
      plain.replace(new RegExp(`\\b${SHORT[metric as MetricName]}:(${severities})\\b`, 'g'), noun),
    text,
  );
}

export const SEVERITY_TONES: Record<Severity, Tone> = {
  advisory: 'neutral',
  moderate: 'warning',
  high: 'danger',
  critical: 'danger',
};
