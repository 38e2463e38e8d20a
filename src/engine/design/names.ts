import type { FunctionNode } from '../outline/nodes';
import { camelCase, snakeCase, wordsOf } from '../text/names';
import type { DraftPrinter } from './facet';

export function verbOf(name: string): string {
  return wordsOf(name)[0] ?? '';
}

export function hasWord(name: string, words: ReadonlySet<string>): boolean {
  return wordsOf(name).some((word) => words.has(word));
}

/** The names that a function's callers give values to. */
export function parameterNames({ parameters }: FunctionNode): string[] {
  return parameters.flatMap(({ names, isSelf }) => (isSelf ? [] : names.map(({ text }) => text)));
}

export function variableNameFor({ naming, sigil = '' }: DraftPrinter, words: readonly string[]): string {
  return sigil + (naming === 'snake' ? snakeCase(words) : camelCase(words));
}
