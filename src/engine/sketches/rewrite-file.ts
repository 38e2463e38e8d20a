import type { Subject } from '../language/subject';
import type { Technique } from '../language/technique';
import { subjectOf } from '../metrics/subject';
import type { Outline } from '../outline/outline';
import { keyOf } from '../outline/units';
import type { Project } from '../project/project';
import { techniquesFor } from '../techniques/catalogue';
import { mostSteps } from '../techniques/reach';
import { applyEdits, type Edit } from '../text/edits';
import type { Prose } from '../text/prose';
import { Batch } from './batch';
import type { Sketch } from './model';
import { consider } from './sketch';

export interface RewriteOptions {
  /** Every exact sketch, and not only the hotspots' plans. */
  all: boolean;
  /** The simplest forms of the hotspots, or with `all` of every function. */
  simplest?: boolean;
  onApply?: (step: { technique: string }) => void;
}

export interface RewrittenFile {
  text: string;
  /** What it declares that it did not before. */
  newNames: string[];
  /** What its simplest forms rest on, by function. */
  assumes?: { name: string; assumption: Prose }[];
}

/** Ends a pair of techniques that would undo each other. */
const MOST_REWRITES_PER_FUNCTION = 40;

/** A sketch that may be applied with nobody looking: exact, within its brakes, and within its file. */
export function unattendedSketch(subject: Subject, technique: Technique): Sketch | undefined {
  const outcome = consider(subject, technique);
  if (!outcome || !('sketch' in outcome) || outcome.braked || !outcome.sketch.exact) return undefined;
  return outcome.sketch.edits.every(({ path }) => path === subject.outline.path) ? outcome.sketch : undefined;
}

/** The outline after a sketch or a batch. Two sketches that are safe alone may clash, so the next is made on this. */
export function applied(outline: Outline, { edits }: { edits: Edit[] }): Outline {
  return outline.reader.read({ path: outline.path, text: applyEdits(outline.text, edits) });
}

/** Applies every exact sketch in every function, new helpers included, until none is left. */
export function rewriteEverything(
  start: Outline,
  project: Project,
  onApply?: (sketch: Sketch) => void,
): Outline {
  const stepsLeft = new Map<string, number>();
  let outline = start;
  // Each helper gets steps of its own, so only a bound on the whole file makes sure of an end.
  for (let left = MOST_REWRITES_PER_FUNCTION * start.units.length; left > 0;) {
    const batch = nextBatch(outline, project, stepsLeft);
    if (!batch.sketches.length) break;
    for (const sketch of batch.sketches) onApply?.(sketch);
    left -= batch.sketches.length;
    outline = applied(outline, batch);
  }
  return outline;
}

/** The next sketch of each unfinished function, up to the first that has to wait for a fresh outline. */
function nextBatch(outline: Outline, project: Project, stepsLeft: Map<string, number>): Batch {
  const batch = new Batch();
  for (const fn of outline.units) {
    const key = keyOf(outline, fn);
    if (stepsLeft.get(key) === 0) continue;
    const subject = subjectOf(outline, fn, project);
    const sketch = firstSketch(subject);
    if (sketch && !batch.admit(subject, sketch)) break;
    const left = stepsLeft.get(key) ?? Math.min(MOST_REWRITES_PER_FUNCTION, mostSteps(subject));
    stepsLeft.set(key, sketch ? left - 1 : 0);
  }
  return batch;
}

function firstSketch(subject: Subject): Sketch | undefined {
  for (const technique of techniquesFor(subject.language)) {
    const sketch = unattendedSketch(subject, technique);
    if (sketch) return sketch;
  }
  return undefined;
}
