// Helpers for the design tests.
import { describe, expect, it } from 'vitest';
import { Analyser } from '../src/engine/analyser';
import type { Finding } from '../src/engine/findings/model';
import { LANGUAGES } from './index';
import { loadReader } from './load';
import { dedent } from './testing';

/** An analyser that holds the text. A comment line `file: a.js` starts another file; `path` is the first. */
export async function workspaceOf(
  language: string,
  text: string,
): Promise<{ analyser: Analyser; path: string }> {
  const [unnamed = '', ...parts] = dedent(text).split(/^(?:\/\/|#) file: (\S+)\n/m);
  const extension = LANGUAGES.find(({ id }) => id === language)?.extensions[0];
  const files = parts.length ? parts : [`sample.${extension}`, unnamed];
  const analyser = new Analyser(loadReader);
  for (let index = 0; index < files.length; index += 2)
    await analyser.update({ path: files[index] ?? '', language, text: files[index + 1] ?? '' });
  return { analyser, path: files[0] ?? '' };
}

export async function findingsIn(language: string, text: string): Promise<Finding[]> {
  const { analyser, path } = await workspaceOf(language, text);
  return (await analyser.design({ path, key: '' }, 'workspace'))?.findings ?? [];
}

export const repeated = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

/** What it shows, its language, its code, and the sentence expected; none for a lookalike. */
type Case = [name: string, language: string, code: string, text?: string];

export function describeFindings(casesById: Record<string, Case[]>): void {
  describe.each(Object.entries(casesById))('%s', (id, cases) => {
    for (const [name, language, code, text] of cases) {
      it(`${text ? 'finds' : 'passes over'} ${name}`, async () => {
        const found = (await findingsIn(language, code)).filter((finding) => finding.id === id);
        expect(found.map((finding) => finding.text)).toEqual(text ? [text] : []);
      });
    }
  });
}
