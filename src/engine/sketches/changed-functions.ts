// Which functions differ between two versions of a file, from their surveys alone, so that it can follow typing.
import type { Metrics } from '../language/figures';
import type { FunctionSummary } from '../survey/model';
import { contains } from '../text/span';
import { combined } from './gain';

export interface Version {
  text: string;
  functions: readonly FunctionSummary[];
}

export interface ChangedFunction {
  before: FunctionSummary;
  after: FunctionSummary;
  /** The new functions that it has come to call. */
  helpers: FunctionSummary[];
  afterWithHelpers: Metrics;
}

/** Functions pair by key. Where one has gone and one that nothing calls has come, it was renamed. */
export function changedFunctions(before: Version, after: Version): ChangedFunction[] {
  const olds = new Map(before.functions.map((summary) => [summary.key, summary]));
  const newKeys = new Set(after.functions.map(({ key }) => key));
  const added = after.functions.filter(({ key }) => !olds.has(key));
  const gone = before.functions.filter(({ key }) => !newKeys.has(key));
  const pair = (old: FunctionSummary | undefined, summary: FunctionSummary): ChangedFunction[] => {
    if (!old || codeOf(before, old) === codeOf(after, summary)) return [];
    const helpers = helpersOf(summary, added, after);
    const afterWithHelpers = combined([summary, ...helpers].map(({ metrics }) => metrics));
    return [{ before: old, after: summary, helpers, afterWithHelpers }];
  };
  const changed = after.functions.flatMap((summary) => pair(olds.get(summary.key), summary));
  const called = new Set(added.flatMap((summary) => helpersOf(summary, added, after)));
  const heirs = added.filter(
    (summary) => !called.has(summary) && summary.metrics.params === gone[0]?.metrics.params,
  );
  const [heir] = heirs;
  const isRenamed =
    heir &&
    heirs.length === 1 &&
    gone.length === 1 &&
    sharesWords(codeOf(before, gone[0] ?? heir), codeOf(after, heir));
  return isRenamed ? [...changed, ...pair(gone[0], heir)] : changed;
}

function codeOf({ text }: Version, { start, end }: FunctionSummary): string {
  return text.slice(start, end);
}

function wordsIn(code: string): Set<string> {
  return new Set(code.match(/[\p{L}\p{N}_$#]+/gu));
}

/** Keywords alone do not make half of a function's words. */
function sharesWords(before: string, after: string): boolean {
  const [olds, news] = [wordsIn(before), wordsIn(after)];
  return [...news].filter((word) => olds.has(word)).length * 2 > Math.max(olds.size, news.size);
}

function helpersOf(summary: FunctionSummary, added: FunctionSummary[], version: Version): FunctionSummary[] {
  const reached = new Set([summary]);
  for (const caller of reached) {
    const words = wordsIn(codeOf(version, caller));
    for (const helper of added) if (words.has(helper.name) && !contains(helper, summary)) reached.add(helper);
  }
  return [...reached].slice(1);
}
