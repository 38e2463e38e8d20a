// Helpers for the tests of control-flow techniques.
import { expect, test } from 'vitest';
import type { Technique } from '../src/engine/language/technique';
import { dedent, rewriteWith } from './testing';

/** Go samples are written with two spaces for each tab. */
function laidOut(language: string, text: string): string {
  return language === 'go' ? text.replace(/^( {2})+/gm, (margin) => '\t'.repeat(margin.length / 2)) : text;
}

export function testsOf(technique: Technique): {
  /** The sample is a diff: `- ` marks a line that goes, and `+ ` one that comes. */
  rewrites(language: string, title: string, diff: string): void;
  /** With an empty `reason`, the technique has nothing to say at all. */
  declines(language: string, title: string, reason: string, sample: string): void;
} {
  return {
    rewrites: (language, title, diff) =>
      test(`${language}: ${title}`, async () => {
        const lines = dedent(diff).split('\n');
        const [before = '', after] = ['+', '-'].map((other) =>
          laidOut(
            language,
            lines.flatMap((line) => (line.startsWith(other) ? [] : line.slice(2))).join('\n'),
          ),
        );
        const outcome = await rewriteWith(technique, language, before);
        expect(outcome.after ?? outcome.declined).toBe(after);
      }),
    declines: (language, title, reason, sample) =>
      test(`${language}: not ${title}`, async () => {
        const { after, declined } = await rewriteWith(technique, language, laidOut(language, dedent(sample)));
        expect(after).toBeUndefined();
        expect(declined).toEqual(reason ? expect.stringContaining(reason) : undefined);
      }),
  };
}
