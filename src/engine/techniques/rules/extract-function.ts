import type { Technique } from '../../language/technique';
import { describe, Extractor } from '../../rewrite/extraction/extract';
import { rankedCuts } from '../../rewrite/extraction/ranking';
import { canHaveHelpers } from '../../rewrite/extraction/script';
import { runOnLines } from '../../rewrite/extraction/selection';
import { code } from '../../text/prose';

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
    return round(paid)
`,
  },
  runs: 'once',
  stage: 'extract',

  propose(subject, choice) {
    const { extraction: facet } = subject.language;
    if (!facet || (!canHaveHelpers(subject) && !choice.lines)) return undefined;
    const extractor = new Extractor(subject, facet, choice);
    const { best, refusal, isMarginal } = rankedCuts(extractor);
    const selected = choice.lines && runOnLines(subject, choice.lines);
    const chosen = selected && ('reason' in selected ? selected : extractor.weigh(selected, true));
    const extraction = chosen ?? best[0] ?? refusal;
    if (!extraction || 'reason' in extraction) return extraction;

    const rewrite = extractor.rewrite([extraction], (helpers) => helpers.map(describe).join(' '));
    if ('reason' in rewrite) return rewrite;
    const hollow =
      isMarginal && !chosen ? [`Hardly anything would be left of ${code(subject.fn.name)}.`] : [];
    return {
      ...rewrite,
      brakes: [...(rewrite.brakes ?? []), ...hollow],
      cuts: best.map(({ helper }) => subject.outline.lines.rangeOf(helper.flow)),
    };
  },
};
