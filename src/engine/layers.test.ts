import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({ ruleFilter: ({ ruleId }) => ruleId === 'layers/one-way' });

async function faultsOf(filePath: string, code: string) {
  const [result] = await eslint.lintText(code, { filePath });
  return result!.messages.map(({ ruleId }) => ruleId);
}

test.each([
  ['src/engine/outline/a.ts', "import { b } from '../verdict/b';"],
  ['src/engine/outline/a.ts', "import type { B } from '../verdict/b';"],
  ['src/engine/outline/a.ts', "await import('../verdict/b');"],
  ['src/engine/outline/a.ts', "type B = typeof import('../verdict/b');"],
  ['src/engine/outline/a.ts', "export * from '../verdict/b';"],
  ['src/engine/rewrite/flow/a.ts', "export { b } from '../../errors/b';"],
  ['src/engine/report/a.ts', "import { b } from '../analyser';"],
  ['src/engine/analyser.ts', "import { b } from '../../grammars';"],
  ['grammars/go/a.ts', "import { b } from '../../src/engine/patterns/b';"],
  ['src/worker/a.ts', "import { b } from '../cli/b';"],
])('%s may not say %s', async (path, code) => {
  expect(await faultsOf(path, code)).toEqual(['layers/one-way']);
});

test.each([
  ['src/engine/verdict/a.ts', "import { b } from '../outline/b';"],
  ['src/engine/rewrite/flow/a.ts', "import { b } from '../errors';"],
  ['src/engine/outline/testing.ts', "import { b } from '../verdict/b';"],
  ['grammars/go/a.ts', "import { b } from '../../src/engine/rewrite/b';"],
])('%s may say %s', async (path, code) => {
  expect(await faultsOf(path, code)).toEqual([]);
});
