// Applies each sketch of the labelled hotspots to its file, and checks that none raises the accidental share.
// Usage: npx tsx e2e/corpus/shares.ts [--set NAME] FOLDER
// FOLDER holds one folder for each corpus that the labels name.
import { parseArgs } from 'node:util';
import type { Subject } from '../../src/engine/language/subject';
import { subjectOf } from '../../src/engine/metrics/subject';
import { keyOf, unitWithKey } from '../../src/engine/outline/units';
import type { Sketch } from '../../src/engine/sketches/model';
import { sketchesFor } from '../../src/engine/sketches/sketch';
import { applyEdits } from '../../src/engine/text/edits';
import { judge } from '../../src/engine/verdict/classify';
import { labelsIn, placeOf, subjectAt } from './labels';

/** The whole file is read again, so that the figure does not rest on the engine's own trial copy. */
function shareAfter({ outline, fn, project }: Subject, { edits }: Sketch): number {
  const revised = outline.reader.read({ path: outline.path, text: applyEdits(outline.text, edits) });
  const unit = unitWithKey(revised, keyOf(outline, fn));
  if (!unit) throw new Error(`A sketch lost ${fn.name} in ${outline.path}.`);
  return judge(subjectOf(revised, unit, project)).accidentalShare;
}

const { values, positionals } = parseArgs({ options: { set: { type: 'string' } }, allowPositionals: true });
const [folder] = positionals;
if (!folder) {
  console.error('Name the folder that holds the corpora.');
  process.exit(2);
}

const tally = { functions: 0, offered: 0, raised: 0, withheld: 0, 'left with no sketch': 0, 'not found': 0 };
for (const label of labelsIn(values.set)) {
  const subject = await subjectAt(folder, label);
  const before = subject && judge(subject);
  if (!subject) tally['not found']++;
  if (!subject || !before || before.verdict === 'ESSENTIAL') continue;
  const { sketches, declined } = sketchesFor(subject, false);
  const withheld = declined.filter(({ reason }) => reason.includes('raise the accidental share'));
  const raised = sketches.filter((sketch) => shareAfter(subject, sketch) > before.accidentalShare + 1e-9);
  for (const { technique } of raised) console.log(`RAISED ${placeOf(label)}: ${technique}`);
  for (const { technique, reason } of withheld) console.log(`${placeOf(label)}: ${technique}. ${reason}`);
  tally.functions++;
  tally.offered += sketches.length;
  tally.raised += raised.length;
  tally.withheld += withheld.length;
  if (withheld.length && !sketches.length) tally['left with no sketch']++;
}
console.table(tally);
process.exitCode = tally.raised || tally['not found'] ? 1 : 0;
