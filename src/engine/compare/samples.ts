// Inputs that between them reach each branch of a function, with today's results.
import { languageOf } from '../language/language';
import type { Outline } from '../outline/outline';
import { unitWithKey } from '../outline/units';
import { code, type Prose } from '../text/prose';
import type { SourceFile } from '../text/source';
import { load } from './compare';
import { linesIn } from './coverage';
import { Maker, type Made } from './inputs/maker';
import type { Interpreters, Run } from './interpreter';
import { isStopped, misfitOf } from './judge';
import type { Sample, Samples } from './model';
import { Search } from './search';
import { shapesOf } from './shapes/infer';
import { LIMITS } from './trials';

const BATCH = 10;
const PATIENCE = { whenAllReached: 60, otherwise: 400, most: 1_500 };
const COST_OF_STOP = 15;

export async function samples(
  outline: Outline,
  file: SourceFile,
  key: string,
  interpreters: Interpreters,
  effort: number,
): Promise<Samples | { reason: Prose }> {
  const fn = unitWithKey(outline, key);
  if (!fn) return { reason: `There is no function ${code(key)}.` };
  const facet = await languageOf(outline).running?.();
  const interpreter = facet && (await interpreters(file.language));
  if (!facet || !interpreter) return { reason: 'This language is read, and not run.' };
  const target = await load(interpreter, file, fn);
  if ('reason' in target) return target;
  const search = new Search(new Maker(shapesOf([{ outline, fn }], facet)));
  const lines = linesIn(outline, fn, target.lines);
  const unreached = new Set(lines);
  const found: Sample[] = [];
  try {
    for (
      let spent = 0;
      spent < PATIENCE.most * effort &&
      search.idle < PATIENCE[unreached.size > 0 ? 'otherwise' : 'whenAllReached'] * effort;
      spent += BATCH
    ) {
      const batch = Array.from({ length: BATCH }, () => search.next());
      for (const [index, run] of (
        await target.run(
          batch.map(({ input }) => input),
          LIMITS,
        )
      ).entries()) {
        const made = batch[index] as Made;
        search.learn(made, [run]);
        if (isStopped(run)) spent += COST_OF_STOP;
        if (isStopped(run) || misfitOf(run, facet)) continue;
        found.push({ input: made.input, run });
        for (const line of run.lines) unreached.delete(line);
      }
    }
  } finally {
    await target.close();
  }
  return { samples: fewest(found), lines, unreached: [...unreached] };
}

/** The smallest input for each line and branch. */
function fewest(found: Sample[]): Sample[] {
  const marksOf = ({ lines, branches }: Run): string[] => [
    ...lines.map((line) => `line ${line}`),
    ...branches.map(String),
  ];
  const sized = found.map((sample) => ({
    sample,
    size: JSON.stringify(sample.input).length * (sample.input.times ?? 1),
  }));
  const seen = new Set<string>();
  return sized
    .sort((a, b) => a.size - b.size)
    .map(({ sample }) => sample)
    .filter(({ run }) => {
      const known = seen.size;
      for (const mark of ['called', ...marksOf(run)]) seen.add(mark);
      return seen.size > known;
    });
}
