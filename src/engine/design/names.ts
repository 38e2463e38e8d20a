import { camelCase, snakeCase, wordsOf } from '../text/names';
import type { DraftPrinter } from './facet';

export function verbOf(name: string): string {
  return wordsOf(name)[0] ?? '';
}

export function variableNameFor({ naming, sigil = '' }: DraftPrinter, words: readonly string[]): string {
  return sigil + (naming === 'snake' ? snakeCase(words) : camelCase(words));
}
