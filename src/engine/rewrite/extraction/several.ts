import type { Run } from '../../language/run';
import type { Refusal } from '../../language/technique';
import { spanOfRun } from '../../semantics/run-flow';
import { atRange } from '../../text/prose';
import { overlaps } from '../../text/span';
import { isSound, orphans, type Extraction, type Extractor } from './extract';

/** A function cut into more pieces at once is no easier to review. */
const MOST_HELPERS = 24;

/**
 * Two or more of the runs, to extract together: the sound ones if there are enough, else the exact ones, else
 * all that can be done. `parts` says what the runs are, for a refusal.
 */
export function bestOf(extractor: Extractor, runs: Run[], parts: string): Extraction[] | Refusal {
  const outcomes = runs.slice(0, MOST_HELPERS).map((run) => ({ run, outcome: extractor.weigh(run) }));
  const possible = outcomes.flatMap(({ outcome }) => ('reason' in outcome ? [] : outcome));
  const exact = possible.filter(({ doubts }) => !doubts.length);
  const choices = [namedApart(possible.filter(isSound)), exact].map(compatible);
  const chosen = [...choices, possible].find(({ length }) => length > 1);
  if (chosen) return chosen;

  const { lines } = extractor.subject.outline;
  const reasons = outcomes.flatMap(({ run, outcome }) =>
    'reason' in outcome ? `Take ${atRange(lines.rangeOf(spanOfRun(run)))}. ${outcome.reason}` : [],
  );
  return { reason: `Its ${parts} do not stand alone. ${reasons[0] ?? ''}`, sites: runs.map(spanOfRun) };
}

/** The sound ones among runs that may overlap, where an earlier run goes before a later. In source order. */
export function soundAmong(extractor: Extractor, runs: Run[]): Extraction[] {
  const taken: Extraction[] = [];
  for (const run of runs.slice(0, MOST_HELPERS)) {
    if (taken.some(({ helper }) => overlaps(helper.flow, spanOfRun(run)))) continue;
    const outcome = extractor.weigh(run);
    if (!('reason' in outcome) && isSound(outcome)) taken.push(outcome);
  }
  return compatible(namedApart(taken)).sort((a, b) => a.helper.flow.start - b.helper.flow.start);
}

/** A name that fits two of them tells neither from the other. */
function namedApart(extractions: Extraction[]): Extraction[] {
  return extractions.filter(
    (one) => !extractions.some((other) => other !== one && other.helper.name === one.helper.name),
  );
}

function compatible(extractions: Extraction[]): Extraction[] {
  const kept: Extraction[] = [];
  for (const extraction of extractions) {
    if (!orphans([...kept, extraction].map(({ helper }) => helper)).length) kept.push(extraction);
  }
  return kept;
}
