import { camelCase, snakeCase, wordsOf } from '../text/names';
import type { DraftPrinter } from './facet';

export function verbOf(name: string): string {
  return wordsOf(name)[0] ?? '';
}

export function variableNameFor({ naming, sigil = '' }: DraftPrinter, words: readonly string[]): string {
  return sigil + (naming === 'snake' ? snakeCase(words) : camelCase(words));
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
