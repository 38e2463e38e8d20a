import type { Confidence } from '../../engine/language/technique';

/** How much judgement a change needs. */
export const CONFIDENCE: Record<Confidence, [label: string, meaning: string]> = {
  'auto-apply': ['Routine', 'A mechanical change that needs no judgement. It is only applied when you ask.'],
  suggest: ['Read it first', 'Usually better, but you are the judge.'],
  'flag-for-review': ['Ask a colleague', 'A design choice: have someone who knows the code look at it.'],
};
