import type { RankedFunction } from '../survey/rank';
import { cellAt } from '../text/notebook/notebook';
import { inlineCode } from './markup';
import type { ReportData } from './model';

/** A function's name and place, as Markdown. In a notebook the cell is what a reader can find. */
export function named(
  { files }: ReportData,
  { path, summary }: RankedFunction,
): [name: string, place: string] {
  const file = files.find((result) => result.file.path === path)?.file;
  const cell = file?.notebook && cellAt(file.text, summary.start);
  const place = inlineCode(`${path}:${summary.line}`);
  return [inlineCode(summary.qualifiedName), cell ? `${place} (cell ${cell})` : place];
}
