import { capitalised } from './prose';

const WORD = /\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\p{Lo}]+\d*|\d+/gu;
const LONGEST_TEXT = 2000;

function split(text: string): string[] {
  return (text.match(WORD) ?? []).map((word) => word.toLowerCase());
}

/** `parseHTTPHeader` and `parse_http_header` are both parse, http, header. A bare number is no word. */
export function wordsOf(name: string): string[] {
  return split(name).filter((word) => !/^\d/.test(word));
}

/** Asks what a name, a path or a message says. */
export type WordTest = (text: string) => boolean;

/**
 * `phrases` is a pattern for whole words, tried on the text as it reads: `UserNotFound("no_such id", 404)` reads
 * "user not found no such id 404". A word may be numbered, as `price2` is.
 */
export function saying(phrases: string): WordTest {
  const pattern = new RegExp(`(?<!\\S)(?:${phrases})(?:(?<=\\D)\\d+)?(?!\\S)`);
  return (text) => pattern.test(split(text.slice(0, LONGEST_TEXT).replace(/['’]/g, '')).join(' '));
}

export function startingWith(phrases: string): WordTest {
  return saying(`^(?:${phrases})`);
}

export function endingWith(phrases: string): WordTest {
  return saying(`(?:${phrases})(?= ?\\d*$)`);
}

export function sayingOnly(phrases: string): WordTest {
  return endingWith(`^(?:${phrases})`);
}

export function pascalCase(words: readonly string[]): string {
  return words.map(capitalised).join('');
}

export function camelCase([first = '', ...rest]: readonly string[]): string {
  return first + pascalCase(rest);
}

export function snakeCase(words: readonly string[]): string {
  return words.join('_');
}

export function upperSnakeCase(words: readonly string[]): string {
  return snakeCase(words).toUpperCase();
}

/** The words of a list that is written with white space between them. */
export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

export function singularOf(word: string): string {
  return word.replace(/ies$/, 'y').replace(/([^su])s$/, '$1');
}

/** Matches any whole word of such a list. Each may be a pattern. */
export function anyOf(words: string): RegExp {
  return new RegExp(`^(?:${words.trim().split(/\s+/).join('|')})$`);
}
