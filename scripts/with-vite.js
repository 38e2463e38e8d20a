// Runs a TypeScript file that needs Vite's imports, as the interpreters do.
// Usage: node scripts/with-vite.js FILE [ARGUMENT]...
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';

const [file] = process.argv.splice(2, 1);
// Inside node_modules, so that the bundle finds the packages.
const cache = resolve(import.meta.dirname, '../node_modules/.cache');
mkdirSync(cache, { recursive: true });
const outDir = mkdtempSync(`${cache}/script-`);
process.on('exit', () => rmSync(outDir, { recursive: true }));

const ownUrls = {
  name: 'own-urls',
  enforce: 'pre',
  transform: {
    filter: { id: /\.ts$/, code: 'import.meta.url' },
    handler: (code, id) =>
      code.replace(/(?<=,\s*)import\.meta\.url/g, JSON.stringify(pathToFileURL(id).href)),
  },
};

await build({
  configFile: false,
  logLevel: 'error',
  publicDir: false,
  plugins: [ownUrls],
  build: { ssr: resolve(file), outDir, rolldownOptions: { output: { entryFileNames: 'script.js' } } },
});
await import(pathToFileURL(`${outDir}/script.js`).href);
