// Helpers for the design tests.
import { LANGUAGES } from './index';
import { loadReader } from './load';
import { dedent } from './testing';
import { Analyser } from '../src/engine/analyser';
import type { Finding } from '../src/engine/design/model';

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
