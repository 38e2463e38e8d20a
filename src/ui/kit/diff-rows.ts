import { diffArrays, type ArrayChange } from 'diff';
import { inOrder, shiftOffset, type Edit } from '../../engine/text/edits';
import { Lines } from '../../engine/text/lines';
import type { LineRange } from '../../engine/text/span';

interface Line {
  number: number;
  text: string;
}

export interface DiffRow {
  /** A `shifted` line changes only in its indentation. A `gap` stands for unchanged lines that are left out. */
  kind: 'same' | 'shifted' | 'removed' | 'added' | 'gap';
  before?: Line;
  after?: Line;
}

export type DiffPair = [before: DiffRow | undefined, after: DiffRow | undefined];

const CONTEXT_LINES = 2;
/** The search is quadratic. Beyond this many changed lines the stretch is shown as replaced whole. */
const MOST_CHANGES = 600;
const TAB = '    ';

/**
 * The changed lines with a little context, less the margin that they all share. Indentation is not compared,
 * or a flattened pyramid would be a wall of red and green that hides what really changed.
 * The `edits` that made the change, where known, keep code that moved from being paired with its old place.
 */
export function diffRows(beforeText: string, afterText: string, edits: readonly Edit[] = []): DiffRow[] {
  if (beforeText === afterText) return [];
  const before = beforeText.split('\n');
  const after = afterText.split('\n');
  const { head, tail } = sharedEnds(before, after);
  const stretches = (lines: string[], seams: number[]): Line[][] => {
    const end = lines.length - tail;
    const cuts = [
      head,
      ...seams.map((seam) => Math.min(Math.max(seam, head), end)),
      end,
      end + CONTEXT_LINES,
    ];
    return cuts.map((cut, index) =>
      numbered(lines, cuts[index - 1] ?? Math.max(0, head - CONTEXT_LINES), cut),
    );
  };
  const ends = inOrder(edits).map(({ end }) => end);
  const olds = stretches(before, linesAt(beforeText, ends));
  const news = stretches(
    after,
    linesAt(
      afterText,
      ends.map((end) => shiftOffset(end, edits)),
    ),
  );
  return withoutMargin(withGaps(olds.flatMap((lines, index) => compared(lines, news[index] ?? []))));
}

function linesAt(text: string, offsets: number[]): number[] {
  const lines = new Lines(text);
  return offsets.map((offset) => lines.lineAt(offset));
}

function compared(before: Line[], after: Line[]): DiffRow[] {
  const rows: DiffRow[] = [];
  const olds = before.values();
  const news = after.values();
  for (const { count, added, removed } of changesBetween(before, after)) {
    for (let index = 0; index < count; index++) {
      rows.push(rowOf(added ? undefined : olds.next().value, removed ? undefined : news.next().value));
    }
  }
  return rows;
}

/** The rows of these lines alone, with a gap wherever others are left out between them. */
export function rowsWithin(
  rows: readonly DiffRow[],
  lines: Record<'before' | 'after', LineRange[]>,
): DiffRow[] {
  const isWanted = (row: DiffRow | undefined): boolean =>
    (['before', 'after'] as const).some((side) => {
      const number = row?.[side]?.number ?? 0;
      return lines[side].some(([first, last]) => first <= number && number <= last);
    });
  const last = rows.findLastIndex(isWanted);
  return rows.flatMap((row, index): DiffRow[] => {
    if (isWanted(row)) return [row];
    return isWanted(rows[index - 1]) && index < last ? [{ kind: 'gap' }] : [];
  });
}

/** Sets each run of removed lines beside the added lines that replace it. */
export function sideBySide(rows: readonly DiffRow[]): DiffPair[] {
  const pairs: DiffPair[] = [];
  let nextFree = 0;
  for (const row of rows) {
    if (row.kind === 'removed') pairs.push([row, undefined]);
    else if (row.kind === 'added') pairs[nextFree] = [pairs[nextFree++]?.[0], row];
    else nextFree = pairs.push([row, row]);
  }
  return pairs;
}

function numbered(lines: string[], from: number, to: number): Line[] {
  return lines.slice(from, to).map((text, index) => ({ number: from + index + 1, text }));
}

function sharedEnds(before: string[], after: string[]): { head: number; tail: number } {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { head, tail };
}

function changesBetween(before: Line[], after: Line[]): Omit<ArrayChange<string>, 'value'>[] {
  const bare = (lines: Line[]): string[] => lines.map(({ text }) => text.trim());
  return (
    diffArrays(bare(before), bare(after), { maxEditLength: MOST_CHANGES }) ?? [
      { count: before.length, removed: true, added: false },
      { count: after.length, removed: false, added: true },
    ]
  );
}

function rowOf(before: Line | undefined, after: Line | undefined): DiffRow {
  if (!before) return { kind: 'added', after };
  if (!after) return { kind: 'removed', before };
  return { kind: before.text === after.text ? 'same' : 'shifted', before, after };
}

function withGaps(rows: DiffRow[]): DiffRow[] {
  const isShown = rows.map((_, index) =>
    rows
      .slice(Math.max(0, index - CONTEXT_LINES), index + CONTEXT_LINES + 1)
      .some(({ kind }) => kind !== 'same'),
  );
  const lastShown = isShown.lastIndexOf(true);
  return rows.flatMap((row, index): DiffRow[] => {
    if (isShown[index]) return [row];
    return isShown[index - 1] && index < lastShown ? [{ kind: 'gap' }] : [];
  });
}

function withoutMargin(rows: DiffRow[]): DiffRow[] {
  const spaced = (text: string): string => text.replace(/^\t+/, (tabs) => TAB.repeat(tabs.length));
  const indents = rows
    .flatMap(({ before, after }) => [before, after])
    .map((line) => spaced(line?.text ?? '').search(/\S/));
  const margin = indents.reduce((least, indent) => (indent < 0 ? least : Math.min(least, indent)), Infinity);
  const moved = (line?: Line): Line | undefined => line && { ...line, text: spaced(line.text).slice(margin) };
  return rows.map(({ kind, before, after }) => ({ kind, before: moved(before), after: moved(after) }));
}
