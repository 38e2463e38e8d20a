// Sets the estimates against what the rewrites really removed from a copy.
import { sumOver } from '../text/collections';
import { capitalised, type Prose } from '../text/prose';
import { overlaps, type Span } from '../text/span';
import type { Excess } from './clue';
import type { Ledger } from './ledger';
import { weightOfLevels } from './levels';
import type { Removal } from './rewrites';
import type { FunctionScan } from './scan';
import { accounting, linesOf, nameOf } from './wording';

/**
 * Each removal confirms the estimates at its sites. What it saved beyond them raises the first of them, or is
 * evidence of its own where nothing was foreseen.
 */
export function withMeasurements(
  scan: FunctionScan,
  ledger: Ledger,
  estimates: readonly Excess[],
  removals: readonly Removal[],
): Excess[] {
  const excesses = estimates.map((estimate) => ({ ...estimate, measured: 0 }));
  const unforeseen: Excess[] = [];
  for (const removal of removals) {
    const foreseen = excesses.filter((excess) => foresees(excess, removal));
    let surplus = removal.points;
    for (const excess of foreseen) {
      const confirmed = Math.min(surplus, excess.points - excess.measured);
      excess.measured += confirmed;
      surplus -= confirmed;
    }
    const points = takeOff(ledger, removal.sites, surplus);
    const [first] = foreseen;
    if (first) [first.points, first.measured] = [first.points + points, first.measured + points];
    else if (points > 0) unforeseen.push(excessOf(scan, { ...removal, points }));
  }
  return [...excesses, ...unforeseen];
}

/** No more than other evidence has left there, so that nothing counts twice. */
function takeOff(ledger: Ledger, sites: readonly Span[], points: number): number {
  const charged = sumOver(sites, (site) => ledger.left(site));
  const part = points < charged ? points / charged : 1;
  return sumOver(sites, (site) => ledger.drop(site, part).points);
}

function foresees({ test, spans, onlyMoves }: Excess, removal: Removal): boolean {
  const isAtSite = (span: Span): boolean => removal.sites.some((site) => overlaps(site, span));
  // Passing a failure on with a sign takes away the level that the match opened.
  const isOfKind = test === removal.test || (test === 'nesting' && removal.test === 'errors');
  return isOfKind && !onlyMoves && spans.some(isAtSite);
}

function excessOf(scan: FunctionScan, removal: Removal): Excess {
  const { technique, test, pattern, fault, sites, points, cognitive } = removal;
  const { lines } = scan.outline;
  const forks = scan.decisions.filter(({ kind }) => kind === 'branch' || kind === 'switch');
  const rewritten = sites.flatMap(
    (site) =>
      forks.find(({ start }) => lines.startOf(lines.lineAt(site.start)) <= start && start < site.end) ??
      forks.findLast((fork) => overlaps(fork, site)) ??
      [],
  );
  const [first = scan.subject.fn.body, ...others] = rewritten;
  const clause = (): Prose => `${nameOf(scan, first)} ${fault}`;
  const likewise = (): Prose => (others.length ? `, and the same goes for ${linesOf(scan, others)}` : '');
  return {
    test,
    pattern,
    spans: [first, ...others].map(({ start }) => ({ start, end: start + 1 })),
    points,
    measured: points,
    weight: weightOfLevels(1),
    remedy: { technique, effort: 1 },
    clause,
    text: () =>
      `${capitalised(clause())} (${linesOf(scan, [first])})${likewise()}.` +
      accounting(scan, 'On a copy, that saved', cognitive),
  };
}
