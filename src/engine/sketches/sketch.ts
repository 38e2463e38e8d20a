import type { Metrics } from '../language/figures';
import type { Subject } from '../language/subject';
import type { Refusal, SketchChoice, Technique } from '../language/technique';
import { fingerprintOf } from '../outline/outline';
import { isPartlyParsed } from '../outline/units';
import { findAll } from '../outline/walk';
import { techniquesFor } from '../techniques/catalogue';
import { beyondReach } from '../techniques/reach';
import { runTechnique, type Tried } from '../techniques/run';
import { sumOver } from '../text/collections';
import { fingerprint } from '../text/fingerprint';
import { atLines, counted, listOf, type Prose } from '../text/prose';
import { overlaps } from '../text/span';
import { objectionToResult } from '../verdict/objection';
import type { Declined, Sketch, SketchSet } from './model';
import { confidenceOf, safetyChecks, unsafeZone } from './safety';

const MOST_TECHNIQUES = 3;

/** The only technique that is offered in an unsafe zone. */
const SAFE_ANYWHERE = 'guard-clause';

/** A sketch with what ranks it and what keeps it out of a patch. */
export interface Offer {
  sketch: Sketch;
  gain: number;
  braked: boolean;
  /** The function as it comes out. */
  result: Subject;
}

/** Tries every technique on the function. `every` lifts the cap of three, and keeps what raises the share. */
export function sketchesFor(subject: Subject, every: boolean): SketchSet {
  const redesignNotice = beyondReach(subject);
  if (redesignNotice)
    return { sketches: [], declined: [], redesignNotice, manualReview: unsafeZone(subject) };
  const outcomes = techniquesFor(subject.language)
    .flatMap((technique) => consider(subject, technique) ?? [])
    .map((outcome) => ('sketch' in outcome && !every ? unlessWorse(subject, outcome) : outcome));
  const offers = outcomes.filter((outcome) => 'sketch' in outcome).sort((a, b) => b.gain - a.gain);
  const sketches = offers.map(({ sketch }) => sketch);
  const left = sketches.slice(MOST_TECHNIQUES).map(({ title }) => title.toLowerCase());
  return {
    sketches: every ? sketches : sketches.slice(0, MOST_TECHNIQUES),
    declined: outcomes.filter((outcome) => 'reason' in outcome),
    redesignNotice: left.length
      ? `${counted(sketches.length, 'technique')} apply to \`${subject.fn.name}\`, so it needs a redesign rather than touch-ups. Beyond the best three: ${listOf(left)}.`
      : undefined,
    manualReview: unsafeZone(subject),
  };
}

/** A sketch that takes away sound code and leaves the fault is no answer to the verdict. */
function unlessWorse(subject: Subject, offer: Offer): Offer | Declined {
  const reason = objectionToResult(subject, offer.result);
  const { technique, title, sites } = offer.sketch;
  return reason ? { technique, title, reason, lines: sites } : offer;
}

/** One technique, from proposal to checked sketch. Undefined when it has nothing to say here. */
export function consider(
  subject: Subject,
  technique: Technique,
  choice: SketchChoice = {},
): Offer | Declined | undefined {
  const outcome = runTechnique(subject, technique, choice);
  if (!outcome) return undefined;
  if ('refused' in outcome) return declined(subject, technique, outcome);

  const { sites, brakes } = outcome.rewrite;
  const gain = gainOf(subject, outcome);
  if (gain <= 0 && !choice.lines) return undefined;
  const zone = unsafeZone(subject);
  if (zone && technique.id !== SAFE_ANYWHERE)
    return declined(subject, technique, { refused: `Withheld: ${zone}`, sites });
  return { sketch: sketchOf(subject, outcome), gain, braked: Boolean(brakes?.length), result: outcome.trial };
}

function declined({ outline }: Subject, { id, title }: Technique, { refused, sites }: Refusal): Declined {
  return { technique: id, title, reason: refused, lines: sites?.map((site) => outline.lines.rangeOf(site)) };
}

function combined(parts: readonly Metrics[]): Metrics {
  const sum = (metric: keyof Metrics): number => sumOver(parts, (part) => part[metric]);
  const most = (metric: keyof Metrics): number => Math.max(...parts.map((part) => part[metric]));
  return {
    loc: sum('loc'),
    nesting: most('nesting'),
    params: most('params'),
    cyclomatic: sum('cyclomatic'),
    cognitive: sum('cognitive'),
  };
}

/** How many lines stand at how many levels: a guard clause lowers this even where no metric moves. */
function indentation({ outline, fn }: Subject): number {
  const blocks = findAll(fn.body, 'block').filter((block) => block !== fn.body && block.statements.length);
  return sumOver(blocks, (block) => outline.lines.heightOf(block));
}

function burden({ loc, nesting, params, cyclomatic, cognitive }: Metrics): number {
  return cognitive + nesting + cyclomatic / 4 + loc / 8 + params / 2;
}

/** Such a helper is the function over again under another name, and could be extracted for ever. */
function isNoSimpler(helper: Metrics, original: Metrics): boolean {
  return helper.cognitive >= original.cognitive && helper.loc >= original.loc - 2;
}

function isNearlyAll(helper: Metrics, original: Metrics): boolean {
  return helper.cognitive >= 0.85 * original.cognitive && helper.loc >= 0.7 * original.loc;
}

/** Removing counts in full. Moving into a helper counts a third, and less again if it trips a brake or moves nearly all. */
function gainOf(subject: Subject, { rewrite, trial }: Tried): number {
  if (rewrite.moved && trial.helpers.some(({ metrics }) => isNoSimpler(metrics, subject.metrics))) return 0;
  const before = burden(subject.metrics);
  const removed = before - burden(combined([trial, ...trial.helpers].map(({ metrics }) => metrics)));
  const relieved = before - burden(trial.metrics);
  const measured = trial.helpers.length ? Math.max(removed, 0) / 2 + relieved / 3 : relieved;
  const flattened = trial.helpers.length ? 0 : Math.max(0, indentation(subject) - indentation(trial)) / 8;
  const gain = Math.max(measured, 0) + flattened + (rewrite.gain?.points ?? 0);
  const isWeak =
    rewrite.brakes?.length || trial.helpers.some(({ metrics }) => isNearlyAll(metrics, subject.metrics));
  return gain * (isWeak ? 0.25 : 1) * (rewrite.exact ? 1 : 0.7);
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
    exact: rewrite.exact && isSound && !unread.length,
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
