// Runs a seeded sample of functions without their dependencies: how many of their lines are reached, and how many
// one-token slips are caught? A slip that changes nothing counts as missed.
// Usage: node scripts/with-vite.js e2e/corpus/coverage.ts [--count 500] [--seed 1] [--effort 1] [--log FILE] FOLDER...
import { appendFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { interpretersInNode } from '../../src/cli/compare';
import { Analyser } from '../../src/engine/analyser';
import { Dice } from '../../src/engine/compare/inputs/dice';
import type { FunctionNode } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { tokensIn } from '../../src/engine/outline/tokens';
import { keyOf } from '../../src/engine/outline/units';
import { ancestors, nodeAt, unitAround } from '../../src/engine/outline/walk';
import { applyEdits, type Edit } from '../../src/engine/text/edits';
import { totalLength, type SourceFile } from '../../src/engine/text/source';
import { detailOf, loadThriftyReader, resultsIn, runnableFiles } from './runnable';

interface Result {
  name: string;
  coverage: number;
  isCaught: boolean;
  slip: string;
  unreached?: number[];
  detail?: string;
}

const LONGEST_FILE = 40_000;
const SHORTEST_FUNCTION = 5;
const TARGET = 0.8;
const SWAPS = [
  ['<', '<='],
  ['>', '>='],
  ['==', '!='],
  ['===', '!=='],
  ['and', 'or'],
  ['&&', '||'],
  ['+', '-'],
  ['+=', '-='],
  ['True', 'False'],
  ['true', 'false'],
  ['break', 'continue'],
] as const;
const SLIPS = new Map<string, string>([
  ...SWAPS,
  ...SWAPS.map(([a, b]) => [b, a] as const),
  ['not', ''],
  ['!', ''],
  ['is', 'is not'],
]);

const { values, positionals } = parseArgs({
  options: {
    count: { type: 'string', default: '500' },
    seed: { type: 'string', default: '1' },
    effort: { type: 'string', default: '1' },
    log: { type: 'string' },
  },
  allowPositionals: true,
});
const effort = Number(values.effort);
const dice = new Dice(Number(values.seed));
const [analyser, interpreters] = [new Analyser(loadThriftyReader), interpretersInNode()];

/** What is thrown is left alone, since a message is no behaviour. So is a slip that would not parse. */
function slipsIn(outline: Outline, fn: FunctionNode): Edit[] {
  return tokensIn(outline, fn.body).flatMap((token) => {
    const word = textOf(outline, token);
    const text = /^\d{1,6}$/.test(word) ? String(Number(word) + 1) : SLIPS.get(word);
    if (
      text === undefined ||
      (word === 'is' && /^\s+not\b/.test(outline.text.slice(token.end, token.end + 9)))
    )
      return [];
    const node = nodeAt(fn, token);
    const around = [node, ...ancestors(node)];
    const isThrown = around.some((each) => each.kind === 'exit' && each.form === 'throw');
    const needsLoop = word === 'break' && !around.some(({ kind }) => kind === 'loop');
    return isThrown || needsLoop || unitAround(node) !== fn
      ? []
      : { start: token.start, end: token.end, text };
  });
}

async function measure(file: SourceFile, key: string, slip: Edit): Promise<Omit<Result, 'name'>> {
  const samples = await analyser.samples(file, key, interpreters, effort);
  const after = { ...file, text: applyEdits(file.text, [slip]) };
  const [compared] = (
    await analyser.compare({ before: file, after, key, effort, skipsShrinking: true }, interpreters)
  ).functions;
  const line = file.text.slice(0, slip.start).split('\n').length;
  return {
    coverage: 'reason' in samples ? 0 : 1 - samples.unreached.length / Math.max(1, samples.lines.length),
    unreached: 'reason' in samples ? undefined : samples.unreached,
    isCaught: compared?.behaviour === 'different',
    slip: `line ${line}: ${file.text.slice(slip.start, slip.end)} to ${slip.text || 'nothing'}`,
    detail: compared && detailOf(compared),
  };
}

/** A file by its length, and then one of its functions, so that only the chosen files need be read. */
async function* choices(): AsyncGenerator<{ file: SourceFile; key: string; slip: Edit }> {
  const files = runnableFiles(positionals, LONGEST_FILE);
  const [length, taken] = [totalLength(files), new Set<string>()];
  for (let draw = 0; draw < Number(values.count) * 20 && length > 0; draw++) {
    let offset = dice.below(length);
    const file = files.find(({ text }) => (offset -= text.length) < 0)!;
    const outline = (await loadThriftyReader(file.language)).read(file);
    const fn = dice.pick(
      outline.units.filter(
        (unit) => unit.parent && textOf(outline, unit).split('\n').length >= SHORTEST_FUNCTION,
      ),
    );
    const slips = fn ? slipsIn(outline, fn) : [];
    if (slips.length === 0 || taken.has(file.path + fn.start)) continue;
    taken.add(file.path + fn.start);
    yield { file, key: keyOf(outline, fn), slip: dice.pick(slips) };
  }
}

const failed = (error: unknown): Omit<Result, 'name'> => ({
  coverage: 0,
  isCaught: false,
  slip: '',
  detail: String((error as Error).stack),
});
const results = resultsIn<Result>(values.log);
for await (const { file, key, slip } of choices()) {
  const name = `${file.path}:${key}`;
  if (results.length >= Number(values.count)) break;
  if (results.some((result) => result.name === name)) continue;
  results.push({ name, ...(await measure(file, key, slip).catch(failed)) });
  if (values.log) appendFileSync(values.log, `${JSON.stringify(results.at(-1))}\n`);
}

const median = results.map(({ coverage }) => coverage).sort((a, b) => a - b)[results.length >> 1] ?? 0;
const caught = results.filter(({ isCaught }) => isCaught).length / results.length;
console.log(
  `${results.length} functions: median line coverage ${(median * 100).toFixed(1)}%, ${(caught * 100).toFixed(1)}% of slips caught`,
);
process.exit(median >= TARGET && caught >= TARGET ? 0 : 1);
