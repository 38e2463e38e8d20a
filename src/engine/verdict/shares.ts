// From points to shares of the burden. The scale has no step, so a small edit never moves a share far.
import { groupedBy, sumOver } from '../text/collections';
import type { Excess } from './clue';
import type { EvidenceTest } from './model';

export const MIXED_FROM = 0.15;
export const ACCIDENTAL_FROM = 0.3;
/** One kind of fault has to weigh this much before a function is worth writing again. */
export const DECISIVE = 0.25;
/** From this weight of that fault on, the smaller ones count in full. */
const OVERWHELMING = 0.35;
/** Without such a fault, whatever adds up to more than this counts less and less. */
const DAMPED_FROM = 0.2;
/** These tests find one fault between them: the shape of the control flow. */
const STRUCTURAL = new Set<EvidenceTest>(['nesting', 'duplication', 'sequence']);
/** The others find clutter around a sound shape, and it takes more of that to decide. */
const CLUTTER = 0.75;

export type Weighed = Excess & { share: number };

/** The weighted share of the heaviest kind of fault. Moving code is none. */
export function mainFaultOf(excesses: readonly Excess[], burden: number): number {
  const faults = excesses.filter(({ onlyMoves }) => !onlyMoves);
  const kinds = [...groupedBy(faults, ({ test }) => (STRUCTURAL.has(test) ? 'structure' : test))];
  const weights = kinds.map(([kind, all]) => sumOver(all, weighted) * (kind === 'structure' ? 1 : CLUTTER));
  return Math.max(0, ...weights) / burden;
}

/** The largest first. Together they come to `floor` at least, and what was measured makes up the shortfall. */
export function withShares(excesses: readonly Excess[], burden: number, floor: number): Weighed[] {
  const mainFault = mainFaultOf(excesses, burden);
  const share = shareOf(excesses, burden, mainFault);
  const pointsOf = mainFault >= DECISIVE ? inFull : weighted;
  const points = sumOver(excesses, pointsOf);
  const shortfall = Math.max(0, floor - share) / (sumOver(excesses, ({ measured = 0 }) => measured) || 1);
  return excesses
    .map((excess) => ({
      ...excess,
      share: share * (pointsOf(excess) / points) + shortfall * (excess.measured ?? 0),
    }))
    .sort((a, b) => b.share - a.share);
}

/** As the main fault grows, the share climbs from the damped sum to the line of accidental, then to the full sum. */
function shareOf(excesses: readonly Excess[], burden: number, mainFault: number): number {
  const least = damped(sumOver(excesses, weighted) / burden);
  const most = sumOver(excesses, inFull) / burden;
  const line = Math.min(most, ACCIDENTAL_FROM);
  const progress = (from: number, to: number): number =>
    Math.min(1, Math.max(0, (mainFault - from) / (to - from)));
  return mainFault < DECISIVE
    ? least + (line - least) * progress(DAMPED_FROM, DECISIVE)
    : line + (most - line) * progress(DECISIVE, OVERWHELMING);
}

function weighted({ points, weight }: Excess): number {
  return points * weight;
}

/** A function that is worth writing again loses its nits on the way, so there they count in full. */
function inFull(excess: Excess): number {
  return excess.onlyMoves ? weighted(excess) : excess.points;
}

/** Rises with the share, and never reaches accidental. */
function damped(share: number): number {
  if (share <= DAMPED_FROM) return share;
  const room = ACCIDENTAL_FROM - DAMPED_FROM;
  return DAMPED_FROM + room * (1 - room / (room + share - DAMPED_FROM));
}
