import { expect, test } from 'vitest';
import { loadReader } from '../../../grammars/load';
import { Analyser } from '../../engine/analyser';
import { detectLanguage } from '../../workspace/intake';
import { EXAMPLES } from './catalogue';

test('there is an example for each of the thirteen languages', () => {
  expect(new Set(EXAMPLES.map(({ language }) => language)).size).toBe(13);
});

test.each(EXAMPLES)('$title has something to fix and something to leave alone', async ({ load }) => {
  const { file } = await load();
  const analyser = new Analyser(loadReader);
  const { functions, syntaxErrors } = await analyser.update(file);
  const hotspots = functions.filter(({ hotspot }) => hotspot);
  expect(syntaxErrors).toEqual([]);
  expect(detectLanguage(file.text)).toBe(file.language);
  expect(hotspots.map(({ judgement }) => judgement?.verdict)).toEqual(['ACCIDENTAL', 'ESSENTIAL']);

  const text = await analyser.rewrite(file.path, { all: false });
  const after = await analyser.update({ ...file, text });
  expect(after.syntaxErrors).toEqual([]);
  expect(after.functions.filter(({ hotspot }) => hotspot).map(({ name }) => name)).toEqual([
    hotspots[1]!.name,
  ]);
});
