import { expect, it } from 'vitest';
import { loadReader } from '../../../grammars/load';
import { isDirective } from './directives';

it.each([
  ['python', '# type: ignore', true],
  ['python', '# checked above  # pragma: no cover', true],
  ['python', '# Pick by type: cards first', false],
  ['javascript', '// @ts-expect-error', true],
  ['javascript', '/* c8 ignore next */', true],
  ['javascript', '// go: the light is green', false],
  ['go', '//go:noinline', true],
  ['ruby', '# rubocop:disable Style/GuardClause', true],
])('in %s, whether `%s` is for a tool is %s', async (language, text, expected) => {
  const outline = (await loadReader(language)).read({ path: 'sample', text });
  expect(isDirective(outline, { start: 0, end: text.length })).toBe(expected);
});
