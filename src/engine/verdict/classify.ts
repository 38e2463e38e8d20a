import type { Subject } from '../language/subject';
import { sumOver } from '../text/collections';
import type { Excess } from './clue';
import { driverOf } from './driver';
import type { Classification, Evidence, Judgement } from './model';
import { doubtOf, headlineOf, patternOf, rationaleOf } from './rationale';
import { rangesOf, tintsOf } from './tints';
import { weigh } from './weigh';

const MOST_CORES = 3;

const pointsOf = (excesses: readonly Excess[]): number => sumOver(excesses, ({ points }) => points);
const shareOf = ({ metrics }: Subject, points: number): number =>
  points / Math.max(1, points, metrics.cognitive);

/** The verdict without its sentences. No other file bears on it. */
export function judge(subject: Subject): Judgement {
  const weighing = weigh(subject);
  const { verdict, confidence, excesses } = weighing;
  return {
    verdict,
    confidence,
    accidentalShare: shareOf(subject, pointsOf(excesses)),
    pattern: patternOf(weighing),
    headline: headlineOf(weighing),
    remedy: verdict === 'ESSENTIAL' ? undefined : excesses[0]?.remedy,
  };
}

export function classify(subject: Subject): Classification {
  const weighing = weigh(subject);
  const { excesses, isSimple } = weighing;
  const { lines } = subject.outline;
  const cores = weighing.cores.slice(0, MOST_CORES);
  const inherent = cores.map(({ test, text, spans }): Evidence => ({
    test,
    leans: 'essential',
    text: text(),
    lines: rangesOf(lines, spans),
  }));
  const faults = excesses.map(({ test, text, spans, points, isMeasured = false, remedy }): Evidence => ({
    test,
    leans: 'accidental',
    text: text(),
    lines: rangesOf(lines, spans),
    removable: { points, share: shareOf(subject, points), measured: isMeasured },
    technique: remedy.technique,
  }));
  // Code that only needs a home of its own is not wrong, so just its first line is marked.
  const marked = excesses.flatMap(({ test, spans }) =>
    test === 'sequence' ? spans.map(({ start }) => ({ start, end: start + 1 })) : spans,
  );
  return {
    ...judge(subject),
    isSimple,
    rationale: rationaleOf(weighing),
    why: driverOf(weighing.scan),
    evidence: weighing.verdict === 'ESSENTIAL' ? [...inherent, ...faults] : [...faults, ...inherent],
    points: {
      total: subject.metrics.cognitive,
      removable: pointsOf(excesses),
      measured: pointsOf(excesses.filter(({ isMeasured }) => isMeasured)),
    },
    doubt: weighing.confidence === 'low' ? doubtOf(weighing) : undefined,
    tints: tintsOf(
      lines,
      cores.flatMap(({ spans }) => spans),
      marked,
    ),
  };
}
