import { structuredPatch } from 'diff';

export interface DiffLine {
  kind: 'same' | 'removed' | 'added';
  text: string;
  /** Its line number in each text that has it. */
  before?: number;
  after?: number;
}

export type DiffPair = [before: DiffLine | undefined, after: DiffLine | undefined];

const CONTEXT_LINES = 2;
const TAB = '    ';

/** The changed stretches of a text, each with a little context and without the margin that all its lines share. */
export function diffHunks(before: string, after: string): DiffLine[][] {
  const { hunks } = structuredPatch('', '', before, after, '', '', { context: CONTEXT_LINES });
  return hunks.map((hunk) => withoutMargin(numbered(hunk.lines, hunk.oldStart, hunk.newStart)));
}

function numbered(patchLines: string[], before: number, after: number): DiffLine[] {
  const lines: DiffLine[] = [];
  for (const line of patchLines) {
    const text = line.slice(1).replace(/^\t+/, (tabs) => TAB.repeat(tabs.length));
    if (line[0] === '-') lines.push({ kind: 'removed', text, before: before++ });
    if (line[0] === '+') lines.push({ kind: 'added', text, after: after++ });
    if (line[0] === ' ') lines.push({ kind: 'same', text, before: before++, after: after++ });
  }
  return lines;
}

function withoutMargin(lines: DiffLine[]): DiffLine[] {
  const indents = lines.map(({ text }) => text.search(/\S/)).filter((indent) => indent >= 0);
  const margin = indents.reduce((least, indent) => Math.min(least, indent), indents[0] ?? 0);
  return lines.map((line) => ({ ...line, text: line.text.slice(margin) }));
}

/** Sets each run of removed lines beside the added lines that replace it. */
export function sideBySide(hunk: readonly DiffLine[]): DiffPair[] {
  const pairs: DiffPair[] = [];
  let nextFree = 0;
  for (const line of hunk) {
    if (line.kind === 'same') nextFree = pairs.push([line, line]);
    else if (line.kind === 'removed') pairs.push([line, undefined]);
    else pairs[nextFree] = [pairs[nextFree++]?.[0], line];
  }
  return pairs;
}
