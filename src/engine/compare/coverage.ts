// Which lines have changed, and which of them the runs have reached.
import type { Node } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import { keptLines } from '../text/hunks';
import type { LineRange } from '../text/span';
import type { Both } from './model';
import type { Pair } from './pairs';

/** Those of the statements' lines that lie in a function. */
export function linesIn(outline: Outline, node: Node, statements: number[]): number[] {
  const isWithin = (line: number, { start, end }: Node): boolean =>
    outline.lines.lineAt(start) <= line && line <= outline.lines.lineAt(end);
  if (node.parent) return statements.filter((line) => isWithin(line, node));
  return statements.filter((line) => !outline.units.some((fn) => fn.parent && isWithin(line, fn)));
}

/** The statements that the other version lacks. Where only a constant has changed, all of the function's own. */
export function changedLines(pair: Pair, statements: Both<number[]>): Both<number[]> {
  const texts = (['before', 'after'] as const).map((side) =>
    pair[side].outline.text.split('\n').map((line) => line.trim()),
  ) as [string[], string[]];
  const kept = keptLines(...texts);
  const changedIn = (side: keyof Both<unknown>, place: 0 | 1): number[] => {
    const { outline, fn } = pair[side];
    const same = new Set(kept.map((indices) => indices[place] + 1));
    const changed = pair.reach[side].flatMap((node) => {
      const own = node.kind === 'function' ? linesIn(outline, node, statements[side]) : [];
      const end = outline.lines.lineAt(node.end) + 1;
      const isChanged = (line: number, index: number): boolean =>
        texts[place]
          .slice(line - 1, (own[index + 1] ?? end) - 1)
          .some((text, offset) => /\w/.test(text) && !same.has(line + offset));
      return own.filter(isChanged);
    });
    return changed.length > 0
      ? [...new Set(changed)].sort((a, b) => a - b)
      : linesIn(outline, fn, statements[side]);
  };
  return { before: changedIn('before', 0), after: changedIn('after', 1) };
}

/** The lines as runs of statements that follow one another. */
export function asRanges(lines: number[], statements: number[]): LineRange[] {
  const ranges: LineRange[] = [];
  for (const line of [...new Set(lines)].sort((a, b) => a - b)) {
    const last = ranges.at(-1);
    if (last && statements[statements.indexOf(line) - 1] === last[1]) last[1] = line;
    else ranges.push([line, line]);
  }
  return ranges;
}
