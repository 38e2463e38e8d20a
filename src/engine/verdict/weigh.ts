// From evidence to a share, a verdict and a confidence. No sentence is made here.
import type { Subject } from '../language/subject';
import { remembered } from '../outline/outline';
import { sumOver } from '../text/collections';
import { contains, merged, type Span } from '../text/span';
import type { Clue } from './clue';
import { boilerplateExcess } from './evidence/boilerplate';
import { callbacksExcess } from './evidence/callbacks';
import { domainCore } from './evidence/domain';
import { duplicationExcess } from './evidence/duplication';
import { errorsCore, errorsExcess } from './evidence/errors';
import { nestingExcess } from './evidence/nesting';
import { parametersExcess } from './evidence/parameters';
import { sequenceCore, sequenceExcess } from './evidence/sequence';
import { stateExcess } from './evidence/state';
import { Ledger } from './ledger';
import { withMeasurements } from './measured';
import type { Judgement, Verdict } from './model';
import { removalsIn } from './rewrites';
import { FunctionScan } from './scan';
import { ACCIDENTAL_FROM, DECISIVE, mainFaultOf, MIXED_FROM, withShares, type Weighed } from './shares';
import { byItself } from './top-level';

/** Each test sees the ledger as those before it left it, so what is surest comes first. */
const TESTS_WITH_REWRITES = [
  nestingExcess,
  callbacksExcess,
  errorsExcess,
  boilerplateExcess,
  duplicationExcess,
];
const LATER_TESTS = [stateExcess, parametersExcess, sequenceExcess];
const CORE_TESTS = [domainCore, errorsCore, sequenceCore];

/** A change that saves fewer points is not worth a sentence, unless a sketch makes it. */
const LEAST_POINTS = 1;
/** A function with no more burden is taken in at a glance. */
const SMALL = 12;
/** An essential shape that explains less is not what the function is about. */
const LEAST_COVER = 0.2;
/** A shape of which so much is copies explains nothing. */
const MOSTLY = 0.75;

/** A share so near to a line could have fallen on either side. */
const CLOSE_CALL = 0.02;
/** How much of a function its essential shapes must explain, for each confidence. */
const COVER_FOR = { medium: 0.35, high: 0.6 };
const CLEARLY_MIXED = 0.22;
const CLEARLY_DECISIVE = 1.4 * DECISIVE;

export interface Weighing extends Pick<Judgement, 'verdict' | 'confidence' | 'accidentalShare'> {
  scan: FunctionScan;
  burden: number;
  isSmall: boolean;
  /** The largest first. */
  excesses: Weighed[];
  /** Those that explain most first. */
  cores: Clue[];
}

export const weigh = remembered((subject: Subject): Weighing => {
  const scan = new FunctionScan(byItself(subject));
  const ledger = new Ledger(scan);
  const removals = removalsIn(scan, ledger);
  const estimates = TESTS_WITH_REWRITES.flatMap((test) => test(scan, ledger));
  const found = [
    ...withMeasurements(scan, ledger, estimates, removals),
    ...LATER_TESTS.flatMap((test) => test(scan, ledger)),
  ].filter(({ points, measured }) => points >= LEAST_POINTS || measured);
  const mainFault = mainFaultOf(found, ledger.total);
  const floor = (sumOver(removals, ({ outright }) => outright) - LEAST_POINTS) / ledger.total;
  const excesses = withShares(found, ledger.total, floor);
  const accidentalShare = sumOver(excesses, ({ share }) => share);
  const verdict = verdictFor(accidentalShare);

  const remaining = ledger.left(scan.subject.fn.body) || 1;
  const coverOf = (clues: Clue[]): number =>
    sumOver(extentOf(clues), (span) => ledger.left(span)) / remaining;
  const cores = CORE_TESTS.flatMap((test) => test(scan))
    .filter(({ spans }) => verdict === 'ESSENTIAL' || !isHeldAgainst(scan, spans, excesses))
    .map((clue) => ({ clue, cover: coverOf([clue]) }))
    .filter(({ cover }) => cover >= LEAST_COVER)
    .sort((a, b) => b.cover - a.cover)
    .map(({ clue }) => clue);
  const isSmall = ledger.total <= SMALL;
  const confidence =
    verdict === 'ESSENTIAL'
      ? confidenceInEssential(accidentalShare, isSmall ? 1 : coverOf(cores))
      : confidenceInExcess(excesses, mainFault);
  return { scan, burden: ledger.total, isSmall, excesses, cores, accidentalShare, verdict, confidence };
});

/** What is held against a function as a copy or a side job cannot also be its core. */
function isHeldAgainst(scan: FunctionScan, spans: readonly Span[], excesses: readonly Weighed[]): boolean {
  const faults = excesses.filter(({ test, share }) => test !== 'nesting' && share >= MIXED_FROM / 2);
  const sizeOf = (parts: readonly Span[]): number => sumOver(parts, (part) => scan.sizeOf(part));
  const isInside = (part: Span): boolean => spans.some((span) => contains(span, part));
  return faults.some(
    (fault) =>
      fault.spans.some((part) => spans.every((span) => contains(part, span))) ||
      (fault.test !== 'sequence' && sizeOf(fault.spans.filter(isInside)) >= MOSTLY * sizeOf(spans)),
  );
}

function extentOf(clues: readonly Clue[]): Span[] {
  return merged(clues.flatMap(({ extent, spans }) => extent ?? spans));
}

function verdictFor(share: number): Verdict {
  if (share >= ACCIDENTAL_FROM) return 'ACCIDENTAL';
  return share >= MIXED_FROM ? 'MIXED' : 'ESSENTIAL';
}

/** Finding nothing accidental is weak proof: an essential shape has to explain what is there. */
function confidenceInEssential(share: number, cover: number): Judgement['confidence'] {
  if (cover < COVER_FOR.medium || share > MIXED_FROM - CLOSE_CALL) return 'low';
  return cover >= COVER_FOR.high && share < MIXED_FROM / 2 ? 'high' : 'medium';
}

/** Whether a part deserves a name of its own is a matter of taste, so moving code never gives certainty. */
function confidenceInExcess(excesses: readonly Weighed[], mainFault: number): Judgement['confidence'] {
  const total = sumOver(excesses, ({ share }) => share);
  if (total < MIXED_FROM + CLOSE_CALL || Math.abs(mainFault - DECISIVE) < CLOSE_CALL) return 'low';
  const removed = sumOver(excesses, ({ share, onlyMoves }) => (onlyMoves ? 0 : share));
  const isClear =
    total >= ACCIDENTAL_FROM ? mainFault >= CLEARLY_DECISIVE : total >= CLEARLY_MIXED && removed >= total / 2;
  return isClear ? 'high' : 'medium';
}
