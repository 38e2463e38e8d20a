import type { MetricName } from '../../engine/metrics/model';
import { METRIC_LABELS } from '../kit/metric-labels';
import type { Topic } from './topic';

const METRICS: Record<MetricName, Pick<Topic, 'explanation' | 'example'>> = {
  loc: {
    explanation:
      'The lines of a function’s body, less blank lines and comments. It is crude, and yet predicts defects about as well as any cleverer figure. Size alone never decides a verdict: a long flat table is easy, and a short pyramid is not.',
    example: { code: 'def total(items):      # 1\n    # Comments are free.\n\n    return sum(items)  # 2' },
  },
  nesting: {
    explanation:
      'The deepest stack of branches, loops, switches, try blocks and closures: how many conditions a reader holds in mind at the worst point. An `else if` stays on its level. An exhaustive Rust `match` on an enum of at most six variants adds nothing, because it is type safety rather than a decision to remember.',
    example: {
      code: 'for order in orders:      # 1\n    if order.paid:        # 2\n        ship(order)\n    elif order.overdue:   # still 2\n        remind(order)',
    },
  },
  params: {
    explanation:
      'The declared parameters, with `self` and a Go receiver. Each is something that every caller must know and put in order. A destructured or rest parameter counts as one.',
    example: { code: 'def send(self, to, subject, *files):  # 4\n    ...' },
  },
  cyclomatic: {
    explanation:
      'The number of independent paths: 1, and 1 for each branch, loop, case, catch, ternary and boolean operator. It says how many tests cover the function, not how hard it is to read, and it mostly tracks length.',
    example: {
      code: 'def fee(order):                      # 1\n    if order.rush and order.heavy:   # +1, +1\n        return 12\n    return 0 if order.free else 4    # +1, so 4',
    },
  },
  cognitive: {
    explanation:
      'SonarSource’s measure of the effort to follow a function. Each break in the flow costs 1, and 1 more for each level that it is nested. A whole switch costs as much as one `if`, and early returns are free, so it falls when code gets flatter.',
    example: {
      code: 'for order in orders:        # +1\n    if order.paid:          # +2, one for depth\n        ship(order)\n    else:                   # +1, so 4\n        remind(order)',
    },
  },
  maintainability: {
    explanation:
      'An index from 0 to 100, and higher is better. It blends vocabulary (Halstead volume), paths and length into one number, which hides which of them to mend. Only the `strict` profile flags it, under 20.',
    example: { code: 'max(0, (171 − 5.2 ln volume − 0.23 cyclomatic − 16.2 ln lines) × 100 / 171)' },
  },
};

export const METRIC_TOPICS: Topic[] = (Object.keys(METRICS) as MetricName[]).map((id) => ({
  id,
  title: METRIC_LABELS[id],
  ...METRICS[id],
}));
