// Which of a function's cuts to propose, and which to list after it.
import type { Refusal } from '../../language/technique';
import { codeLineCount } from '../../outline/tokens';
import { spanOfRun } from '../../semantics/run-flow';
import { largest } from '../../text/collections';
import { atRange } from '../../text/prose';
import type { Span } from '../../text/span';
import { isShallow } from './brakes';
import { candidatesIn, FEWEST_LINES } from './candidates';
import { Extractor, isSound, type Extraction } from './extract';

const MOST_CUTS = 5;
/** Weighing a cut costs its size, so a function of any length gets this many and no more. */
const MOST_WEIGHED = 40;
/** A cut that is exact and within its brakes leads, unless another is this many times better. */
const SOUND_BONUS = 12;
const EXACT_BONUS = 2.5;
const MUCH_THE_SAME = 0.9;

interface Ranking {
  best: Extraction[];
  /** Why the likeliest of the cuts that cannot be made cannot. */
  refusal: Refusal | undefined;
  /** For want of any other, the first leaves hardly anything behind. */
  isMarginal?: boolean;
}

interface Scored {
  extraction: Extraction;
  worth: number;
  isMarginal: boolean;
}

/** The one to propose, then the others that a person might prefer, whatever is left to do in them. */
export function rankedCuts(extractor: Extractor): Ranking {
  const { lines } = extractor.subject.outline;
  const candidates = candidatesIn(extractor.subject);
  const scored: Scored[] = [];
  let refusal: Refusal | undefined;
  for (const { run, worth, isMarginal } of candidates.every((one) => one.isMarginal)
    ? []
    : candidates.slice(0, MOST_WEIGHED)) {
    const extraction = unlessTooWide(extractor.weigh(run, true));
    if (!('reason' in extraction)) scored.push({ extraction, worth, isMarginal });
    else if (!isMarginal)
      refusal ??= {
        ...extraction,
        reason: `The likeliest cut is ${atRange(lines.rangeOf(spanOfRun(run)))}. ${extraction.reason}`,
      };
  }
  const proper = scored.filter(({ isMarginal }) => !isMarginal);
  const lead = largest(
    proper.length ? proper : scored.filter(isLongEnough),
    ({ extraction, worth }) => worth * fitness(extraction) * readiness(extraction),
  );
  if (!lead) return { best: [], refusal };
  return { best: withOthers(lead, scored), refusal, isMarginal: lead.isMarginal };
}

function isLongEnough({ extraction: { helper } }: Scored): boolean {
  return codeLineCount(helper.subject.outline, helper.flow) >= FEWEST_LINES;
}

/** Each next one counts for less the more it shares with one that is listed, so that they are a real choice. */
function withOthers(lead: Scored, scored: Scored[]): Extraction[] {
  const listed = [lead.extraction];
  while (listed.length < MOST_CUTS) {
    const likeness = ({ extraction }: Scored): number =>
      Math.max(...listed.map(({ helper }) => sharedShare(helper.flow, extraction.helper.flow)));
    const next = largest(
      scored.filter((cut) => likeness(cut) < MUCH_THE_SAME),
      (cut) => appealOf(cut) * (1 - likeness(cut) ** 2),
    );
    if (!next) break;
    listed.push(next.extraction);
  }
  return listed;
}

/** From this many parameters a helper is itself flagged, and from the second figure it is a hotspot. */
const MANY_PARAMETERS = 6;
const TOO_MANY_PARAMETERS = 8;

/** The user may still select such a cut, but it is not proposed. */
function unlessTooWide(outcome: Extraction | Refusal): Extraction | Refusal {
  if ('reason' in outcome) return outcome;
  const { parameters, flow } = outcome.helper;
  const isThin = isShallow(outcome.helper);
  if (parameters.length < (isThin ? MANY_PARAMETERS : TOO_MANY_PARAMETERS)) return outcome;
  return {
    reason: `It would take ${parameters.length} parameters, so a call would be no easier to read than the code.`,
    sites: [flow],
  };
}

/** The narrower its signature, the more it is one job. */
function fitness({ helper: { parameters, results, locals, leftBehind } }: Extraction): number {
  const width =
    parameters.length + 3 * Math.max(0, results.length - 1) + locals.length + 2 * leftBehind.length;
  return 1 / (1 + width / 8);
}

/** People take out what has a narrow signature and a name, and care little for how large it is. */
function appealOf({ extraction, worth }: Scored): number {
  return worth ** 0.3 * fitness(extraction) ** 1.3 * (extraction.brakes.length ? 1 : 2);
}

function readiness(extraction: Extraction): number {
  if (isSound(extraction)) return SOUND_BONUS;
  return (extraction.doubts.length ? 1 : EXACT_BONUS) / (1 + extraction.brakes.length / 2);
}

function sharedShare(a: Span, b: Span): number {
  const shared = Math.max(0, Math.min(a.end, b.end) - Math.max(a.start, b.start));
  return shared / Math.max(a.end - a.start, b.end - b.start);
}
