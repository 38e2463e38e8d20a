import { isRefusal, type Refusal, type Rewrite, type Technique } from '../../language/technique';
import type { Outline } from '../../outline/outline';
import { codeLineCount } from '../../outline/tokens';
import { clonesIn, type CloneGroup } from '../../patterns/clones';
import { shareOneHelper } from '../../rewrite/extraction/copies';
import { Extractor } from '../../rewrite/extraction/extract';
import { canHaveHelpers } from '../../rewrite/extraction/script';
import { spanOfRun } from '../../semantics/run-flow';

export const extractDuplicate: Technique<'extract-duplicate'> = {
  id: 'extract-duplicate',
  title: 'Extract the duplicate',
  confidence: 'suggest',
  explanation:
    'Blocks that are alike but for a name, a field or a value become one helper, and what differs becomes its parameters. A fix is then made once, and the calls show at a glance how the uses differ.',
  notWhen:
    'The likeness is chance, or there are only two short copies: those are cheaper than the wrong abstraction.',
  example: {
    language: 'python',
    before: `def check(name, city):
    if not name.strip():
        raise ValueError("empty")
    if len(name) > 40:
        raise ValueError("too long")
    if not name.isprintable():
        log.warning("odd characters")
        raise ValueError("unprintable")
    save(name)
    if not city.strip():
        raise ValueError("empty")
    if len(city) > 25:
        raise ValueError("too long")
    if not city.isprintable():
        log.warning("odd characters")
        raise ValueError("unprintable")
`,
    after: `def check(name, city):
    _check_value(name, 40)
    save(name)
    _check_value(city, 25)


def _check_value(value, limit):
    if not value.strip():
        raise ValueError("empty")
    if len(value) > limit:
        raise ValueError("too long")
    if not value.isprintable():
        log.warning("odd characters")
        raise ValueError("unprintable")
`,
  },
  runs: 'once',
  stage: 'join',
  remedies: ['duplication'],

  propose(subject, choice) {
    const { outline, fn, language } = subject;
    const { extraction: facet } = language;
    if (!facet || !canHaveHelpers(subject)) return undefined;
    const groups = clonesIn(outline, fn).filter((group) => isWorthAHelper(outline, group));
    const outcomes = groups
      .slice(0, MOST_TRIED)
      .map((group) => shareOneHelper(new Extractor(subject, facet, choice), group));
    return outcomes.toSorted((a, b) => standingOf(b) - standingOf(a))[0];
  },
};

const MOST_TRIED = 5;
const FEWEST_LINES_IN_A_PAIR = 6;
const FEWEST_LINES = 3;
/** Anything shorter is an idiom, such as passing an error on. */
const FEWEST_TOKENS = 22;

function isWorthAHelper(outline: Outline, { copies, tokens }: CloneGroup): boolean {
  const lines = Math.min(...copies.map((run) => codeLineCount(outline, spanOfRun(run))));
  if (lines >= FEWEST_LINES_IN_A_PAIR) return true;
  return copies.length > 2 && lines >= FEWEST_LINES && tokens >= FEWEST_TOKENS;
}

/** Higher is better: being exact counts for more than having no brakes, and any rewrite beats a refusal. */
function standingOf(outcome: Rewrite | Refusal): number {
  if (isRefusal(outcome)) return 0;
  return 1 + (outcome.exact ? 2 : 0) + (outcome.brakes?.length ? 0 : 1);
}
