import type { Outline } from '../outline/outline';
import { keyOf, unitWithKey } from '../outline/units';
import type { Project } from '../project/project';
import { subjectOf, type Subject } from '../subject';
import { applyEdits } from '../text/edits';
import { techniquesFor } from './catalogue';
import type { Sketch } from './model';
import { consider } from './sketch';
import type { Technique } from './technique';

/** Ends a pair of techniques that would undo each other. */
const MOST_REWRITES_PER_FUNCTION = 40;

/** A sketch that may be applied with nobody looking: exact, within its brakes, and within its file. */
export function unattendedSketch(subject: Subject, technique: Technique): Sketch | undefined {
  const outcome = consider(subject, technique);
  if (!outcome || !('sketch' in outcome) || outcome.braked || !outcome.sketch.exact) return undefined;
  return outcome.sketch.edits.every(({ path }) => path === subject.outline.path) ? outcome.sketch : undefined;
}

/** The outline after a sketch. Two sketches that are safe alone may clash, so each is made on a fresh one. */
export function applied(outline: Outline, sketch: Sketch): Outline {
  return outline.reader.read({ path: outline.path, text: applyEdits(outline.text, sketch.edits) });
}

/** Applies every exact sketch in every function, new helpers included, until none is left. */
export function rewriteEverything(
  start: Outline,
  project: Project,
  onApply?: (sketch: Sketch) => void,
): Outline {
  let outline = start;
  const done = new Set<string>();
  for (let key = nextKey(outline, done); key !== undefined; key = nextKey(outline, done)) {
    done.add(key);
    for (let count = 0; count < MOST_REWRITES_PER_FUNCTION; count++) {
      const fn = unitWithKey(outline, key);
      const sketch = fn && firstSketch(subjectOf(outline, fn, project));
      if (!sketch) break;
      onApply?.(sketch);
      outline = applied(outline, sketch);
    }
  }
  return outline;
}

function nextKey(outline: Outline, done: Set<string>): string | undefined {
  const fn = outline.units.find((unit) => !done.has(keyOf(outline, unit)));
  return fn && keyOf(outline, fn);
}

function firstSketch(subject: Subject): Sketch | undefined {
  for (const technique of techniquesFor(subject.language)) {
    const sketch = unattendedSketch(subject, technique);
    if (sketch) return sketch;
  }
  return undefined;
}
