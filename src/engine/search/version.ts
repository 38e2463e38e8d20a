// A function part of the way to its simplest form, and the steps that lead on from there.
import type { Subject } from '../language/subject';
import {
  isRefusal,
  type Refusal,
  type Rewrite,
  type Technique,
  type SketchChoice,
} from '../language/technique';
import { subjectOf } from '../metrics/subject';
import { remembered } from '../outline/outline';
import { keyOf, TOP_LEVEL, unitWithKey } from '../outline/units';
import { editTowards } from '../rewrite/trial';
import { inOriginalNames } from '../semantics/assumption-lists';
import { isAllowed } from '../semantics/assumptions';
import { isOutside, runTechnique, type Tried } from '../techniques/run';
import { applyEdits } from '../text/edits';

export interface Version {
  subject: Subject;
  /** The function in its whole file, as last read. `subject` is that, or an excerpt that was edited since. */
  whole: Subject;
  /** The helpers that steps have made from this function, as they were made. */
  helpers: readonly Subject[];
  /** What steps have gained that no figure shows. */
  clarity: number;
  /** The step that led here. */
  last?: { from: Version; technique: Technique; rewrite: Rewrite };
}

export function versionOf(subject: Subject): Version {
  return { subject, whole: subject, helpers: [], clarity: 0 };
}

export const fileTextOf = remembered(({ subject, whole }: Version): string =>
  subject === whole ? whole.outline.text : applyEdits(whole.outline.text, [editTowards(whole, subject)]),
);

/** The function with this key in another text of its file. */
export function subjectIn(text: string, key: string, like: Subject): Subject | undefined {
  const { outline, project, mayAssume } = like;
  const read = text === like.file.text ? like.file : outline.reader.read({ path: outline.path, text });
  const fn = key === TOP_LEVEL ? read.root : unitWithKey(read, key);
  return fn && { ...subjectOf(read, fn, project), mayAssume };
}

function inFile({ whole }: Version, text: string): Subject | undefined {
  return subjectIn(text, whole.fn.parent ? keyOf(whole.outline, whole.fn) : TOP_LEVEL, whole);
}

/** The version after a technique, if that gives complete code which needs nobody's eye. */
export function stepFrom(from: Version, technique: Technique, choice?: SketchChoice): Version | undefined {
  let tried = usable(runTechnique(from.subject, technique, choice));
  if (!tried) return undefined;
  const { fn } = from.subject;
  const staysInside =
    tried.rewrite.edits.every((edit) => !isOutside(from.subject, edit)) && !tried.trial.helpers.length;
  let { whole } = from;
  let subject: Subject | undefined = tried.trial;
  if (!staysInside || !fn.parent) {
    // An excerpt has lost the places where imports, tables and helpers go.
    const start = from.subject === whole ? whole : inFile(from, fileTextOf(from));
    tried = start && usable(runTechnique(start, technique, choice));
    subject = start && tried && inFile(from, applyEdits(start.outline.text, tried.rewrite.edits));
    if (!tried || !subject) return undefined;
    whole = subject;
  }
  const { trial } = tried;
  const standsFor = new Map(pathTo(from).flatMap(({ last }) => last?.rewrite.standsFor ?? []));
  const assumes = tried.rewrite.assumes?.map((assumption) => inOriginalNames(assumption, standsFor));
  if (!isAllowed(subject, assumes)) return undefined;
  const rewrite = { ...tried.rewrite, assumes };
  return {
    subject,
    whole,
    helpers: [...from.helpers, ...trial.helpers],
    clarity: from.clarity + (rewrite.gain?.points ?? 0),
    last: { from, technique, rewrite },
  };
}

function usable(outcome: Tried | Refusal | undefined): Tried | undefined {
  if (!outcome || isRefusal(outcome)) return undefined;
  const { exact, brakes, elsewhere } = outcome.rewrite;
  return exact && !brakes?.length && !elsewhere?.length ? outcome : undefined;
}

/** The versions that lead up to this one, in order, without the first. */
export function pathTo(end: Version): Version[] {
  const path: Version[] = [];
  for (let version = end; version.last; version = version.last.from) path.unshift(version);
  return path;
}
