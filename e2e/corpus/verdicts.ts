// Measures how often the engine agrees with the model-labelled verdicts in cases/verdicts.jsonl.
// Usage: npx tsx e2e/corpus/verdicts.ts [--set NAME] [--misses] FOLDER
// FOLDER holds one folder for each corpus that the labels name.
import { parseArgs } from 'node:util';
import { judge } from '../../src/engine/verdict/classify';
import type { Judgement, Verdict } from '../../src/engine/verdict/model';
import { labelsIn, placeOf, subjectAt, type Label } from './labels';

type Result = Label & { got: Judgement };

const VERDICTS: Verdict[] = ['ESSENTIAL', 'MIXED', 'ACCIDENTAL'];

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

const labels = labelsIn(values.set);
const results: Result[] = [];
for (const label of labels) {
  const subject = await subjectAt(folder, label);
  const got = subject && judge(subject);
  const place = placeOf(label);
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
