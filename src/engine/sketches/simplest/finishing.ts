// What is done once nothing more can be removed: naming what is hard to read, and moving out what is too much.
import type { Subject } from '../../language/subject';
import { isRefusal, type Technique } from '../../language/technique';
import { costOf } from '../../search/cost';
import { stepFrom, type Version } from '../../search/version';
import { byStage, TECHNIQUES } from '../../techniques/catalogue';
import { runTechnique } from '../../techniques/run';
import { gainOf } from '../gain';

/** A reviewer leaves a function within these as it is. */
const COMFORTABLE = { cognitive: 12, loc: 40 };
/** The sections of a shorter or plainer function read well enough under their comments. */
const WORTH_OUTLINING = { cognitive: 7, loc: 24 };
const LEAST_CUT = { cognitive: 3, loc: 8 };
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
  ['extract', (subject) => isCrowded(subject) || isWorthOutlining(subject)],
];

export function finished(start: Version): Version {
  const techniques = byStage(start.subject.language, TECHNIQUES);
  let at = start;
  for (const [stage, isCalledFor] of FINISHES) {
    for (const technique of techniques.filter((one) => one.stage === stage)) {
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
  if (!outcome || isRefusal(outcome) || gainOf(subject, outcome) <= 0) return false;
  return technique.stage !== 'extract' || answersFault(subject, outcome.trial);
}

/** A cut has to take decisions out of a function, or a good many lines out of a long one. */
function answersFault({ metrics: before }: Subject, { metrics: after }: Subject): boolean {
  return (
    before.cognitive - after.cognitive >= LEAST_CUT.cognitive ||
    (before.loc > COMFORTABLE.loc && before.loc - after.loc >= LEAST_CUT.loc)
  );
}

/** Takes the steps that are too slight to propose by themselves, where a function is new or has changed anyway. */
export function tidied(start: Version, isNew: boolean): Version {
  if (!isNew && !start.last) return start;
  return TECHNIQUES.filter(({ tidies }) => tidies).reduce((at, technique) => {
    const next = stepFrom(at, technique, { isTidying: true });
    return next && costOf(next) < costOf(at) ? next : at;
  }, start);
}
