// The model-labelled hotspots of cases/verdicts.jsonl, and their code.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadReader } from '../../grammars/load';
import type { Subject } from '../../src/engine/language/subject';
import { subjectOf } from '../../src/engine/metrics/subject';
import { Project } from '../../src/engine/project/project';
import type { Verdict } from '../../src/engine/verdict/model';
import { languageOfPath } from '../../src/workspace/intake';

export interface Label {
  set: string;
  corpus: string;
  file: string;
  name: string;
  line: number;
  verdict: Verdict;
  why: string;
}

/** The rows of a file of cases: those of one set, or all. */
export function rowsOf<Row extends { set: string }>(cases: string, wanted: string | undefined): Row[] {
  return readFileSync(new URL(`cases/${cases}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Row)
    .filter(({ set }) => set === (wanted ?? set));
}

export function labelsIn(wanted: string | undefined): Label[] {
  return rowsOf<Label>('verdicts', wanted);
}

export function placeOf({ corpus, file, line, name }: Label): string {
  return `${corpus}/${file}:${line} ${name}`;
}

/** Undefined when the corpus lacks the function. Another release may have moved it, so the nearest counts. */
export async function subjectAt(
  folder: string,
  { corpus, file, name, line }: Label,
): Promise<Subject | undefined> {
  const path = join(folder, corpus, file);
  return existsSync(path) ? subjectIn(file, readFileSync(path, 'utf8'), name, line) : undefined;
}

export async function subjectIn(
  file: string,
  source: string,
  name: string,
  line: number,
): Promise<Subject | undefined> {
  const language = languageOfPath(file);
  if (!language) return undefined;
  const text = source.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n');
  const outline = (await loadReader(language)).read({ path: file, text });
  const distance = (offset: number): number => Math.abs(outline.lines.lineAt(offset) - line);
  const namesakes = outline.units.filter((unit) => unit.name === name);
  const [fn] = namesakes.sort((a, b) => distance(a.nameStart) - distance(b.nameStart));
  return fn && subjectOf(outline, fn, new Project());
}
