import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import { dirname, resolve, sep } from 'node:path';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.ts'];
const TEST_HELPERS = ['**/testing*.ts'];

/** The folders of src/engine. Each imports only from those before it. */
const ENGINE_LAYERS = [
  'text',
  'outline',
  'read',
  'project',
  'language',
  'semantics',
  'patterns',
  'metrics',
  'rewrite',
  'techniques',
  'search',
  'verdict',
  'survey',
  'sketches',
  'findings',
  'errors',
  'compare',
  'picture',
  'goals',
  'report',
];
const OPEN_TO_GRAMMARS = ['text', 'outline', 'read', 'language', 'semantics', 'rewrite'];

const at = (path) => resolve(import.meta.dirname, path);
const engine = (layers) => layers.map((name) => `src/engine/${name}`);

/** Resolves each path, since a pattern cannot tell `../errors` the layer from `../errors` the file next door. */
const oneWay = {
  meta: {
    schema: [{ type: 'array', items: { type: 'string' } }],
    messages: {
      wrongWay: 'Imports run one way, and {{path}} is out of reach here; see docs/architecture.md.',
    },
  },
  create(context) {
    const open = context.options[0].map(at);
    const check = ({ source }) => {
      const path = source?.value;
      if (typeof path !== 'string' || !path.startsWith('.')) return;
      const target = resolve(dirname(context.filename), path) + sep;
      if (!open.some((folder) => target.startsWith(folder + sep)))
        context.report({ node: source, messageId: 'wrongWay', data: { path } });
    };
    return {
      'ImportDeclaration, ImportExpression, TSImportType, ExportNamedDeclaration, ExportAllDeclaration':
        check,
    };
  },
};

const RUNS_ANYWHERE = {
  'no-restricted-imports': [
    'error',
    { patterns: [{ regex: '^(node:|svelte)', message: 'This layer runs anywhere: no Node, no Svelte.' }] },
  ],
};

/** Lets a folder import only from itself and from `open`. */
function layer(folder, open, extraRules = {}) {
  return {
    files: [`${folder}/**`],
    ignores: [...TESTS, ...TEST_HELPERS],
    rules: { 'layers/one-way': ['error', [folder, ...open]], ...extraRules },
  };
}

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
  { plugins: { layers: { rules: { 'one-way': oneWay } } } },
  layer('src/engine', [], {
    ...RUNS_ANYWHERE,
    'no-restricted-globals': ['error', 'window', 'document', 'fetch', 'process', 'indexedDB'],
  }),
  ...engine(ENGINE_LAYERS).map((folder, index, folders) => layer(folder, folders.slice(0, index))),
  layer('grammars', engine(OPEN_TO_GRAMMARS), RUNS_ANYWHERE),
  layer('src/runtimes', ['src/engine'], RUNS_ANYWHERE),
  layer('src/worker', ['src/engine', 'grammars', 'src/runtimes'], RUNS_ANYWHERE),
  layer('src/workspace', ['src/engine', 'grammars', 'src/worker', 'src/lessons'], RUNS_ANYWHERE),
  layer('src/ui', ['src/engine', 'grammars', 'src/runtimes', 'src/worker', 'src/lessons', 'src/workspace']),
  layer('src/cli', [
    'package.json',
    'src/engine',
    'grammars',
    'src/runtimes',
    'src/worker',
    'src/lessons',
    'src/workspace',
  ]),
);
