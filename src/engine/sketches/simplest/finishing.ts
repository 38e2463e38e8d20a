// What is done once nothing more can be removed: naming what is hard to read, and moving out what is too much.
import type { Subject } from '../../language/subject';
import { isRefusal, type Technique } from '../../language/technique';
import { stepFrom, type Version } from '../../search/version';
import { byStage, TECHNIQUES } from '../../techniques/catalogue';
import { extractCases } from '../../techniques/rules/extract-cases';
import { runTechnique } from '../../techniques/run';
import { gainOf } from '../gain';

/** A reviewer leaves a function within these as it is. */
const COMFORTABLE = { cognitive: 12, loc: 40 };
/** The sections of a shorter or plainer function read well enough under their comments. */
const WORTH_OUTLINING = { cognitive: 7, loc: 24 };
const MOST_STEPS_OF_A_KIND = 4;

function isCrowded({ metrics }: Subject): boolean {
  return metrics.cognitive > COMFORTABLE.cognitive || metrics.loc > COMFORTABLE.loc;
}

function isWorthOutlining({ metrics: { cognitive, loc } }: Subject): boolean {
  return loc > COMFORTABLE.loc || (loc >= WORTH_OUTLINING.loc && cognitive >= WORTH_OUTLINING.cognitive);
}

/** In order. A stage is tried for as long as the function calls for it. */
const FINISHES: [Technique['stage'], (subject: Subject) => boolean][] = [
  ['clarify', () => true],
  ['outline', isWorthOutlining],
  ['extract', isCrowded],
];

export function finished(start: Version): Version {
  const techniques = byStage(start.subject.language, TECHNIQUES);
  let at = start;
  for (const [stage, isCalledFor] of FINISHES) {
    // The arms of one choice go together, or some would be helpers and their like would not.
    const first = stage === 'extract' ? [extractCases] : [];
    for (const technique of [...first, ...techniques.filter((one) => one.stage === stage)]) {
      for (let count = 0; count < MOST_STEPS_OF_A_KIND && isCalledFor(at.subject); count++) {
        const next = gainsBy(at.subject, technique) ? stepFrom(at, technique) : undefined;
        if (!next) break;
        at = next;
      }
    }
  }
  return at;
}

function gainsBy(subject: Subject, technique: Technique): boolean {
  const outcome = runTechnique(subject, technique);
  return outcome !== undefined && !isRefusal(outcome) && gainOf(subject, outcome) > 0;
}
