import type { Subject } from '../language/subject';
import { isRefusal, type Refusal, type SketchChoice, type Technique } from '../language/technique';
import { fingerprintOf } from '../outline/outline';
import { isPartlyParsed } from '../outline/units';
import { techniquesFor } from '../techniques/catalogue';
import { beyondReach } from '../techniques/reach';
import { runTechnique, type Tried } from '../techniques/run';
import { fingerprint } from '../text/fingerprint';
import { atLines, counted, listOf, type Prose } from '../text/prose';
import { overlaps } from '../text/span';
import { combined, gainOf } from './gain';
import type { Declined, Sketch, SketchSet } from './model';
import { confidenceOf, safetyChecks, unsafeZone } from './safety';

const MOST_TECHNIQUES = 3;

/** A sketch with what ranks it and what keeps it out of a patch. */
export interface Offer {
  sketch: Sketch;
  gain: number;
  braked: boolean;
}

/** Tries every technique on the function. `every` lifts the cap of three; `isEssential` puts only tidy-ups first. */
export function sketchesFor(subject: Subject, every: boolean, isEssential = false): SketchSet {
  const manualReview = unsafeZone(subject);
  const redesignNotice = beyondReach(subject);
  if (redesignNotice) return { sketches: [], further: [], declined: [], redesignNotice, manualReview };
  const techniques = techniquesFor(subject.language);
  const outcomes = techniques.flatMap((technique) => consider(subject, technique) ?? []);
  const offers = outcomes.filter((outcome) => 'sketch' in outcome).sort((a, b) => b.gain - a.gain);
  const all = offers.map(({ sketch }) => sketch);
  const isTidyUp = ({ technique, helpers, todo }: Sketch): boolean => {
    const stage = techniques.find(({ id }) => id === technique)?.stage;
    return stage === 'types' || (!helpers.length && !todo.length && stage !== 'name' && stage !== 'open');
  };
  const sketches = every ? all : all.filter((one) => !isEssential || isTidyUp(one)).slice(0, MOST_TECHNIQUES);
  const left = isEssential ? [] : all.slice(MOST_TECHNIQUES).map(({ title }) => title.toLowerCase());
  return {
    sketches,
    further: all.filter((sketch) => !sketches.includes(sketch)),
    declined: outcomes.filter((outcome) => 'reason' in outcome),
    redesignNotice: left.length
      ? `${counted(all.length, 'technique')} apply to \`${subject.fn.name}\`, so it needs a redesign rather than touch-ups. Beyond the best three: ${listOf(left)}.`
      : undefined,
    manualReview,
  };
}

/** One technique, from proposal to checked sketch. Undefined when it has nothing to say here. */
export function consider(
  subject: Subject,
  technique: Technique,
  choice: SketchChoice = {},
): Offer | Declined | undefined {
  const outcome = exactIfPossible(subject, technique, choice);
  if (!outcome) return undefined;
  if (isRefusal(outcome)) return declined(subject, technique, outcome);

  const { sites, brakes } = outcome.rewrite;
  const gain = gainOf(subject, outcome);
  if (gain <= 0 && !choice.lines) return undefined;
  const zone = unsafeZone(subject);
  if (zone && !technique.isSafeAnywhere)
    return declined(subject, technique, { reason: `Withheld: ${zone}`, sites });
  return { sketch: sketchOf(subject, outcome), gain, braked: Boolean(brakes?.length) };
}

/** A sketch that needs no assumption is offered before one that does more with some. */
function exactIfPossible(
  subject: Subject,
  technique: Technique,
  choice: SketchChoice,
): Tried | Refusal | undefined {
  const outcome = runTechnique(subject, technique, choice);
  if (!outcome || isRefusal(outcome) || !outcome.rewrite.assumes?.length) return outcome;
  const exact = runTechnique({ ...subject, mayAssume: () => false }, technique, choice);
  if (!exact || isRefusal(exact) || !exact.rewrite.exact || gainOf(subject, exact) <= 0) return outcome;
  return exact.rewrite.brakes?.length && !outcome.rewrite.brakes?.length ? outcome : exact;
}

function declined({ outline }: Subject, { id, title }: Technique, { reason, sites }: Refusal): Declined {
  return { technique: id, title, reason, lines: sites?.map((site) => outline.lines.rangeOf(site)) };
}

/** What the parser saw only as a stand-in may be disturbed by any change to its function. */
function unreadSyntaxIn({ outline, fn }: Subject): Prose[] {
  const lines = outline.unread
    .filter((span) => overlaps(span, fn.extent))
    .map(({ start }) => outline.lines.lineAt(start));
  return lines.length
    ? [`Check the result against ${atLines(lines)}, whose syntax is only partly understood.`]
    : [];
}

export function isFullyRead(subject: Subject): boolean {
  return !isPartlyParsed(subject.outline, subject.fn) && !unreadSyntaxIn(subject).length;
}

/** Also for rewrites from outside the catalogue, such as the error hierarchy's. */
export function sketchOf(
  subject: Subject,
  tried: Pick<Tried, 'rewrite' | 'trial'> & { technique: Pick<Technique, 'id' | 'title' | 'confidence'> },
): Sketch {
  const { outline, fn, project } = subject;
  const { technique, rewrite, trial } = tried;
  const elsewhere = rewrite.elsewhere ?? [];
  const otherTexts = elsewhere.map(({ path }) => [path, fingerprint(project.sources.get(path)?.text ?? '')]);
  const helpers = trial.helpers.map((helper) => ({ name: helper.fn.name, metrics: helper.metrics }));
  const safety = safetyChecks(subject, rewrite);
  const isSound = !isPartlyParsed(outline, fn);
  const unread = unreadSyntaxIn(subject);
  return {
    technique: technique.id,
    title: technique.title,
    summary: rewrite.summary,
    confidence: confidenceOf(subject, technique.confidence),
    exact: rewrite.exact && !rewrite.assumes?.length && isFullyRead(subject),
    assumes: rewrite.assumes ?? [],
    edits: [
      ...rewrite.edits.map(({ start, end, text }) => ({ path: outline.path, start, end, text })),
      ...elsewhere,
    ],
    madeFor: Object.fromEntries([[outline.path, fingerprintOf(outline)], ...otherTexts]),
    sites: rewrite.sites.map((site) => outline.lines.rangeOf(site)),
    before: subject.metrics,
    after: trial.metrics,
    helpers,
    afterWithHelpers: combined([trial.metrics, ...helpers.map(({ metrics }) => metrics)]),
    warnings: [
      ...(rewrite.warnings ?? []),
      ...safety.filter(({ outcome }) => outcome === 'warning').map(({ text }) => text),
    ],
    todo: [
      ...(isSound ? [] : [`Mend the syntax error in \`${fn.name}\` first.`]),
      ...unread,
      ...(rewrite.todo ?? []),
    ],
    safety,
    cuts: rewrite.cuts,
  };
}
