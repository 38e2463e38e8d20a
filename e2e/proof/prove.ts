// Applies every exact rewrite to real libraries, and runs each library's own tests or compiler.
// Usage: npm run prove -- [--simplest] [LANGUAGE or part of a library's name]...
//        npm run prove -- programs [part of a program's name]...
//        npm run prove -- compare FOLDER...
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadReader } from '../../grammars/load';
import { Analyser } from '../../src/engine/analyser';
import { encodeFile } from '../../src/engine/text/encode';
import { decode } from '../../src/workspace/intake/decode';
import { LIBRARIES, type Library, type Staged } from './libraries';
import { provePrograms } from './programs';

type Counts = Map<string, number>;

/** The simplest forms in place of the exact sketches, so that their assumptions are put to the test too. */
const simplest = process.argv.includes('--simplest');

function add(counts: Counts, key: string, count = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}

const total = (counts: Counts): number => [...counts.values()].reduce((sum, count) => sum + count, 0);

function check(folder: string, staged: Staged): { passes: boolean; output: string; log: string } {
  const done = spawnSync('bash', ['-c', staged.check], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 900_000,
  });
  return {
    passes: done.status === 0,
    output: staged.comparesOutput ? done.stdout : '',
    log: done.stdout + done.stderr,
  };
}

/** Rewrites the files in place, each beside a `.orig` copy, and counts the sketches by technique. */
async function rewrite(language: string, files: string[]): Promise<Counts> {
  const analyser = new Analyser(loadReader);
  const sources = files.map((path) => ({ path, language, ...decode(readFileSync(path)) }));
  for (const source of sources) await analyser.update(source);
  const counts: Counts = new Map();
  const reserved = new Map<string, string[]>();
  for (const { path, text, format } of sources) {
    const { text: after, newNames } = await analyser.rewriteInPatch(
      path,
      { all: true, simplest, onApply: ({ technique }) => add(counts, technique) },
      reserved,
    );
    reserved.set(path, newNames);
    if (after === text) continue;
    writeFileSync(`${path}.orig`, readFileSync(path));
    writeFileSync(path, encodeFile(after, format));
  }
  return counts;
}

/** Undefined when the library proves nothing or was broken; the process then ends in failure. */
async function prove(library: Library): Promise<Counts | undefined> {
  const folder = mkdtempSync(join(tmpdir(), 'untangle-proof-'));
  const report = (outcome: string): void => console.log(`${library.language} ${library.name}: ${outcome}`);
  const staged = library.stage(folder);
  const before = check(folder, staged);
  if (!before.passes) {
    report(`FAILS AS PUBLISHED, in ${folder}\n${before.log.slice(-800)}`);
    return undefined;
  }
  const counts = await rewrite(library.language, staged.files);
  const after = total(counts) ? check(folder, staged) : before;
  if (!after.passes || after.output !== before.output) {
    const known = new Set(before.log.split('\n'));
    const news = after.log.split('\n').filter((line) => !known.has(line));
    report(`BROKEN by ${total(counts)} rewrites, kept in ${folder}\n${news.join('\n').slice(-2500)}`);
    return undefined;
  }
  report(`${total(counts)} rewrites pass (${library.by})`);
  rmSync(folder, { recursive: true });
  return counts;
}

function printTable(byLanguage: Map<string, Counts>): void {
  const columns = [...byLanguage.values()];
  const techniques = [...new Set(columns.flatMap((counts) => [...counts.keys()]))].sort();
  const row = (name: string, cells: number[]): string =>
    `| ${name} | ${cells.join(' | ')} | ${cells.reduce((sum, cell) => sum + cell, 0)} |`;
  console.log(
    `\n| Technique | ${[...byLanguage.keys()].join(' | ')} | All |\n|${' --- |'.repeat(columns.length + 2)}`,
  );
  for (const technique of techniques)
    console.log(
      row(
        `\`${technique}\``,
        columns.map((counts) => counts.get(technique) ?? 0),
      ),
    );
  console.log(row('All', columns.map(total)));
}

async function proveLibraries(wanted: string[]): Promise<void> {
  const isLanguage = (word: string): boolean => LIBRARIES.some(({ language }) => language === word);
  const chosen = LIBRARIES.filter(
    ({ language, name }) =>
      !wanted.length || wanted.some((word) => (isLanguage(word) ? word === language : name.includes(word))),
  );
  const byLanguage = new Map<string, Counts>();
  for (const library of chosen) {
    const counts = await prove(library);
    if (!counts) process.exitCode = 1;
    const sum = byLanguage.get(library.language) ?? new Map();
    for (const [technique, count] of counts ?? []) add(sum, technique, count);
    byLanguage.set(library.language, sum);
  }
  printTable(byLanguage);
}

const [first, ...rest] = process.argv.slice(2);
if (first === 'compare') {
  const script = ['scripts/with-vite.js', 'e2e/proof/compare.ts', ...rest];
  process.exit(spawnSync(process.execPath, script, { stdio: 'inherit' }).status ?? 1);
}
if (first === undefined || first === 'programs') await provePrograms(rest);
if (first !== 'programs') await proveLibraries(process.argv.slice(2).filter((word) => word !== '--simplest'));
