// Judges the functions of cases/commits.jsonl before and after their maintainers simplified them.
// Usage: npx tsx e2e/corpus/commits.ts [--set NAME] FOLDER
// FOLDER holds each repository's git directory at OWNER+NAME/repo.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { judge } from '../../src/engine/verdict/classify';
import { rowsOf, subjectIn } from './labels';

interface Commit {
  set: string;
  repo: string;
  commit: string;
  path: string;
  name: string;
  line: number;
  after_line: number;
}

const { values, positionals } = parseArgs({ options: { set: { type: 'string' } }, allowPositionals: true });
const [folder] = positionals;
if (!folder) {
  console.error('Name the folder that holds the repositories.');
  process.exit(2);
}

const results: { set: string; isBefore: boolean; isRight: boolean; confidence: string }[] = [];
for (const row of rowsOf<Commit>('commits', values.set)) {
  const repository = join(folder, row.repo.replace('/', '+'), 'repo');
  for (const isBefore of [true, false]) {
    const revision = `${row.commit}${isBefore ? '^' : ''}:${row.path}`;
    const text = execFileSync('git', ['--git-dir', repository, 'show', revision], { encoding: 'utf8' });
    const subject = await subjectIn(row.path, text, row.name, isBefore ? row.line : row.after_line);
    if (!subject) throw new Error(`No function ${row.name} in ${row.repo} at ${revision}`);
    const { verdict, confidence } = judge(subject);
    results.push({ set: row.set, isBefore, isRight: isBefore !== (verdict === 'ESSENTIAL'), confidence });
  }
}

const tally = (rows: typeof results): string =>
  `${rows.filter(({ isRight }) => isRight).length}/${rows.length}`;
const summaryOf = (rows: typeof results): Record<string, string> => ({
  'before: not essential': tally(rows.filter(({ isBefore }) => isBefore)),
  'after: essential': tally(rows.filter(({ isBefore }) => !isBefore)),
  ...Object.fromEntries(
    ['high', 'medium', 'low'].map((level) => [level, tally(rows.filter((row) => row.confidence === level))]),
  ),
});
const sets = [...new Set(results.map(({ set }) => set))];
console.table(
  Object.fromEntries(sets.map((set) => [set, summaryOf(results.filter((row) => row.set === set))])),
);
