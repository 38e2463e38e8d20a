// For tests: extracts the lines between the marks ⟦ and ⟧.
import { extractFunction } from '../../src/engine/techniques/rules/extract-function';
import { dedent, rewriteWith } from '../testing';

/** The text after an exact extraction; else `draft: ` with what is left to do, or `refused: ` with the reason. */
export async function extractMarked(language: string, marked: string): Promise<string> {
  const lines = dedent(marked).split('\n');
  const lineOf = (mark: string): number => lines.findIndex((line) => line.includes(mark)) + 1;
  const text = lines.join('\n').replace(/[⟦⟧]/g, '');
  const choice = { lines: [lineOf('⟦'), lineOf('⟧')] as [number, number] };
  const { after, sketch, declined } = await rewriteWith(extractFunction, language, text, choice);
  if (!sketch) return `refused: ${declined}`;
  return sketch.exact ? (after ?? '') : `draft: ${sketch.todo.join(' ')}`;
}
