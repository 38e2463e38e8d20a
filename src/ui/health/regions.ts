import type { FileSurvey, FunctionSummary } from '../../engine/survey/model';
import { groupedBy } from '../../engine/text/collections';
import { folderOf } from '../../engine/text/paths';
import type { Verdict } from '../../engine/verdict/model';

/** A folder, a file, a function, or several of a file's functions that are no hotspots. */
export interface Region {
  kind: 'folder' | 'file' | 'function' | 'rest';
  name: string;
  /** A folder's path ends in a slash. */
  path: string;
  functionKey?: string;
  verdict?: Verdict;
  lines: number;
  /** The lines that lie in hotspots. */
  linesByVerdict: Record<Verdict, number>;
  /** Worked out when asked for: most of a large workspace is never drawn in detail. */
  children: () => Region[];
}

export const WORST_FIRST: readonly Verdict[] = ['ACCIDENTAL', 'MIXED', 'ESSENTIAL'];

export function isWithin(scope: string, path: string): boolean {
  return scope === '' || path === scope || (scope.endsWith('/') && path.startsWith(scope));
}

/** The region that holds all these files. A chain of folders with one entry each is passed over. */
export function regionOf(surveys: readonly FileSurvey[], parent = ''): Region {
  const [only] = surveys;
  const functions = surveys.flatMap((survey) => survey.functions);
  if (only && surveys.length === 1) {
    const { path } = only;
    const children = (): Region[] => functions.map((summary) => functionRegion(path, summary));
    return { kind: 'file', name: path.slice(parent.length), path, ...tally(functions), children };
  }
  const path = commonFolder(surveys);
  const children = (): Region[] => byEntry(surveys, path).map((group) => regionOf(group, path));
  return { kind: 'folder', name: path.slice(parent.length), path, ...tally(functions), children };
}

export function commonFolder(surveys: readonly FileSurvey[]): string {
  let folder = folderOf(surveys[0]?.path ?? '');
  for (const { path } of surveys) {
    while (!path.startsWith(folder)) folder = folderOf(folder.slice(0, -1));
  }
  return folder;
}

function byEntry(surveys: readonly FileSurvey[], folder: string): FileSurvey[][] {
  const entryOf = ({ path }: FileSurvey): string =>
    path.slice(0, path.indexOf('/', folder.length) + 1) || path;
  return [...groupedBy(surveys, entryOf).values()];
}

function functionRegion(path: string, summary: FunctionSummary): Region {
  const { name, key: functionKey, judgement } = summary;
  const verdict = judgement?.verdict;
  return { kind: 'function', name, path, functionKey, verdict, ...tally([summary]), children: () => [] };
}

function tally(functions: readonly FunctionSummary[]): Pick<Region, 'lines' | 'linesByVerdict'> {
  const linesByVerdict = { ACCIDENTAL: 0, MIXED: 0, ESSENTIAL: 0 };
  let lines = 0;
  for (const { metrics, judgement } of functions) {
    lines += metrics.loc;
    if (judgement) linesByVerdict[judgement.verdict] += metrics.loc;
  }
  return { lines, linesByVerdict };
}
