import type { Metrics } from '../../engine/language/figures';
import { METRIC_LABELS } from '../kit/metric-labels';

const MOST_TELLING = ['cognitive', 'nesting', 'loc'] as const;

/** " (cognitive 25 → 9, nesting 6 → 2)", or nothing when none of the main figures falls. */
export function gainOf({ before, after }: Record<'before' | 'after', Metrics>): string {
  const falls = MOST_TELLING.filter((metric) => after[metric] < before[metric])
    .slice(0, 2)
    .map((metric) => `${METRIC_LABELS[metric].toLowerCase()} ${before[metric]} → ${after[metric]}`);
  return falls.length > 0 ? ` (${falls.join(', ')})` : '';
}
