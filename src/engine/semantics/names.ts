import { spellingsFor } from '../language/language';
import type { Typed } from '../language/printer';
import type { FunctionNode, Parameter } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { wordsOf } from '../text/names';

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

export function typedOf(outline: Outline, { names, type }: Parameter): Typed {
  return { name: names[0]?.text ?? '', type: type && textOf(outline, type) };
}

/** The language itself calls it, and lays down what it must do. */
export function isSpecialMethod(outline: Outline, { name }: FunctionNode): boolean {
  return spellingsFor(outline).specialMethod?.test(name) === true;
}
