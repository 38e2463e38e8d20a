import type { Refusal, Technique } from '../../language/technique';
import { candidatesIn } from '../../rewrite/extraction/candidates';
import { describe, Extractor, isSound, type Extraction } from '../../rewrite/extraction/extract';
import { runOnLines } from '../../rewrite/extraction/selection';
import { spanOfRun } from '../../semantics/run-flow';
import { atRange } from '../../text/prose';
import type { Span } from '../../text/span';

export const extractFunction: Technique<'extract-function'> = {
  id: 'extract-function',
  title: 'Extract a function',
  confidence: 'flag-for-review',
  explanation:
    'A run of statements with one job, few inputs and one output becomes a function with a name. The reader of the original then takes in one line, and opens the helper only to learn how.',
  notWhen:
    'The statements leave in several ways, or hold a `defer`, a `yield` or a lock that would end sooner. A helper whose signature is nearly as long as its body hides nothing.',
  example: {
    language: 'python',
    before: `def payslip(name, shifts):
    title = name.strip().upper()
    print(title)

    # Add up the paid hours.
    paid = 0
    for hours in shifts:
        if hours > 8:
            paid += 8 + (hours - 8) * 2
        elif hours > 0:
            paid += max(hours, 3)
    paid = round(paid)

    print(paid)
    return title, paid
`,
    after: `def payslip(name, shifts):
    title = name.strip().upper()
    print(title)

    paid = _add_up_paid_hours(shifts)

    print(paid)
    return title, paid


# Add up the paid hours.
def _add_up_paid_hours(shifts):
    paid = 0
    for hours in shifts:
        if hours > 8:
            paid += 8 + (hours - 8) * 2
        elif hours > 0:
            paid += max(hours, 3)
    paid = round(paid)
    return paid
`,
  },
  runs: 'once',
  stage: 'extract',

  propose(subject, choice) {
    const { extraction: facet } = subject.language;
    if (!facet || (!subject.fn.parent && !choice.lines)) return undefined;
    const extractor = new Extractor(subject, facet, choice);
    const { best, refusal } = rankedCuts(extractor);
    const selected = choice.lines && runOnLines(subject, choice.lines);
    const chosen = selected && ('reason' in selected ? selected : extractor.weigh(selected, true));
    const extraction = chosen ?? best[0] ?? refusal;
    if (!extraction || 'reason' in extraction) return extraction;

    const rewrite = extractor.rewrite([extraction], (helpers) => helpers.map(describe).join(' '));
    if ('reason' in rewrite) return rewrite;
    return { ...rewrite, cuts: best.map(({ helper }) => subject.outline.lines.rangeOf(helper.flow)) };
  },
};

const MOST_CUTS = 5;
/** Weighing a cut costs its size, so a function of any length gets this many and no more. */
const MOST_WEIGHED = 40;
/** A cut that is exact and within its brakes leads, unless another is this many times better. */
const SOUND_BONUS = 12;

function rankedCuts(extractor: Extractor): { best: Extraction[]; refusal: Refusal | undefined } {
  const { lines } = extractor.subject.outline;
  const scored: { extraction: Extraction; score: number }[] = [];
  let refusal: Refusal | undefined;
  for (const { run, worth } of candidatesIn(extractor.subject).slice(0, MOST_WEIGHED)) {
    if (scored.filter(({ score }) => score >= worth * SOUND_BONUS).length >= MOST_CUTS) break;
    const extraction = unlessTooWide(extractor.weigh(run, true));
    if (!('reason' in extraction)) scored.push({ extraction, score: worth * fitness(extraction) });
    else
      refusal ??= {
        ...extraction,
        reason: `The likeliest cut is ${atRange(lines.rangeOf(spanOfRun(run)))}. ${extraction.reason}`,
      };
  }
  const best: Extraction[] = [];
  for (const { extraction } of scored.sort((a, b) => b.score - a.score)) {
    const isNew = best.every(({ helper }) => !isMuchTheSame(helper.flow, extraction.helper.flow));
    if (isNew && best.length < MOST_CUTS) best.push(extraction);
  }
  return { best, refusal };
}

/** From this many parameters a helper is itself flagged, and from the second figure it is a hotspot. */
const MANY_PARAMETERS = 6;
const TOO_MANY_PARAMETERS = 8;

/** The user may still select such a cut, but it is not proposed. */
function unlessTooWide(outcome: Extraction | Refusal): Extraction | Refusal {
  if ('reason' in outcome) return outcome;
  const { parameters, flow } = outcome.helper;
  if (parameters.length < (outcome.brakes.length > 1 ? MANY_PARAMETERS : TOO_MANY_PARAMETERS)) return outcome;
  return {
    reason: `It would take ${parameters.length} parameters, so a call would be no easier to read than the code.`,
    sites: [flow],
  };
}

function fitness(extraction: Extraction): number {
  const { parameters, results, locals, leftBehind } = extraction.helper;
  const width =
    parameters.length + 3 * Math.max(0, results.length - 1) + locals.length + 2 * leftBehind.length;
  const standing = (extraction.doubts.length ? 1 : 2.5) / (1 + extraction.brakes.length / 2);
  return (isSound(extraction) ? SOUND_BONUS : standing) / (1 + width / 8);
}

function isMuchTheSame(a: Span, b: Span): boolean {
  const shared = Math.min(a.end, b.end) - Math.max(a.start, b.start);
  return shared > 0.85 * Math.max(a.end - a.start, b.end - b.start);
}
