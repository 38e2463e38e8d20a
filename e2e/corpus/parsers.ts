// Compares functions, lines and parameter counts with those of the language's own parser.
// Usage: npx tsx e2e/corpus/parsers.ts python|go|typescript|javascript FOLDER...
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { loadReader } from '../../grammars/load';
import { measure } from '../../src/engine/metrics/measure';
import { filesIn, readText } from './files';
import { functionsByCompiler, type Figures } from './oracles/typescript';

type Oracle = (paths: string[]) => { path: string; functions: Figures[] }[];

function program(command: string, ...args: string[]): Oracle {
  const cwd = fileURLToPath(new URL('oracles', import.meta.url));
  return (paths) =>
    execFileSync(command, args, { cwd, input: paths.join('\n'), encoding: 'utf8', maxBuffer: 2 ** 29 })
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
}

const compiler: Oracle = (paths) =>
  paths.map((path) => ({ path, functions: functionsByCompiler(path, readText(path) ?? '') }));

const ORACLES: Record<string, [RegExp, Oracle]> = {
  python: [/\.py$/, program('python3', 'functions.py')],
  go: [/\.go$/, program('go', 'run', 'functions.go')],
  typescript: [/\.ts$/, compiler],
  javascript: [/(?<!\.min)\.js$/, compiler],
};

const [language = '', ...folders] = process.argv.slice(2);
const [pattern, oracle] = ORACLES[language] ?? [];
if (!pattern || !oracle) throw new Error(`Name one of: ${Object.keys(ORACLES).join(', ')}.`);

const reader = await loadReader(language);
let total = 0;
let agreed = 0;
for (const { path, functions } of oracle(folders.flatMap((folder) => filesIn(folder, pattern)))) {
  if (!functions.length) continue;
  const outline = reader.read({ path, text: readText(path) ?? '' });
  const ours = outline.units.map((fn) => ({
    line: outline.lines.lineAt(fn.nameStart),
    endLine: outline.lines.rangeOf(fn)[1],
    ...measure(outline, fn, { recursive: false }).metrics,
  }));
  for (const expected of functions) {
    const onLine = ours.filter(({ line }) => line === expected.line);
    const agrees = onLine.some(
      ({ endLine, params, loc }) =>
        endLine === expected.endLine && params === expected.params && loc === (expected.loc ?? loc),
    );
    total++;
    if (agrees) agreed++;
    else console.log(`${path}: ${JSON.stringify(expected)}, Untangle has ${JSON.stringify(onLine[0])}`);
  }
}
console.log(`${language}: ${agreed} of ${total} functions agree (${((100 * agreed) / total).toFixed(3)}%)`);
