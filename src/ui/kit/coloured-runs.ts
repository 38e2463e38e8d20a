import type { Colour } from '../../engine/outline/colours';
import { editBetween, shiftOffset } from '../../engine/text/edits';

export interface Run {
  text: string;
  kind?: Colour['kind'];
}

export interface Coloured {
  text: string;
  colours: Colour[];
}

/** Each line of `text` in runs of one colour. Where it has changed since it was coloured, it is plain. */
export function runsOf(text: string, known: Coloured): Run[][] {
  const edit = editBetween(known.text, text);
  let line: Run[] = [];
  const lines = [line];
  let reached = 0;
  const runTo = (end: number, kind?: Run['kind']): void => {
    for (const [index, part] of text.slice(reached, end).split('\n').entries()) {
      if (index > 0) lines.push((line = []));
      if (part) line.push({ text: part, kind });
    }
    reached = Math.max(reached, end);
  };
  for (const { start, end, kind } of known.colours) {
    const isBefore = end <= edit.start;
    if (!isBefore && start < edit.end) continue;
    runTo(isBefore ? start : shiftOffset(start, [edit]));
    runTo(isBefore ? end : shiftOffset(end, [edit]), kind);
  }
  runTo(text.length);
  return lines;
}

/** A line's runs without its indentation. */
export function unindented(runs: readonly Run[]): Run[] {
  const [first, ...rest] = runs.slice(
    Math.max(
      0,
      runs.findIndex(({ text }) => text.trim()),
    ),
  );
  return first ? [{ ...first, text: first.text.trimStart() }, ...rest] : [];
}
