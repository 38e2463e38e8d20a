import { sumOver } from '../collections';
import type { Subject } from '../subject';
import { driverOf } from './driver';
import type { Classification, Evidence, Judgement } from './model';
import { doubtOf, headlineOf, patternOf, rationaleOf } from './rationale';
import { measureRewrites } from './rewrites';
import { rangesOf, tintsOf } from './tints';
import { weigh, type Weighed, type Weighing } from './weigh';
import { linesOf, some } from './wording';

const MOST_CORES = 3;
const MOST_EXCESSES = 6;
/** An estimate counts as measured when the rewrites save this much of it. */
const CONFIRMED = 0.75;

/** The verdict without its sentences. It rests on the function's own text alone. */
export function judge(subject: Subject): Judgement {
  const weighing = weigh(subject);
  const { verdict, confidence, accidentalShare, excesses } = weighing;
  const remedy = verdict === 'ESSENTIAL' ? undefined : excesses[0]?.remedy;
  return {
    verdict,
    confidence,
    accidentalShare,
    pattern: patternOf(weighing),
    headline: headlineOf(weighing),
    remedy,
  };
}

export function classify(subject: Subject): Classification {
  const weighing = weigh(subject);
  const { lines } = subject.outline;
  const cores = weighing.cores.slice(0, MOST_CORES);
  const parts = measuredParts(weighing);
  const faults = faultsOf(weighing, (excess) => (parts.get(excess) ?? 0) >= CONFIRMED);
  const inherent = cores.map(({ test, text, spans }): Evidence => ({
    test,
    leans: 'essential',
    text: text(),
    lines: rangesOf(lines, spans),
  }));
  const removed = weighing.excesses.filter(({ test, share }) => share > 0 && test !== 'sequence');
  // Code that only needs a home of its own is not wrong, so just its first line is marked.
  const moved = weighing.excesses
    .filter(({ test }) => test === 'sequence')
    .flatMap(({ spans }) => spans.map(({ start }) => ({ start, end: start + 1 })));
  return {
    ...judge(subject),
    rationale: rationaleOf(weighing),
    why: driverOf(weighing.reading),
    evidence: weighing.verdict === 'ESSENTIAL' ? [...inherent, ...faults] : [...faults, ...inherent],
    measuredShare: Math.min(
      weighing.accidentalShare,
      sumOver([...parts], ([{ share }, part]) => share * part),
    ),
    doubt: weighing.confidence === 'low' ? doubtOf(weighing) : undefined,
    tints: tintsOf(
      lines,
      cores.flatMap(({ spans }) => spans),
      [...removed.flatMap(({ spans }) => spans), ...moved],
    ),
  };
}

function faultsOf({ reading, excesses }: Weighing, isMeasured: (excess: Weighed) => boolean): Evidence[] {
  const shown = excesses.length > MOST_EXCESSES ? excesses.slice(0, MOST_EXCESSES - 1) : excesses;
  const evidence = shown.map((excess): Evidence => ({
    test: excess.test,
    leans: 'accidental',
    text: excess.text(),
    lines: rangesOf(reading.outline.lines, excess.spans),
    removable: { share: excess.share, measured: isMeasured(excess) },
  }));
  const rest = excesses.slice(shown.length);
  if (!rest[0]) return evidence;
  const heads = rest.flatMap(({ spans }) => spans.slice(0, 1));
  return [
    ...evidence,
    {
      test: rest[0].test,
      leans: 'accidental',
      text: `There are ${some(rest.length, 'smaller point')} (${linesOf(reading, heads)}), the largest being that ${rest[0].clause()}.`,
      lines: rangesOf(reading.outline.lines, heads),
      removable: {
        share: sumOver(rest, ({ share }) => share),
        measured: rest.every(isMeasured),
      },
    },
  ];
}

/** How much of each excess really went when the rewrites were made on a copy, from 0 to 1. */
function measuredParts({ reading, burden, excesses }: Weighing): Map<Weighed, number> {
  const mechanical = excesses.filter(({ test, remedy }) => test === 'nesting' || remedy.effort === 1);
  const saved = measureRewrites(reading, burden, new Set(mechanical.map(({ test }) => test)));
  const parts = new Map<Weighed, number>();
  for (const excess of mechanical.toSorted((a, b) => a.remedy.effort - b.remedy.effort)) {
    const left = saved.get(excess.test) ?? 0;
    saved.set(excess.test, Math.max(0, left - excess.points));
    parts.set(excess, Math.min(1, left / excess.points));
  }
  return parts;
}
