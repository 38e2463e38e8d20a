// Makes the exact rewrites that remove complexity, one after another on a copy, and sees what goes.
import type { Subject } from '../language/subject';
import { techniquesFor } from '../techniques/catalogue';
import { runTechnique, tracedBack } from '../techniques/run';
import type { Prose } from '../text/prose';
import { merged, type Span } from '../text/span';
import { Ledger } from './ledger';
import type { EvidenceTest } from './model';
import { FunctionScan } from './scan';

interface Remover {
  technique: string;
  test: EvidenceTest;
  pattern: string;
  /** What is said of the statement that it rewrites. */
  fault: Prose;
}

/** In the order in which they are made. Extraction is not among them, because it only moves code. */
const REMOVERS: Remover[] = [
  {
    technique: 'question-mark',
    test: 'errors',
    pattern: 'failures passed on by hand',
    fault: 'only passes a failure on',
  },
  { technique: 'let-else', test: 'nesting', pattern: 'wrapped body', fault: 'could be a `let … else`' },
  { technique: 'guard-clause', test: 'nesting', pattern: 'wrapped body', fault: 'could be an early exit' },
  { technique: 'remove-else', test: 'nesting', pattern: 'needless else', fault: 'needs no `else`' },
  {
    technique: 'collapse-ifs',
    test: 'nesting',
    pattern: 'split conditions',
    fault: 'could be joined with the test that follows it',
  },
  { technique: 'merge-arms', test: 'duplication', pattern: 'arms that agree', fault: 'has arms that agree' },
];

/** What one technique took off the copy. */
export interface Removal extends Remover {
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
  const techniques = techniquesFor(subject.language);
  const removals: Removal[] = [];
  let [copy, before]: [Subject, Ledger] = [subject, ledger];
  for (const remover of REMOVERS) {
    const technique = techniques.find(({ id }) => id === remover.technique);
    const outcome = technique && runTechnique(copy, technique);
    if (!outcome || 'refused' in outcome || !outcome.rewrite.exact) continue;
    const { rewrite, trial } = outcome;
    const after = new Ledger(new FunctionScan(trial));
    const points = before.total - after.total;
    if (points <= 0) continue;
    removals.push({
      ...remover,
      sites: merged(copy === subject ? rewrite.sites : tracedBack(subject, copy, rewrite.sites)),
      points,
      cognitive: copy.metrics.cognitive - trial.metrics.cognitive,
      outright: points - (before.indentation - after.indentation),
    });
    [copy, before] = [trial, after];
  }
  return removals;
}
