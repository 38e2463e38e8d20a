// For tests: extracts the lines between the marks ⟦ and ⟧. At the margin, they are a script's.
import { TOP_LEVEL } from '../src/engine/outline/units';
import { extractFunction } from '../src/engine/techniques/rules/extract-function';
import { dedent, rewriteWith } from './testing';

export function rewriteMarked(language: string, marked: string): ReturnType<typeof rewriteWith> {
  const lines = marked.split('\n');
  const lineOf = (mark: string): number => lines.findIndex((line) => line.includes(mark)) + 1;
  const name = /^⟦\S/m.test(marked) ? TOP_LEVEL : undefined;
  return rewriteWith(
    extractFunction,
    language,
    marked.replace(/[⟦⟧]/g, ''),
    {
      lines: [lineOf('⟦'), lineOf('⟧')],
    },
    name,
  );
}

/** The text after an exact extraction; else `exact if: `, `draft: ` with what is left to do, or `refused: ` with the reason. */
export async function extractMarked(language: string, marked: string): Promise<string> {
  const { after, sketch, declined } = await rewriteMarked(language, dedent(marked));
  if (!sketch) return `refused: ${declined}`;
  if (sketch.assumes.length && !sketch.todo.length) return `exact if: ${sketch.assumes.join('; ')}`;
  return sketch.exact ? (after ?? '') : `draft: ${sketch.todo.join(' ')}`;
}
