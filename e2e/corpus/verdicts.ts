// Measures how often the engine agrees with the model-labelled verdicts in cases/verdicts.jsonl.
// Usage: npx tsx e2e/corpus/verdicts.ts [--set NAME] [--misses] FOLDER
// FOLDER holds one folder for each corpus that the labels name.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { loadReader } from '../../grammars/load';
import { judge } from '../../src/engine/classify/classify';
import type { Judgement, Verdict } from '../../src/engine/classify/model';
import { Project } from '../../src/engine/project/project';
import { subjectOf } from '../../src/engine/subject';
import { languageOfPath } from '../../src/workspace/intake';

interface Label {
  set: string;
  corpus: string;
  file: string;
  name: string;
  line: number;
  verdict: Verdict;
  why: string;
}

type Result = Label & { got: Judgement };

const VERDICTS: Verdict[] = ['ESSENTIAL', 'MIXED', 'ACCIDENTAL'];

/** Undefined when the corpus lacks the function. Another release may have moved it, so the nearest counts. */
async function judged(folder: string, { corpus, file, name, line }: Label): Promise<Judgement | undefined> {
  const path = join(folder, corpus, file);
  const language = languageOfPath(file);
  if (!language || !existsSync(path)) return undefined;
  const text = readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
  const outline = (await loadReader(language)).read({ path: file, text });
  const distance = (offset: number): number => Math.abs(outline.lines.lineAt(offset) - line);
  const namesakes = outline.units.filter((unit) => unit.name === name);
  const [fn] = namesakes.sort((a, b) => distance(a.nameStart) - distance(b.nameStart));
  return fn && judge(subjectOf(outline, fn, new Project()));
}

const agrees = ({ verdict, got }: Result): boolean => verdict === got.verdict;
const tally = (results: Result[]): string => `${results.filter(agrees).length}/${results.length}`;

function summaryOf(results: Result[]): Record<string, string | number> {
  const classes = VERDICTS.map((verdict) => results.filter((result) => result.verdict === verdict));
  const recall =
    classes.reduce((sum, rows) => sum + rows.filter(agrees).length / rows.length, 0) / classes.length;
  const opposite = results.filter((row) => !agrees(row) && ![row.verdict, row.got.verdict].includes('MIXED'));
  const confident = (level: string): Result[] => results.filter(({ got }) => got.confidence === level);
  return {
    ...Object.fromEntries(VERDICTS.map((verdict, index) => [verdict, tally(classes[index]!)])),
    'mean recall': `${Math.round(100 * recall)}%`,
    opposite: opposite.length,
    ...Object.fromEntries(['high', 'medium', 'low'].map((level) => [level, tally(confident(level))])),
  };
}

const { values, positionals } = parseArgs({
  options: { set: { type: 'string' }, misses: { type: 'boolean' } },
  allowPositionals: true,
});
const [folder] = positionals;
if (!folder) {
  console.error('Name the folder that holds the corpora.');
  process.exit(2);
}

const labels = readFileSync(new URL('cases/verdicts.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line) as Label)
  .filter(({ set }) => set === (values.set ?? set));
const results: Result[] = [];
for (const label of labels) {
  const got = await judged(folder, label);
  const place = `${label.corpus}/${label.file}:${label.line} ${label.name}`;
  if (!got) console.error(`Not found: ${place}`);
  else results.push({ ...label, got });
  if (values.misses && got && got.verdict !== label.verdict)
    console.log(`${place}: ${got.verdict} (${got.headline}), labelled ${label.verdict} (${label.why})`);
}
const sets = [...new Set(results.map(({ set }) => set))];
console.table(
  Object.fromEntries(sets.map((set) => [set, summaryOf(results.filter((row) => row.set === set))])),
);
process.exitCode = results.length === labels.length ? 0 : 1;
