// npm run bench [-- ROW...]: see docs/performance.md.
import { builtinModules } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { download, folder, typing } from './browser';
import { memory, report, workers } from './command';
import { ROOT, type Row } from './row';

const OUTPUT = join(ROOT, 'test-results/bench');

// Bundled as the command is: tsx names each closure as it is made, which slows the engine and not the parser.
await build({
  configFile: false,
  root: ROOT,
  base: './',
  publicDir: false,
  logLevel: 'error',
  build: {
    outDir: OUTPUT,
    target: 'node20',
    minify: false,
    modulePreload: false,
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    rolldownOptions: {
      input: join(import.meta.dirname, 'engine.ts'),
      platform: 'node',
      external: [/^node:/, ...builtinModules],
      preserveEntrySignatures: 'allow-extension',
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
const bundle = pathToFileURL(join(OUTPUT, 'engine.js')).href;
const { edits, keystroke, metrics, scaling } = (await import(bundle)) as typeof import('./engine');

// `workers` tunes V8 as the command does, for the rest of this process, so it follows the rows that run here.
const ROWS = new Map<string, Row>(
  Object.entries({ metrics, keystroke, scaling, edits, report, workers, memory, typing, download, folder }),
);

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !ROWS.has(name));
if (unknown) {
  console.error(`There is no row "${unknown}". The rows are: ${[...ROWS.keys()].join(', ')}.`);
  process.exit(2);
}

console.log('| Row | Work | Measured | Target | Met |\n| --- | --- | --- | --- | --- |');
for (const [name, row] of ROWS) {
  if (asked.length && !asked.includes(name)) continue;
  const figures = await row().catch((error: unknown) => {
    console.error(`The row "${name}" could not be measured.`, error);
    process.exitCode = 1;
    return [];
  });
  for (const { work, measured, target, met } of figures)
    console.log(`| \`${name}\` | ${work} | ${measured} | ${target} | ${met ? 'yes' : 'no'} |`);
}
