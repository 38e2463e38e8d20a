// Damages valid code as a slip of the hand would, and looks for ranges that leave the text.
import fc from 'fast-check';
import { Analyser } from '../src/engine/analyser';
import type { SourceFile } from '../src/engine/text/source';
import { loadReader } from './load';

interface Mutation {
  at: number;
  /** How many words or signs go. */
  deleted: number;
  /** A text, or which of the file's own words or signs, to put there. */
  inserted: string | number;
}

export const mutations: fc.Arbitrary<Mutation[]> = fc.array(
  fc.record({
    at: fc.noBias(fc.nat()),
    deleted: fc.constantFrom(0, 1, 1, 3, 12, Infinity),
    inserted: fc.oneof(fc.noBias(fc.nat()), fc.constantFrom('', '\n', '{', '}', '(', '"', '/*', '😀', '\0')),
  }),
  { minLength: 1, maxLength: 3 },
);

export function mutated(text: string, changes: readonly Mutation[]): string {
  const pieces: string[] = text.match(/\s*(\w+|\S)|\s+/gu) ?? [];
  for (const { at, deleted, inserted } of changes) {
    const piece = typeof inserted === 'string' ? inserted : (pieces[inserted % pieces.length] ?? '');
    pieces.splice(at % pieces.length, deleted, piece);
  }
  return pieces.join('');
}

/** The spans and line ranges, in the file's survey and in all its explanations, that lie outside it. */
export async function straysIn(file: SourceFile): Promise<string[]> {
  const analyser = new Analyser(loadReader);
  const survey = await analyser.update(file);
  const results: unknown[] = [survey];
  for (const { key } of survey.functions)
    results.push(await analyser.explain({ path: file.path, key }, { everySketch: true }));

  const strays: string[] = [];
  const check = (name: string, from: unknown, to: unknown, [least, most]: [number, number]): void => {
    const isRange = typeof from === 'number' && typeof to === 'number';
    if (isRange && !(least <= from && from <= to && to <= most)) strays.push(`${name}: ${from} to ${to}`);
  };
  JSON.stringify(results, (name, value: Record<string, unknown> | undefined) => {
    check(name, value?.start, value?.end, [0, file.text.length]);
    check(name, value?.line, value?.endLine, [1, survey.lineCount]);
    if (Array.isArray(value) && value.length === 2) check(name, value[0], value[1], [1, survey.lineCount]);
    return value;
  });
  return strays;
}
