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
  const around = lines.slice();
  for (const { start, end } of blocks) around.fill('', start - 1, end + 1);
  const talk = around.join('\n');
  if (CODE_AROUND.test(talk) || detectLanguage(talk)) return undefined;

  const languageOf = ({ start, end, tag }: Block): string | undefined =>
    languageNamed(tag) ?? (tag ? undefined : detectLanguage(lines.slice(start, end).join('\n')));
  const longestFirst = blocks.toSorted((a, b) => b.end - b.start - (a.end - a.start));
  const main = longestFirst.find(languageOf);
  const language = main && languageOf(main);
  const kept = blocks.filter((block) => block.start < block.end && languageOf(block) === language);
  if (kept.length === 0) return undefined;
  const code = lines.map((): string | undefined => undefined);
  for (const { start, end } of kept) {
    for (let index = start; index < end; index++) code[index] = lines[index];
  }
  return { lines: code, language: main && languageNamed(main.tag) };
}
