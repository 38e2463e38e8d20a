// Unified diffs. A rewrite indents many lines anew, and a diff's cost grows with the square of the lines that
// change, so those that stand in only one of the two texts are set aside first.
import { diffArrays } from 'diff';

const CONTEXT_LINES = 3;

/** The lines `oldStart` to `oldEnd` become `newStart` to `newEnd`, counted from 0 and without the ends. */
interface Change {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

/** The `@@` hunks of a unified diff, each line with its `\n`. */
export function hunksBetween(beforeText: string, afterText: string): string {
  const [before, after] = [linesOf(beforeText), linesOf(afterText)];
  const hunks: Change[][] = [];
  let lastEnd = -Infinity;
  for (const change of changesBetween(before, after)) {
    if (change.oldStart - lastEnd > 2 * CONTEXT_LINES) hunks.push([]);
    hunks.at(-1)?.push(change);
    lastEnd = change.oldEnd;
  }
  return hunks.map((changes) => hunkOf(changes, before, after)).join('');
}

/** Each with its `\n`, if it has one. */
export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function changesBetween(before: string[], after: string[]): Change[] {
  const changes: Change[] = [];
  let [oldStart, newStart] = [0, 0];
  for (const [oldEnd, newEnd] of [...keptLines(before, after), [before.length, after.length] as const]) {
    if (oldEnd > oldStart || newEnd > newStart) changes.push({ oldStart, oldEnd, newStart, newEnd });
    [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
  }
  return changes;
}

/** Where each line that stays stands, before and after. */
export function keptLines(before: string[], after: string[]): [number, number][] {
  const alsoIn = (lines: string[], others: Set<string>): number[] =>
    [...lines.keys()].filter((index) => others.has(lines[index] ?? ''));
  const [olds, news] = [alsoIn(before, new Set(after)), alsoIn(after, new Set(before))];
  const kept: [number, number][] = [];
  let [oldAt, newAt] = [0, 0];
  const comparator = (oldIndex: number, newIndex: number): boolean => before[oldIndex] === after[newIndex];
  for (const { added, removed, count } of diffArrays(olds, news, { comparator })) {
    for (let step = 0; step < count && !added && !removed; step++)
      kept.push([olds[oldAt + step] ?? 0, news[newAt + step] ?? 0]);
    if (!added) oldAt += count;
    if (!removed) newAt += count;
  }
  return kept;
}

function hunkOf(changes: Change[], before: string[], after: string[]): string {
  const [first, last] = [changes[0], changes.at(-1)];
  if (!first || !last) return '';
  const lead = Math.min(CONTEXT_LINES, first.oldStart);
  const trail = Math.min(CONTEXT_LINES, before.length - last.oldEnd);
  const range = (start: number, end: number): string => `${end > start ? start + 1 : start},${end - start}`;
  const body = changes.map(
    ({ oldStart, oldEnd, newStart, newEnd }, index) =>
      marked('-', before.slice(oldStart, oldEnd)) +
      marked('+', after.slice(newStart, newEnd)) +
      marked(' ', before.slice(oldEnd, changes[index + 1]?.oldStart ?? oldEnd + trail)),
  );
  return [
    `@@ -${range(first.oldStart - lead, last.oldEnd + trail)} +${range(first.newStart - lead, last.newEnd + trail)} @@\n`,
    marked(' ', before.slice(first.oldStart - lead, first.oldStart)),
    ...body,
  ].join('');
}

function marked(mark: string, lines: string[]): string {
  return lines
    .map((line) => mark + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`))
    .join('');
}
