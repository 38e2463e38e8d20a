import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.ts'];

/** Keeps imports running one way: ui → workspace, worker → engine, and grammars → engine. */
function layer(folder, forbidden, extraRules = {}) {
  return {
    files: [`${folder}/**`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns: forbidden }], ...extraRules },
  };
}

const outer = (...folders) => ({
  regex: `^(\\.\\./)+(src/)?(${folders.join('|')})(/|$)`,
  message: 'Imports run one way; see docs/architecture.md.',
});
const noPlatform = { regex: '^(node:|svelte)', message: 'This layer runs anywhere: no Node, no Svelte.' };

export default ts.config(
  { ignores: ['dist', 'test-results', 'playwright-report', '**/cases/', '**/frozen/', '**/testdata/'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src/**/*.ts', 'grammars/**/*.ts'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: [...TESTS, 'e2e/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  layer('src/engine', [outer('grammars', 'ui', 'worker', 'workspace', 'cli', 'lessons'), noPlatform], {
    'no-restricted-globals': ['error', 'window', 'document', 'fetch', 'process', 'indexedDB'],
  }),
  layer('grammars', [outer('ui', 'worker', 'workspace', 'cli', 'lessons'), noPlatform]),
  layer('src/worker', [outer('ui', 'workspace', 'cli'), noPlatform]),
  layer('src/workspace', [outer('ui', 'cli'), noPlatform]),
  layer('src/ui', [outer('cli')]),
  layer('src/cli', [outer('ui')]),
);
