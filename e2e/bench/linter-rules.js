// The linter that `untangle report` is timed against: only the rules that measure what Untangle measures.
import sonarjs from 'eslint-plugin-sonarjs';

const rules = {
  complexity: ['warn', 10],
  'max-depth': ['warn', 4],
  'max-params': ['warn', 5],
  'max-lines-per-function': ['warn', 50],
  'sonarjs/cognitive-complexity': ['warn', 15],
};

// A run on JavaScript does not pay for loading this parser.
const typescript = process.env.BENCH_TYPESCRIPT
  ? [{ files: ['**/*.ts'], languageOptions: { parser: (await import('typescript-eslint')).parser } }]
  : [];

export default [{ plugins: { sonarjs }, rules }, ...typescript];
