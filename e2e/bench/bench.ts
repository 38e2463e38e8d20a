// npm run bench [-- ROW...]: see docs/performance.md.
import { download, folder, typing } from './browser';
import { memory, report, workers } from './command';
import { edits, keystroke, metrics, scaling } from './engine';
import type { Row } from './row';

const ROWS = new Map<string, Row>(
  Object.entries({ metrics, report, workers, keystroke, typing, download, folder, scaling, edits, memory }),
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
