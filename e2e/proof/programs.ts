// Runs small programs before and after each of their exact sketches.
import { readdirSync, readFileSync } from 'node:fs';
import { loadReader } from '../../grammars/load';
import { Analyser } from '../../src/engine/analyser';
import { applyEdits } from '../../src/engine/text/edits';
import { languageOfPath } from '../../src/workspace/intake';
import { outputOf } from './run-program';

export interface Rewritten {
  technique: string;
  after: string;
}

export async function exactRewrites(path: string, text: string): Promise<Rewritten[]> {
  const analyser = new Analyser(loadReader);
  const { functions } = await analyser.update({ path, language: languageOfPath(path)!, text });
  const details = await Promise.all(
    functions.map(({ key }) => analyser.explain({ path, key }, { everySketch: true })),
  );
  const sketches = details.flatMap((detail) => [
    ...detail!.sketches,
    ...detail!.errors.rows.flatMap(({ sketch }) => sketch ?? []),
  ]);
  const forms = await Promise.all(
    functions.map(({ key }) => analyser.simplest({ path, key }, { without: 'all' })),
  );
  const simplest = forms.flatMap((form) =>
    form
      ? {
          technique: `simplest form (${form.steps.map((step) => step.technique)})`,
          edits: form.steps.at(-1)!.edits,
        }
      : [],
  );
  return [...simplest, ...sketches.filter(({ exact }) => exact)].map(({ technique, edits }) => ({
    technique,
    after: applyEdits(text, edits),
  }));
}

/** What went wrong with each rewrite that loses a comment, stops compiling or changes the output. */
export async function faultsOf(file: string, text: string, rewrites: Rewritten[]): Promise<string[]> {
  const comments = [...text.matchAll(/^\s*(?:\/\/|#|\/\*) (.+)/gm)].map(([, comment]) => comment!);
  const expected = await outputOf(file, text);
  const faults: string[] = [];
  for (const [after, technique] of new Map(rewrites.map((one) => [one.after, one.technique]))) {
    const output = await outputOf(file, after).catch((error) => `${error}${error.stdout ?? ''}`);
    if (output !== expected) faults.push(`${technique} gives\n${output.slice(0, 600)}\nfrom\n${after}`);
    else if (!comments.every((comment) => after.includes(comment)))
      faults.push(`${technique} loses a comment`);
  }
  return faults;
}

const FOLDERS = ['cases/', '../../src/engine/techniques/cases/'].map(
  (path) => new URL(path, import.meta.url),
);

export async function provePrograms(wanted: string[]): Promise<void> {
  const programs = FOLDERS.flatMap((folder) => readdirSync(folder).map((file) => ({ folder, file }))).filter(
    ({ file }) => languageOfPath(file) && (!wanted.length || wanted.some((word) => file.includes(word))),
  );
  let tried = 0;
  let broken = 0;
  for (const { folder, file } of programs) {
    const text = readFileSync(new URL(file, folder), 'utf8');
    const rewrites = await exactRewrites(file, text);
    const faults = await faultsOf(file, text, rewrites).catch((error) => [`FAILS AS WRITTEN: ${error}`]);
    console.log(`${file}: ${rewrites.map(({ technique }) => technique).join(', ') || 'no exact sketch'}`);
    for (const fault of faults) console.log(`BROKEN: ${fault}`);
    tried += rewrites.length;
    broken += faults.length;
  }
  console.log(`${programs.length} programs, ${tried} exact sketches, ${broken} broken`);
  if (broken) process.exitCode = 1;
}
