import { expect, test } from 'vitest';
import { LANGUAGES } from '../../../grammars';
import { loadReader } from '../../../grammars/load';
import { rewriteWith } from '../../../grammars/testing';
import { TECHNIQUES } from './catalogue';

const withOwnTechniques = LANGUAGES.filter(({ id }) => id === 'rust' || id === 'go');
const readers = await Promise.all(withOwnTechniques.map(({ id }) => loadReader(id)));
const all = [...TECHNIQUES, ...readers.flatMap(({ language }) => language.techniques ?? [])];

test.each(all)('$id turns the `before` of its example into the `after`', async (technique) => {
  const { language, before, after } = technique.example;
  expect((await rewriteWith(technique, language, before)).after).toBe(after);
});
