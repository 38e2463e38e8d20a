/**
 * Something seen in text, and how strongly it speaks for a language (against it, when negative): 1 or 2 for
 * a habit that several share, 6 or more for syntax that only this one has. Patterns need the `g` flag.
 * They see code whose comments are cut to `//` or `#`, and strings to `""`, `''`, `'c'`, `"""` or two backticks.
 */
export type Sign = readonly [pattern: RegExp, weight: number];

/** What is known of a language before its grammar loads. */
export interface LanguageEntry {
  id: string;
  name: string;
  /** Lower case, without the dot. The first is the usual one. */
  extensions: string[];
  /** Other names that it goes by after a Markdown fence. */
  aliases?: string[];
  /** Matches the program that a shebang names. */
  interpreters?: RegExp;
  /** The language that this one extends. It shares that one's signs, and wins only on signs of its own. */
  supersetOf?: string;
  signs: readonly Sign[];
  /** For a page with code inside: matches the whole text, untouched. */
  document?: RegExp;
  /** Matches the name of a test file. */
  testFile?: RegExp;
  /** Matches the name of a file that a tool wrote. */
  generatedFile?: RegExp;
  /** Its grammar has a function so large that V8 takes a very long time to optimise it. */
  slowToOptimise?: boolean;
}
