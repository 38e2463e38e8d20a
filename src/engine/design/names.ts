import { capitalised } from '../text/prose';
import type { DraftPrinter } from './facet';

/** `parseHTTPHeader` and `parse_http_header` are both parse, http, header. */
export function wordsOf(name: string): string[] {
  return (name.match(/\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\p{Lo}]+\d*/gu) ?? []).map((word) =>
    word.toLowerCase(),
  );
}

export function verbOf(name: string): string {
  return wordsOf(name)[0] ?? '';
}

export function typeNameFor(words: readonly string[]): string {
  return words.map(capitalised).join('');
}

export function variableNameFor({ naming }: DraftPrinter, [first = '', ...rest]: readonly string[]): string {
  return naming === 'snake' ? [first, ...rest].join('_') : first + typeNameFor(rest);
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** Groups items by a key, in the order met. Those without a key are left out. */
export function groupedBy<T, K>(items: Iterable<T>, keyFor: (item: T) => K | undefined): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const key = keyFor(item);
    if (key === undefined) continue;
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
