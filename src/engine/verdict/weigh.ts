// From evidence to a verdict and a confidence. No sentence is made here.
import type { Subject } from '../language/subject';
import { remembered } from '../outline/outline';
import { isPartlyParsed } from '../outline/units';
import { routeOf } from '../search/route';
import { beyondReach } from '../techniques/reach';
import { sumOver } from '../text/collections';
import { merged, overlaps, spanOver, type Span } from '../text/span';
import type { Clue, Excess } from './clue';
import { domainCore } from './evidence/domain';
import { copiesIn } from './evidence/duplication';
import { errorsCore } from './evidence/errors';
import { buriedSteps, crowdingIn, separateJobs } from './evidence/jobs';
import { pyramidsIn } from './evidence/pyramids';
import { removedBy } from './evidence/removed';
import { sequenceCore } from './evidence/sequence';
import type { Judgement, Verdict } from './model';
import { FunctionScan } from './scan';
import { guardPointsIn } from './shapes';
import { byItself } from './top-level';

/** What can go has to be worth so many points, and such a part of the function's size. */
const MIXED_FROM = { worth: 3, part: 0.12 };
const ACCIDENTAL_FROM = { worth: 6, part: 0.3 };
/** A function's size is its points, and one more for so many terms. */
const TERMS_PER_POINT = 30;
/** With fewer points a function needs no excuse. Those of its guards count half. */
const FEW_POINTS = 7;
/** In terms: some fifteen lines. */
const SHORT = 100;
/** How much of the body the essential shapes have to cover, and how much one has to for a mention. */
const COVER = { enough: 0.5, ample: 0.85, mentioned: 0.15 };
/** Each step of the search parses the function again, which a larger one makes too slow. */
const MOST_TERMS = 2500;

export interface Weighing extends Pick<Judgement, 'verdict' | 'confidence'> {
  scan: FunctionScan;
  /** What settles the verdict. `unexplained` has no fault to speak of, and no shape that accounts for it. */
  ground: 'faults' | 'crowded' | 'unexplained' | 'shapes' | 'few points';
  isSimple: boolean;
  isBroken: boolean;
  /** The one that the verdict rests on first. Their points are whole, and no point is in two of them. */
  excesses: Excess[];
  /** Those that cover most first. */
  cores: Clue[];
}

