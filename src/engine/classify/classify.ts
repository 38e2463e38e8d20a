import type { Subject } from '../subject';
import type { Classification, Judgement } from './model';

export function classify({ fn }: Subject): Classification {
  const headline = `No evidence was gathered on \`${fn.name}\`.`;
  const shares = { accidentalShare: 0, measuredShare: 0, tints: { essential: [], accidental: [] } };
  return {
    verdict: 'ESSENTIAL',
    confidence: 'low',
    pattern: 'unknown',
    headline,
    rationale: headline,
    why: headline,
    evidence: [],
    ...shares,
  };
}

/** The verdict without its sentences. It rests on the function's own text alone. */
export function judge(subject: Subject): Judgement {
  const { verdict, confidence, accidentalShare, pattern, headline, remedy } = classify(subject);
  return { verdict, confidence, accidentalShare, pattern, headline, remedy };
}
