import { expect, it } from 'vitest';
import { extractConstant } from '../../src/engine/techniques/rules/extract-constant';
import { typeAlias } from '../../src/engine/techniques/rules/type-alias';
import { rewriteWith } from '../testing';

const TYPE = 'Map<string, Array<number>>';

it.each([
  ['overloads', '', 'export function subject(): void;\n'],
  ['a comment that hides an error', '// Licence\n', '// @ts-expect-error\n'],
  ['such a comment and a blank line', 'import "a";\n', '// @ts-ignore\n\n'],
  ['nothing that sets up the file', '// Licence\n\n/// <reference lib="dom" />\n', ''],
])('puts an alias above %s', async (_, above, below) => {
  const text = `${above}${below}export function subject(rows: ${TYPE}, more: ${TYPE}): ${TYPE} {\n  return rows;\n}`;
  const { after } = await rewriteWith(typeAlias, 'typescript', text);
  expect(after).toContain(`${above}type Rows = ${TYPE};\n\n${below}export function subject(rows: Rows`);
});

it('keeps the type of a literal in a file of `var`s', async () => {
  const text = 'function subject(kind: string) {\n  var a = kind === "fast";\n  ship("fast", "fast");\n}';
  expect((await rewriteWith(extractConstant, 'typescript', text)).after).toContain('const KIND_FAST');
});
