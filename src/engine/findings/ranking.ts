// Which findings come first, and which files are read for them. Reports use this without loading the rules.
import type { FileSurvey } from '../survey/model';
import { groupedBy } from '../text/collections';
import type { Finding } from './model';

/** How much of a workspace is read line by line: about a second's work. */
const WORKSPACE_TEXT = 600_000;

/** One finding for each key, with all its lines in its first file; what matters most comes first. */
export function ranked(findings: Finding[]): Finding[] {
  const merged = [...groupedBy(findings, ({ key }) => key).values()].map((same) => {
    const [first] = same;
    const lines = same.flatMap((other) => (other.path === first.path ? other.lines : []));
    return { ...first, lines: [...groupedBy(lines, ([line]) => line).values()].map(([range]) => range) };
  });
  return merged.sort((a, b) => b.weight - a.weight);
}

/** The open file, then those with the most hotspots, as far as the budget goes. */
export function filesToRead(
  surveys: FileSurvey[],
  textOf: (path: string) => string | undefined,
  open?: string,
): string[] {
  const heat = ({ path, functions }: FileSurvey): number =>
    path === open
      ? Number.MAX_SAFE_INTEGER
      : functions.filter(({ hotspot, isTest }) => hotspot && !isTest).length;
  const hottest = surveys
    .map((survey) => ({ path: survey.path, heat: heat(survey) }))
    .sort((a, b) => b.heat - a.heat);
  let room = WORKSPACE_TEXT;
  return hottest.flatMap(({ path }) => {
    const size = textOf(path)?.length ?? Infinity;
    if (size > room && path !== open) return [];
    room -= size;
    return path;
  });
}