export const weigh = remembered((subject: Subject): Weighing => {
  const scan = new FunctionScan(byItself(subject));
  const { fn, metrics } = scan.subject;
  const isBroken = isPartlyParsed(subject.outline, subject.fn);
  const isSearched = !isBroken && scan.terms.length <= MOST_TERMS && !beyondReach(scan.subject);
  const removed = isSearched ? removedBy(scan, routeOf(scan.subject)) : [];
  const estimated = [...pyramidsIn(scan), ...copiesIn(scan)].filter(
    (estimate) => estimate.worth >= 1 && !removed.some((step) => answers(step, estimate)),
  );
  const faults = [...removed, ...estimated];
  const size = metrics.cognitive + scan.terms.length / TERMS_PER_POINT;
  /** 1 where the faults just reach a verdict. */
  const reach = (some: Excess[], { worth, part }: typeof MIXED_FROM): number =>
    sumOver(some, (excess) => excess.worth) / Math.max(worth, part * size);
  const coverOf = (spans: Span[]): number =>
    sumOver(merged(spans), (span) => scan.sizeOf(span)) / Math.max(1, scan.terms.length);

  // A ladder that is really a table explains nothing.
  const tables = removed.filter(({ pattern }) => pattern === 'table written as code');
  const shapes = [domainCore, errorsCore, sequenceCore]
    .flatMap((test) => test(scan))
    .filter((shape) => shape.pattern !== 'flat dispatch' || !tables.some((table) => touches(table, shape)));
  const cover = coverOf(shapes.flatMap(({ spans }) => spans));
  const load = metrics.cognitive - guardPointsIn(scan, fn.body) / 2;
  const crowding = crowdingIn(scan);
  const toMixed = reach(faults, MIXED_FROM);
  const ground = groundOf(
    toMixed >= (crowding ? 2 : 1),
    crowding !== undefined,
    load < FEW_POINTS,
    cover >= COVER.enough,
  );
  const isEssential = ground === 'shapes' || ground === 'few points';

  const buried = isEssential ? [] : buriedSteps(scan);
  const going = [...faults, ...buried];
  const toAccidental = reach(
    going.filter(({ isMild }) => !isMild),
    ACCIDENTAL_FROM,
  );
  const verdict: Verdict = isEssential ? 'ESSENTIAL' : toAccidental >= 1 ? 'ACCIDENTAL' : 'MIXED';
  const jobs = ground === 'unexplained' ? separateJobs(scan) : crowding;
  const isToldAlready = jobs?.spans.every((span) => buried.some(({ spans }) => spans.includes(span)));
  const moving = isToldAlready ? undefined : jobs;
  const ranked = inWholePoints(going, metrics.cognitive).sort((a, b) => b.worth - a.worth);
  const leadsWithMove = ground !== 'faults' && verdict === 'MIXED';
  const excesses = moving ? ranked.toSpliced(leadsWithMove ? 0 : ranked.length, 0, moving) : ranked;

  // What is mostly copies or side jobs cannot also be the core.
  const heldAgainst = isEssential ? [] : excesses.filter(({ test }) => test !== 'nesting');
  const cores = shapes
    .filter(({ spans }) => coverOf(spans) >= COVER.mentioned)
    .filter((shape) => !heldAgainst.some((excess) => touches(excess, shape)))
    .sort((a, b) => coverOf(b.spans) - coverOf(a.spans));
  const isSimple = ground === 'few points' && !isBroken && scan.terms.length <= SHORT;
  const shown = sumOver(removed, ({ points }) => points) / Math.max(1, metrics.cognitive);
  // A loop with state, such as a game's, explains its own form but not all that stands in it.
  const sure = coverOf(shapes.flatMap(({ pattern, spans }) => (pattern === 'stateful loop' ? [] : spans)));
  const margins = { load, cover: sure, toMixed, toAccidental, shown };
  const confidence = isBroken ? 'low' : confidenceIn(verdict, ground, margins);
  return { scan, verdict, confidence, ground, isSimple, isBroken, excesses, cores };
});

function groundOf(
  hasFaults: boolean,
  isCrowded: boolean,
  hasFewPoints: boolean,
  isCovered: boolean,
): Weighing['ground'] {
  if (hasFaults) return 'faults';
  if (isCrowded) return 'crowded';
  if (hasFewPoints) return 'few points';
  return isCovered ? 'shapes' : 'unexplained';
}

function touches(one: Clue, other: Clue): boolean {
  return one.spans.some((span) => other.spans.some((part) => overlaps(span, part)));
}

/** Whether the step may have taken away what the estimate is about, which must not count twice. */
function answers(step: Excess, estimate: Excess): boolean {
  if (estimate.test !== 'nesting') return step.test === 'duplication' && touches(step, estimate);
  const whole = spanOver(estimate.spans);
  return (
    step.pattern === estimate.pattern || (step.points > 0 && step.spans.some((span) => overlaps(span, whole)))
  );
}

/** An estimate is made on the code as it is written, so it gets only its part of what the others have left. */
function inWholePoints(excesses: Excess[], total: number): Excess[] {
  let left = total;
  return excesses.map((excess) => {
    const wanted = excess.isMeasured ? excess.points : Math.round((excess.points * left) / (total || 1));
    const points = Math.min(left, wanted);
    left -= points;
    return { ...excess, points };
  });
}

function confidenceIn(
  verdict: Verdict,
  ground: Weighing['ground'],
  {
    load,
    cover,
    toMixed,
    toAccidental,
    shown,
  }: Record<'load' | 'cover' | 'toMixed' | 'toAccidental' | 'shown', number>,
): Judgement['confidence'] {
  if (verdict === 'ACCIDENTAL') return toAccidental >= 2 || shown >= 2 / 3 ? 'high' : 'medium';
  if (ground === 'unexplained') return 'low';
  if (ground === 'few points') return load <= 4 && toMixed < 0.75 ? 'high' : 'medium';
  if (ground === 'shapes') return cover >= COVER.ample && toMixed < 0.25 ? 'high' : 'medium';
  // Whether a part deserves a name of its own is a matter of taste, so it never gives certainty.
  return ground === 'faults' && toMixed < 1.2 ? 'low' : 'medium';
}
