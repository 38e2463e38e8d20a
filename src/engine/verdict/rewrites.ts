// Makes the exact rewrites that remove complexity, one after another on a copy, and sees what goes.
import type { Subject } from '../language/subject';
import type { AsEvidence } from '../language/technique';
import { byStage, TECHNIQUES, type TechniqueId } from '../techniques/catalogue';
import { runTechnique, tracedBack } from '../techniques/run';
import { merged, type Span } from '../text/span';
import { Ledger } from './ledger';
import { FunctionScan } from './scan';

/** What one technique took off the copy. */
export interface Removal extends AsEvidence {
  technique: TechniqueId;
  /** In the function as it is written. */
  sites: Span[];
  points: number;
  cognitive: number;
  /** The points that went as cognitive points or as code, and not only as indentation. */
  outright: number;
}

/** Each step parses the function again, which a larger one makes too slow. */
const MOST_TERMS = 2500;

/** Nothing is parsed unless a technique has a rewrite to propose. */
export function removalsIn({ subject, terms }: FunctionScan, ledger: Ledger): Removal[] {
  if (terms.length > MOST_TERMS) return [];
  const removals: Removal[] = [];
  let [copy, before]: [Subject, Ledger] = [subject, ledger];
  for (const technique of byStage(subject.language, TECHNIQUES)) {
    const { id, evidence } = technique;
    const outcome = evidence && runTechnique(copy, technique);
    if (!outcome || 'reason' in outcome || !outcome.rewrite.exact || outcome.rewrite.assumes?.length)
      continue;
    const { rewrite, trial } = outcome;
    const after = new Ledger(new FunctionScan(trial));
    const points = before.total - after.total;
    if (points <= 0) continue;
    removals.push({
      ...evidence,
      technique: id,
      sites: merged(copy === subject ? rewrite.sites : tracedBack(subject, copy, rewrite.sites)),
      points,
      cognitive: copy.metrics.cognitive - trial.metrics.cognitive,
      outright: points - (before.indentation - after.indentation),
    });
    [copy, before] = [trial, after];
  }
  return removals;
}
