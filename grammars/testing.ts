// Helpers for tests that read code with the real grammars.
import type { Subject } from '../src/engine/language/subject';
import type { SketchChoice, Technique } from '../src/engine/language/technique';
import { subjectOf } from '../src/engine/metrics/subject';
import type { Outline } from '../src/engine/outline/outline';
import { TOP_LEVEL } from '../src/engine/outline/units';
import { factsOf } from '../src/engine/patterns/file-facts';
import { Project } from '../src/engine/project/project';
import type { Sketch } from '../src/engine/sketches/model';
import { consider } from '../src/engine/sketches/sketch';
import { runTechnique } from '../src/engine/techniques/run';
import { applyEdits } from '../src/engine/text/edits';
import { LANGUAGES } from './index';
import { loadReader } from './load';

/** Takes the common indentation and the first line break off a template literal. */
export function dedent(text: string): string {
  const lines = text.replace(/^\n/, '').trimEnd().split('\n');
  const margin = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/[^ ]/)));
  return `${lines.map((line) => line.slice(margin)).join('\n')}\n`;
}

export async function outlineFor(language: string, text: string): Promise<Outline> {
  const extension = LANGUAGES.find(({ id }) => id === language)?.extensions[0] ?? 'txt';
  return (await loadReader(language)).read({ path: `sample.${extension}`, text });
}

/** The function called `name`; else the one called `subject`, else the first. */
export async function subjectFor(language: string, text: string, name = 'subject'): Promise<Subject> {
  const outline = await outlineFor(language, text);
  const project = new Project();
  project.addReader(language, outline.reader);
  project.set({ path: outline.path, language, text }, factsOf(outline, []), outline);
  const fn =
    name === TOP_LEVEL
      ? outline.root
      : (outline.units.find((unit) => unit.name === name) ?? outline.units[0]);
  if (!fn) throw new Error('The sample has no function.');
  return subjectOf(outline, fn, project);
}

/** What a technique makes of a sample: the whole text after it, or why it declined, or neither. */
export async function rewriteWith(
  technique: Technique,
  language: string,
  text: string,
  choice: SketchChoice = {},
  name?: string,
): Promise<{ after?: string; sketch?: Sketch; declined?: string }> {
  const outcome = consider(await subjectFor(language, text, name), technique, choice);
  if (!outcome) return {};
  if (!('sketch' in outcome)) return { declined: outcome.reason };
  return { after: applyEdits(text, outcome.sketch.edits), sketch: outcome.sketch };
}

/** What a technique makes of a sample when it is free to assume, as it is in the simplest form. */
export async function idiomaticWith(
  technique: Technique,
  language: string,
  text: string,
): Promise<{ after?: string; assumes?: string[] }> {
  const outcome = runTechnique(await subjectFor(language, text), technique);
  if (!outcome || !('rewrite' in outcome)) return {};
  return { after: applyEdits(text, outcome.rewrite.edits), assumes: outcome.rewrite.assumes ?? [] };
}
