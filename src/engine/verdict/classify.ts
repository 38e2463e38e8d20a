import type { Subject } from '../language/subject';
import { sumOver } from '../text/collections';
import { driverOf } from './driver';
import type { Classification, Evidence, Judgement } from './model';
import { doubtOf, headlineOf, patternOf, rationaleOf } from './rationale';
import type { Weighed } from './shares';
import { rangesOf, tintsOf } from './tints';
import { weigh, type Weighing } from './weigh';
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
  const faults = faultsOf(weighing);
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
    why: driverOf(weighing.scan),
    evidence: weighing.verdict === 'ESSENTIAL' ? [...inherent, ...faults] : [...faults, ...inherent],
    measuredShare: sumOver(weighing.excesses, (excess) => excess.share * measuredPartOf(excess)),
    doubt: weighing.confidence === 'low' ? doubtOf(weighing) : undefined,
    tints: tintsOf(
      lines,
      cores.flatMap(({ spans }) => spans),
      [...removed.flatMap(({ spans }) => spans), ...moved],
    ),
  };
}

function faultsOf({ scan, excesses }: Weighing): Evidence[] {
  const shown = excesses.length > MOST_EXCESSES ? excesses.slice(0, MOST_EXCESSES - 1) : excesses;
  const evidence = shown.map((excess): Evidence => ({
    test: excess.test,
    leans: 'accidental',
    text: excess.text(),
    lines: rangesOf(scan.outline.lines, excess.spans),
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
      text: `There are ${some(rest.length, 'smaller point')} (${linesOf(scan, heads)}), the largest being that ${rest[0].clause()}.`,
      lines: rangesOf(scan.outline.lines, heads),
      removable: {
        share: sumOver(rest, ({ share }) => share),
        measured: rest.every(isMeasured),
      },
    },
  ];
}

function measuredPartOf({ measured = 0, points }: Weighed): number {
  return measured / points;
}

function isMeasured(excess: Weighed): boolean {
  return measuredPartOf(excess) >= CONFIRMED;
}
