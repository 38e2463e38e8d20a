// Runs every exact sketch and exact simplest form in some folders against its original. A difference is either a
// wrong rewrite or a false alarm. With a log, it goes on from where it was stopped.
// Usage: npm run prove -- compare [--count 10000] [--log FILE] FOLDER...
import { appendFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { interpretersInNode } from '../../src/cli/compare';
import { Analyser } from '../../src/engine/analyser';
import type { Behaviour } from '../../src/engine/compare/model';
import { groupedBy } from '../../src/engine/text/collections';
import { applyEdits } from '../../src/engine/text/edits';
import { fingerprint } from '../../src/engine/text/fingerprint';
import type { SourceFile } from '../../src/engine/text/source';
import { detailOf, loadThriftyReader, resultsIn, runnableFiles } from '../corpus/runnable';

interface Result {
  key: string;
  technique: string;
  behaviour: Behaviour | 'failed';
  detail?: string;
}

interface FileResult {
  path: string;
  results: Result[];
}

const LONGEST_FILE = 60_000;
/** A wrong rewrite of a few lines shows early or not at all, so many rewrites get a few inputs each. */
const EFFORT = 0.08;

const { values, positionals } = parseArgs({
  options: { count: { type: 'string', default: '10000' }, log: { type: 'string' } },
  allowPositionals: true,
});
const [analyser, interpreters] = [new Analyser(loadThriftyReader), interpretersInNode()];

/** The file's text after each rewrite, with the technique that made it. */
async function rewritesOf({ path, text }: SourceFile, key: string): Promise<Map<string, string>> {
  const rewrites = new Map<string, string>();
  const detail = await analyser.explain({ path, key }, { everySketch: true });
  for (const { exact, edits, technique } of detail?.sketches ?? [])
    if (exact && edits.every((edit) => edit.path === path)) rewrites.set(applyEdits(text, edits), technique);
  const steps =
    rewrites.size > 0 ? (await analyser.simplest({ path, key }, { without: 'all' }))?.steps : undefined;
  const simplest = steps && applyEdits(text, steps.at(-1)!.edits);
  if (simplest && !rewrites.has(simplest)) rewrites.set(simplest, 'simplest form');
  return rewrites;
}

async function prove(before: SourceFile): Promise<Result[]> {
  analyser.clear();
  const results: Result[] = [];
  for (const { key, metrics } of (await analyser.update(before)).functions)
    for (const [text, technique] of metrics.cyclomatic > 1 ? await rewritesOf(before, key) : []) {
      const request = { before, after: { ...before, text }, key, effort: EFFORT };
      try {
        const [compared] = (await analyser.compare(request, interpreters)).functions;
        results.push({
          key,
          technique,
          behaviour: compared?.behaviour ?? 'unknown',
          detail: compared && detailOf(compared),
        });
      } catch (error) {
        results.push({ key, technique, behaviour: 'failed', detail: (error as Error).stack });
      }
    }
  return results;
}

const done = resultsIn<FileResult>(values.log);
const all = (): (Result & { path: string })[] =>
  done.flatMap(({ path, results }) => results.map((result) => ({ ...result, path })));
// In an order that mixes the folders, so that a short run is a fair sample.
const files = runnableFiles(positionals, LONGEST_FILE).sort((a, b) =>
  fingerprint(a.text).localeCompare(fingerprint(b.text)),
);
for (const file of files) {
  if (done.some(({ path }) => path === file.path)) continue;
  if (all().length >= Number(values.count)) break;
  done.push({ path: file.path, results: await prove(file) });
  if (values.log) appendFileSync(values.log, `${JSON.stringify(done.at(-1))}\n`);
}

const faults = all().filter(({ behaviour }) => behaviour === 'different' || behaviour === 'failed');
for (const { path, key, technique, detail } of faults) console.log(`${path} ${key}, ${technique}: ${detail}`);
const tally = [...groupedBy(all(), ({ behaviour }) => behaviour)].map(
  ([behaviour, { length }]) => `${length} ${behaviour}`,
);
console.log(`${all().length} rewrites compared: ${tally.join(', ')}`);
process.exit(faults.length > 0 ? 1 : 0);
