// How much a sketch is worth, which ranks it among the others.
import type { Metrics } from '../language/figures';
import type { Subject } from '../language/subject';
import { indentation } from '../search/cost';
import type { Tried } from '../techniques/run';
import { sumOver } from '../text/collections';

/** What one unit of each figure costs a reader, in cognitive points. */
const COST: Record<keyof Metrics, number> = {
  cognitive: 1,
  nesting: 1,
  cyclomatic: 1 / 4,
  loc: 1 / 8,
  params: 1 / 2,
};

const WEIGHT = {
  /** Of the cost that goes altogether when code moves into helpers. */
  removedByMoving: 1 / 2,
  /** Of the cost that the function itself is relieved of by its helpers. */
  moved: 1 / 3,
  /** For each line that loses a level: a guard clause helps even where no figure moves. */
  unindentedLine: 1 / 8,
  /** It trips a brake, or moves nearly everything. */
  weak: 0.25,
  draft: 0.7,
};

/** A helper with these shares of the function is nearly all of it. */
const NEARLY_ALL = { cognitive: 0.85, loc: 0.7 };

export function combined(parts: readonly Metrics[]): Metrics {
  const sum = (metric: keyof Metrics): number => sumOver(parts, (part) => part[metric]);
  const most = (metric: keyof Metrics): number => Math.max(...parts.map((part) => part[metric]));
  return {
    loc: sum('loc'),
    nesting: most('nesting'),
    params: most('params'),
    cyclomatic: sum('cyclomatic'),
    cognitive: sum('cognitive'),
  };
}

function costOf(metrics: Metrics): number {
  return sumOver(Object.entries(COST), ([metric, cost]) => metrics[metric as keyof Metrics] * cost);
}

/** Such a helper is the function over again under another name, and could be extracted for ever. */
function isNoSimpler(helper: Metrics, original: Metrics): boolean {
  return helper.cognitive >= original.cognitive && helper.loc >= original.loc - 2;
}

function isNearlyAll(helper: Metrics, { cognitive, loc }: Metrics): boolean {
  return helper.cognitive >= NEARLY_ALL.cognitive * cognitive && helper.loc >= NEARLY_ALL.loc * loc;
}

export function gainOf(subject: Subject, { rewrite, trial }: Tried): number {
  const helpers = trial.helpers.map(({ metrics }) => metrics);
  if (rewrite.moved && helpers.some((helper) => isNoSimpler(helper, subject.metrics))) return 0;
  const before = costOf(subject.metrics);
  const removed = Math.max(0, before - costOf(combined([trial.metrics, ...helpers])));
  const relieved = before - costOf(trial.metrics);
  const measured = helpers.length ? removed * WEIGHT.removedByMoving + relieved * WEIGHT.moved : relieved;
  const unindented = helpers.length ? 0 : Math.max(0, indentation(subject) - indentation(trial));
  const gain = Math.max(measured, 0) + unindented * WEIGHT.unindentedLine + (rewrite.gain?.points ?? 0);
  const isWeak = rewrite.brakes?.length || helpers.some((helper) => isNearlyAll(helper, subject.metrics));
  return gain * (isWeak ? WEIGHT.weak : 1) * (rewrite.exact ? 1 : WEIGHT.draft);
}
