import { languageEntry, LANGUAGES, type LanguageEntry } from '../../../grammars';
import { sumOver } from '../../engine/text/collections';
import { baseName } from '../../engine/text/paths';
import { withoutLiterals } from './literals';

// Detection runs on the main thread, so it reads a bounded sample.
const SAMPLE = { text: 60_000, lines: 400, lineLength: 200 };
const LEAST_SCORE = 3.5;
const SENTENCE = /(?:\b[\p{L}']+[,.]? ){6}\p{L}/u;
const CODE_PUNCTUATION = /[;{}]$|[=[\]_]|\w\(/;

/** In lower case and without the dot; empty when there is none. */
export function extensionOf(path: string): string {
  return /.\.([^.]+)$/.exec(baseName(path))?.[1]?.toLowerCase() ?? '';
}

function claimants(path: string): LanguageEntry[] {
  const extension = extensionOf(path);
  return LANGUAGES.filter(({ extensions }) => extensions.includes(extension));
}

/** By the extension alone, in any letter case. */
export function languageOfPath(path: string): string | undefined {
  return claimants(path)[0]?.id;
}

/** By a name such as follows a Markdown fence: `ts`, `golang`, `C#`. */
export function languageNamed(name: string): string | undefined {
  const lower = name.toLowerCase();
  return LANGUAGES.find(({ id, extensions, aliases = [] }) => [id, ...extensions, ...aliases].includes(lower))
    ?.id;
}

export function languageOfShebang(text: string): string | undefined {
  const words = /^#!(?!\[)(.*)/.exec(text.slice(0, 200))?.[1]?.trim().split(/\s+/) ?? [];
  const programs = words.map(baseName);
  return LANGUAGES.find(({ interpreters }) => programs.some((program) => interpreters?.test(program)))?.id;
}

/** By the extension, else the shebang. The text decides between languages that share an extension. */
export function languageOfFile(path: string, text: string): string | undefined {
  const candidates = claimants(path);
  if (candidates.length < 2) return candidates[0]?.id ?? languageOfShebang(text);
  return likeliest(candidates, codeLines(text).join('\n'))?.id;
}

/** The language of a text without a name, or nothing for prose and for too little to tell. */
export function detectLanguage(text: string): string | undefined {
  if (text.startsWith('#!/')) return languageOfShebang(text);
  const sample = text.slice(0, SAMPLE.text);
  const page = LANGUAGES.find(({ document }) => document?.test(sample));
  if (page) return page.id;
  const lines = codeLines(sample);
  if (isProse(lines)) return undefined;
  const best = likeliestLanguage(lines.join('\n'));
  return best && best.score >= LEAST_SCORE ? best.id : undefined;
}

export function codeLines(text: string): string[] {
  return withoutLiterals(text.slice(0, SAMPLE.text))
    .split(/\r\n?|\n/)
    .map((line) => line.slice(0, SAMPLE.lineLength).trimEnd())
    .filter((line, index, lines) => line !== '' && line !== lines[index - 1])
    .slice(0, SAMPLE.lines);
}

function isProse(lines: readonly string[]): boolean {
  const sentences = lines.filter((line) => SENTENCE.test(line) && !CODE_PUNCTUATION.test(line));
  return sentences.join('').length * 2 > lines.join('').length;
}

export function likeliestLanguage(code: string): ReturnType<typeof likeliest> {
  return likeliest(LANGUAGES, code);
}

function likeliest(
  entries: readonly LanguageEntry[],
  code: string,
): { id: string; score: number } | undefined {
  const scores = entries.map((entry) => ({ id: entry.id, score: scoreOf(entry, code) ?? -Infinity }));
  return scores.sort((a, b) => b.score - a.score)[0];
}

/** A repeated sign counts for less each time. */
export function scoreOfSigns(signs: LanguageEntry['signs'], code: string): number {
  return sumOver(signs, ([pattern, weight]) => weight * Math.log2(1 + (code.match(pattern)?.length ?? 0)));
}

/** Nothing, for a superset with no sign of its own. */
function scoreOf({ signs, supersetOf }: LanguageEntry, code: string): number | undefined {
  const own = scoreOfSigns(signs, code);
  const base = languageEntry(supersetOf);
  if (!base) return own;
  const inherited = own > 0 ? scoreOf(base, code) : undefined;
  return inherited === undefined ? undefined : inherited + own;
}
