import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadReader } from '../../../grammars/load';
import { languageOfPath } from '../../workspace/intake';
import { decode } from '../../workspace/intake/decode';
import { Analyser } from '../analyser';
import cases from './cases/expected.json';

test.each(cases)('$file', async ({ file, expect: expected }) => {
  const { text } = decode(readFileSync(new URL(`cases/${file}`, import.meta.url)));
  const survey = await new Analyser(loadReader).update({ path: file, language: languageOfPath(file)!, text });
  expect(survey.syntaxErrors).toEqual([]);
  const found = survey.functions.map((fn) => ({ ...fn, ...fn.metrics }));
  for (const figures of expected)
    expect(found.find(({ name }) => name === figures.name)).toMatchObject(figures);
});
