// Makes the exact rewrites that remove complexity, one after another on a copy, and sees what goes.
import type { Subject } from '../subject';
import { techniquesFor } from '../techniques/catalogue';
import { runTechnique } from '../techniques/run';
import { Ledger } from './ledger';
import type { EvidenceTest } from './model';
import { Reading } from './reading';

/** In the order in which they are made. Extraction is not among them, because it only moves code. */
const REMOVERS: Record<string, EvidenceTest> = {
  'question-mark': 'errors',
  'let-else': 'nesting',
  'guard-clause': 'nesting',
  'remove-else': 'nesting',
  'collapse-ifs': 'nesting',
  'merge-arms': 'duplication',
};

/** Each step parses the function again, which a larger one makes too slow. */
const MOST_TERMS = 2500;

/** The points of burden that the rewrites for these tests take away. */
export function measureRewrites(
  reading: Reading,
  burden: number,
  tests: ReadonlySet<EvidenceTest>,
): Map<EvidenceTest, number> {
  const saved = new Map<EvidenceTest, number>();
  if (reading.terms.length > MOST_TERMS) return saved;
  const techniques = techniquesFor(reading.subject.language);
  let copy: Subject = reading.subject;
  let left = burden;
  for (const [id, test] of Object.entries(REMOVERS)) {
    const technique = techniques.find((candidate) => candidate.id === id);
    const outcome = technique && tests.has(test) ? runTechnique(copy, technique) : undefined;
    if (!outcome || 'refused' in outcome || !outcome.rewrite.exact) continue;
    const after = new Ledger(new Reading(outcome.trial)).total;
    if (after >= left) continue;
    saved.set(test, (saved.get(test) ?? 0) + left - after);
    [copy, left] = [outcome.trial, after];
  }
  return saved;
}
