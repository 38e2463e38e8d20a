import type { Outline } from '../../src/engine/outline/outline';
import type { Span } from '../../src/engine/text/span';

const PROSE =
  /(?<=^[ \t]*#[ \t]*(?:(?:end)?region|error|warning|pragma mark)\b).+|\/\/.*|\/\*.*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])+'/g;

/** The strings, comments, titles and messages on the lines that the parser was not shown. */
export function proseInDirectives({ tokens, lines }: Outline): Span[] {
  const hiddenLines = new Set(tokens.filter(({ hidden }) => hidden).map(({ start }) => lines.lineAt(start)));
  return [...hiddenLines].flatMap((line) =>
    [...lines.textOf(line).matchAll(PROSE)].map(({ 0: found, index }) => ({
      start: lines.startOf(line) + index,
      end: lines.startOf(line) + index + found.length,
    })),
  );
}
