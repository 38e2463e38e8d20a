import { diffArrays } from 'diff';
import type { Subject } from '../language/subject';
import {
  isRefusal,
  type Refusal,
  type Rewrite,
  type SketchChoice,
  type Technique,
} from '../language/technique';
import { remembered, textOf } from '../outline/outline';
import { editTowards, tryEdits, type Trial } from '../rewrite/trial';
import { isAllowed } from '../semantics/assumptions';
import { sumOver } from '../text/collections';
import type { Edit } from '../text/edits';
import { atLines } from '../text/prose';
import type { Span } from '../text/span';
import { beyondReach, mostSteps } from './reach';

/** A rewrite that parses, with the function as it comes out. */
export interface Tried {
  technique: Technique;
  rewrite: Rewrite;
  trial: Trial;
  /** How many steps it took. */
  steps: number;
}

/** Runs a technique over all its sites on a copy. A rewrite that does not parse is dropped. */
export function runTechnique(
  subject: Subject,
  technique: Technique,
  choice: SketchChoice = {},
): Tried | Refusal | undefined {
  return Object.keys(choice).length ? run(subject, technique, choice) : usualRuns(subject)(technique);
}

/** A verdict tries some of the techniques that the sketches do. */
const usualRuns = remembered((subject: Subject) =>
  remembered((technique: Technique) => run(subject, technique, {})),
);

function run(subject: Subject, technique: Technique, choice: SketchChoice): Tried | Refusal | undefined {
  const reason = beyondReach(subject);
  if (reason) return { reason };
  const rewrite = technique.propose(subject, choice);
  if (!rewrite || isRefusal(rewrite)) return rewrite;
  const trial = isAllowed(subject, rewrite.assumes) ? tryEdits(subject, rewrite.edits) : undefined;
  if (!trial) return undefined;
  const first = { technique, rewrite, trial, steps: 1 };
  return technique.runs === 'repeated' ? repeat(subject, first, choice) : first;
}

/** Whether an edit adds above or below the function, as an import, a table or a helper does. */
export function isOutside({ fn }: Subject, edit: Edit): boolean {
  return (
    fn.parent !== undefined &&
    (edit.end <= fn.extent.start || (edit.start >= fn.extent.end && edit.text.includes('\n\n')))
  );
}

function repeat(subject: Subject, first: Tried, choice: SketchChoice): Tried {
  const { technique } = first;
  const rewrites = [first.rewrite];
  const sites = [...first.rewrite.sites];
  let { trial } = first;
  const most = mostSteps(subject);
  while (rewrites.length < most) {
    const next = technique.propose(trial, choice);
    // A draft step would turn what is exact so far into a draft.
    if (!next || isRefusal(next) || (first.rewrite.exact && !next.exact)) break;
    // Later steps see a mere excerpt of the file, so only the first may add to it.
    if (next.edits.some((edit) => isOutside(trial, edit)) || !isAllowed(trial, next.assumes)) break;
    const further = tryEdits(trial, next.edits);
    if (!further) break;
    rewrites.push(next);
    sites.push(...tracedBack(subject, trial, next.sites));
    trial = further;
  }
  const rewrite: Rewrite = {
    ...first.rewrite,
    edits:
      rewrites.length === 1
        ? first.rewrite.edits
        : [...first.rewrite.edits.filter((edit) => isOutside(subject, edit)), editTowards(subject, trial)],
    sites,
    summary: first.rewrite.summary + furtherPlaces(subject, sites),
    assumes: [...new Set(rewrites.flatMap(({ assumes }) => assumes ?? []))],
    standsFor: rewrites.flatMap(({ standsFor }) => standsFor ?? []),
    gain: first.rewrite.gain && {
      ...first.rewrite.gain,
      points: sumOver(rewrites, ({ gain }) => gain?.points ?? 0),
    },
    todo: [...new Set(rewrites.flatMap(({ todo }) => todo ?? []))],
    warnings: [...new Set(rewrites.flatMap(({ warnings }) => warnings ?? []))],
  };
  return { technique, rewrite, trial, steps: rewrites.length };
}

/** Where spans of a trial copy were in the original, found by the lines that have only moved sideways. */
export function tracedBack(original: Subject, copy: Subject, spans: Span[]): Span[] {
  const linesOf = ({ outline, fn }: Subject): string[] =>
    textOf(outline, fn.extent)
      .split('\n')
      .map((line) => line.trim());
  const { lines } = original.outline;
  const [top, bottom] = lines.rangeOf(original.fn.extent);
  const origins = originsOf(linesOf(original), linesOf(copy)).map((index) => top + index);
  const offset = copy.outline.lines.lineAt(copy.fn.extent.start);
  return spans.map((span) => {
    const [first = top, last = bottom] = copy.outline.lines.rangeOf(span).map((at) => origins[at - offset]);
    return { start: lines.startOf(first), end: lines.endOf(Math.max(first, last)) };
  });
}

/** For each line of `after`, its index in `before`; a new line gets the place after the last that was kept. */
function originsOf(before: string[], after: string[]): number[] {
  const origins: number[] = [];
  let [next, afterKept] = [0, 0];
  for (const { added, removed, value } of diffArrays(before, after)) {
    if (!removed) origins.push(...value.map((_, index) => (added ? afterKept : next + index)));
    if (!added) next += value.length;
    if (!added && !removed) afterKept = next;
  }
  return origins;
}

function furtherPlaces({ outline }: Subject, sites: Span[]): string {
  const [first, ...lines] = sites.map(({ start }) => outline.lines.lineAt(start));
  const others = lines.filter((line) => line !== first);
  return others.length ? ` The same goes for ${atLines(others)}.` : '';
}
