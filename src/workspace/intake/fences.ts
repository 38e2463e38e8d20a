import { detectLanguage, languageNamed } from './language';

const OPENING = /^ {0,3}(`{3,}|~{3,})\s*([\w#+.-]*)[^`]*$/;
/** What shows that a fence stands inside real code: in its comment, string or here-document. */
const CODE_AROUND = /"""|'''|\/\*|<<[~<-]?['"]?[A-Z]|^=begin|[=(] ?(?:r#*"|[@R]"|`$)|[{;]$/m;

interface Block {
  /** Indexes of the first line of code, and of the line after the last. */
  start: number;
  end: number;
  tag: string;
}

function blocksOf(lines: readonly string[]): Block[] {
  const blocks: Block[] = [];
  for (let index = 0; index < lines.length; index++) {
    const [, fence, tag = ''] = OPENING.exec(lines[index] ?? '') ?? [];
    if (!fence) continue;
    const start = ++index;
    const closing = new RegExp(`^ {0,3}${fence}+\\s*$`);
    while (index < lines.length && !closing.test(lines[index] ?? '')) index++;
    blocks.push({ start, end: index, tag });
  }
  return blocks;
}

/**
 * The code in a Markdown text, line for line, with `undefined` for each line that goes: the fences, the talk
 * around them, and blocks in another language than the longest. Nothing when the text is not Markdown.
 */
export function fencedCode(
  lines: readonly string[],
): { lines: (string | undefined)[]; language?: string } | undefined {
  const blocks = blocksOf(lines);
  if (blocks.length === 0) return undefined;
  const around = lines
    .filter((_, index) => !blocks.some(({ start, end }) => index >= start - 1 && index <= end))
    .join('\n');
  if (CODE_AROUND.test(around) || detectLanguage(around)) return undefined;

  const languageOf = ({ start, end, tag }: Block): string | undefined =>
    languageNamed(tag) ?? (tag ? undefined : detectLanguage(lines.slice(start, end).join('\n')));
  const longestFirst = blocks.toSorted((a, b) => b.end - b.start - (a.end - a.start));
  const main = longestFirst.find(languageOf);
  const kept = main ? blocks.filter((block) => languageOf(block) === languageOf(main)) : blocks;
  if (kept.every(({ start, end }) => start >= end)) return undefined;
  return {
    lines: lines.map((line, index) =>
      kept.some(({ start, end }) => index >= start && index < end) ? line : undefined,
    ),
    language: main && languageNamed(main.tag),
  };
}
