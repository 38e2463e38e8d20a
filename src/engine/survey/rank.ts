import type { Verdict } from '../verdict/model';
import type { FileSurvey, FunctionSummary } from './model';

/** One file's share of a git history. */
export interface FileHistory {
  commits: number;
  authors: number;
  /** Commits in the last 90 days. */
  recent: number;
}

export interface RankedFunction {
  path: string;
  summary: FunctionSummary;
  history?: FileHistory;
}

export const DISPLAY_CAPS = { file: 15, folder: 25, overview: 10, summary: 5 } as const;

/** How much a file changes. Each count is damped, so that no one of them decides alone. */
export function churn(history: FileHistory | undefined): number {
  if (!history) return 0;
  return Math.log2(1 + history.commits) + Math.log2(1 + history.authors) + Math.log2(1 + history.recent);
}

/** Length, raised by change. Without history this is `loc` itself. */
function weight({ summary, history }: RankedFunction): number {
  return summary.metrics.loc * (1 + churn(history));
}

const URGENCY: Record<Verdict, number> = { ACCIDENTAL: 2, MIXED: 1, ESSENTIAL: 0 };

/** What to fix first: hotspots, by their verdict, then by the number of flags, then by length raised by history. */
export function rankFunctions(
  surveys: Iterable<FileSurvey>,
  histories: ReadonlyMap<string, FileHistory> = new Map(),
  verdictOf = ({ summary }: RankedFunction): Verdict | undefined => summary.judgement?.verdict,
): RankedFunction[] {
  const urgency = (row: RankedFunction): number =>
    row.summary.hotspot ? URGENCY[verdictOf(row) ?? 'MIXED'] : -1;
  const rows = [...surveys].flatMap(({ path, functions }) =>
    functions.map((summary) => ({ path, summary, history: histories.get(path) })),
  );
  return rows.sort(
    (a, b) =>
      urgency(b) - urgency(a) ||
      b.summary.flags.length - a.summary.flags.length ||
      weight(b) - weight(a) ||
      Number(a.path > b.path) - Number(a.path < b.path) ||
      a.summary.start - b.summary.start,
  );
}

/** For a file found in a folder, whose inline tests are left out as test files are. */
export function withoutTests(survey: FileSurvey): FileSurvey {
  const functions = survey.functions.filter(({ isTest }) => !isTest);
  return functions.length === survey.functions.length ? survey : { ...survey, functions };
}
