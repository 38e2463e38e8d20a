import type { Subject } from '../subject';
import type { Span } from '../text/span';
import type { SketchChoice } from './model';
import { isRefusal, type Refusal, type Rewrite, type Technique } from './technique';
import { editTowards, tryEdits, type Trial } from './trial';

/** A rewrite that parses, with the function as it comes out. */
export interface Tried {
  technique: Technique;
  rewrite: Rewrite;
  trial: Trial;
  /** How many steps it took. */
  steps: number;
}

/** Far more than any readable function needs; it ends a technique that would go round in circles. */
const MOST_STEPS = 60;

/** Runs a technique over all its sites on a copy. A rewrite that does not parse is dropped. */
export function runTechnique(
  subject: Subject,
  technique: Technique,
  choice: SketchChoice = {},
): Tried | Refusal | undefined {
  const rewrite = technique.propose(subject, choice);
  if (!rewrite || isRefusal(rewrite)) return rewrite;
  const trial = tryEdits(subject, rewrite.edits);
  if (!trial) return undefined;
  const first = { technique, rewrite, trial, steps: 1 };
  return technique.runs === 'repeated' ? repeat(subject, first, choice) : first;
}

function repeat(subject: Subject, first: Tried, choice: SketchChoice): Tried {
  const { technique } = first;
  const rewrites = [first.rewrite];
  let { trial } = first;
  while (rewrites.length < MOST_STEPS) {
    const next = technique.propose(trial, choice);
    // A draft step would turn what is exact so far into a draft.
    if (!next || isRefusal(next) || (first.rewrite.exact && !next.exact)) break;
    const further = tryEdits(trial, next.edits);
    if (!further) break;
    rewrites.push(next);
    trial = further;
  }
  if (rewrites.length === 1) return first;

  const edit = editTowards(subject, trial);
  const sites: Span[] = [...first.rewrite.sites, edit];
  const rewrite: Rewrite = {
    ...first.rewrite,
    edits: [edit],
    sites,
    summary: `${first.rewrite.summary} ${furtherPlaces(rewrites.length - 1)}`,
    todo: [...new Set(rewrites.flatMap(({ todo }) => todo ?? []))],
    warnings: [...new Set(rewrites.flatMap(({ warnings }) => warnings ?? []))],
  };
  return { technique, rewrite, trial, steps: rewrites.length };
}

function furtherPlaces(count: number): string {
  return count === 1 ? 'The same goes for one more place.' : `The same goes for ${count} more places.`;
}
