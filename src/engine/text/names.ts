import { capitalised } from './prose';

/** `parseHTTPHeader` and `parse_http_header` are both parse, http, header. */
export function wordsOf(name: string): string[] {
  return (name.match(/\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\p{Lo}]+\d*/gu) ?? []).map((word) =>
    word.toLowerCase(),
  );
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
