import type { Profile, Thresholds } from '../metrics/model';
import type { FileSurvey } from '../survey/model';
import { rankFunctions, type FileHistory, type RankedFunction } from '../survey/rank';
import { counted, figure, type Prose } from '../text/prose';
import type { Judgement, Verdict } from '../verdict/model';

export interface OverThreshold {
  /** The lowest value that the profile flags. */
  threshold: number;
  count: number;
  /** Of all functions, 0 to 1. */
  share: number;
}

export interface JudgedFunction extends RankedFunction {
  judgement: Judgement;
}

/** The overview of a file or folder. Its lists are whole: cut them where they are shown. */
export interface Health {
  files: number;
  functions: number;
  /** In rank order. */
  hotspots: RankedFunction[];
  /** Absent when the profile sets no such threshold. */
  overLength?: OverThreshold;
  overNesting?: OverThreshold;
  loneAdvisories: number;
  verdicts: Record<Verdict, number>;
  /** Of the hotspots, 0 to 1. */
  essentialShare: number;
  dominantPattern?: { pattern: string; count: number };
  /** The hotspots with a part that can go, in rank order. */
  bestTargets: JudgedFunction[];
  leaveAlone: JudgedFunction[];
  /** The figures above in sentences. */
  overview: Prose[];
}

export const COST_OF_COMPLEXITY: Prose =
  "Complexity costs time: CodeScene's study of 39 codebases found that issues in low-quality code take 124% longer to resolve.";

export function percent(share: number): string {
  return share > 0 && share < 0.005 ? 'under 1%' : `${Math.round(share * 100)}%`;
}

function overThreshold(values: readonly number[], thresholds: Thresholds): OverThreshold | undefined {
  const threshold = Math.min(...Object.values(thresholds).filter(Number.isFinite));
  if (threshold === Infinity) return undefined;
  const count = values.filter((value) => value >= threshold).length;
  return { threshold, count, share: count / Math.max(1, values.length) };
}

function dominantPattern(judged: readonly JudgedFunction[]): Health['dominantPattern'] {
  const counts = new Map<string, number>();
  for (const { judgement } of judged) counts.set(judgement.pattern, (counts.get(judgement.pattern) ?? 0) + 1);
  const [top] = [...counts].filter(([pattern]) => pattern).sort((a, b) => b[1] - a[1]);
  return top && { pattern: top[0], count: top[1] };
}

function overviewOf(health: Omit<Health, 'overview'>): Prose[] {
  const {
    functions,
    hotspots,
    overLength,
    overNesting,
    loneAdvisories,
    verdicts,
    dominantPattern: top,
  } = health;
  if (functions === 0) return ['No functions were found.'];
  const part = ({ count, share }: OverThreshold): string =>
    `${figure(count)} of ${counted(functions, 'function')} (${percent(share)})`;
  const ofHotspots = (count: number): string => `${figure(count)} of ${counted(hotspots.length, 'hotspot')}`;
  return [
    overLength && `Length of ${overLength.threshold} lines or more: ${part(overLength)}; 10 to 20% is usual.`,
    overNesting && `Nesting of ${overNesting.threshold} or more: ${part(overNesting)}.`,
    loneAdvisories > 0 &&
      `Only one figure a bit high, so not a hotspot: ${counted(loneAdvisories, 'function')}.`,
    hotspots.length === 0
      ? 'No function is a hotspot.'
      : `Essential: ${ofHotspots(verdicts.ESSENTIAL)} (${percent(health.essentialShare)}).`,
    top && `Dominant pattern: ${top.pattern}, in ${ofHotspots(top.count)}.`,
  ].filter((sentence) => typeof sentence === 'string');
}

export function healthOf(
  surveys: Iterable<FileSurvey>,
  profile: Profile,
  histories?: ReadonlyMap<string, FileHistory>,
): Health {
  const files = [...surveys];
  const ranked = rankFunctions(files, histories);
  const metrics = ranked.map(({ summary }) => summary.metrics);
  const hotspots = ranked.filter(({ summary }) => summary.hotspot);
  const judged = hotspots.flatMap((row) =>
    row.summary.judgement ? [{ ...row, judgement: row.summary.judgement }] : [],
  );
  const verdicts = { ESSENTIAL: 0, MIXED: 0, ACCIDENTAL: 0 };
  for (const { judgement } of judged) verdicts[judgement.verdict]++;
  const figures = {
    files: files.length,
    functions: ranked.length,
    hotspots,
    overLength: overThreshold(
      metrics.map(({ loc }) => loc),
      profile.thresholds.loc,
    ),
    overNesting: overThreshold(
      metrics.map(({ nesting }) => nesting),
      profile.thresholds.nesting,
    ),
    loneAdvisories: ranked.filter(({ summary }) => !summary.hotspot && summary.flags.length > 0).length,
    verdicts,
    essentialShare: verdicts.ESSENTIAL / Math.max(1, hotspots.length),
    dominantPattern: dominantPattern(judged),
    bestTargets: judged.filter(({ judgement }) => judgement.verdict !== 'ESSENTIAL'),
    leaveAlone: judged.filter(({ judgement }) => judgement.verdict === 'ESSENTIAL'),
  };
  return { ...figures, overview: overviewOf(figures) };
}
