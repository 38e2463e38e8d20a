import type { Run } from '../../language/run';
import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import { codeLineCount, commentsAbove } from '../../outline/tokens';
import { isCompound } from '../../outline/walk';
import { clonesIn } from '../../patterns/clones';
import { sectionsOf } from '../../patterns/sections';
import { chapters, withoutLastJump } from '../../rewrite/extraction/candidates';
import { Extractor } from '../../rewrite/extraction/extract';
import { bestOf } from '../../rewrite/extraction/several';
import { isRun, spanOfRun } from '../../semantics/run-flow';
import { code, counted, listOf } from '../../text/prose';
import { contains } from '../../text/span';

export const storify: Technique<'storify'> = {
  id: 'storify',
  title: 'Tell it as a story',
  confidence: 'flag-for-review',
  explanation:
    'A body that mixes its steps with their details makes the reader change level on every line. Each section becomes a named call, so the function reads as a list of what happens, and each how is one step away.',
  notWhen:
    'It already reads as one level, or its sections share so many variables that each call would be mostly arguments.',
  example: {
    language: 'javascript',
    before: `function summary(orders) {
  // Add up the revenue.
  let revenue = 0;
  for (const order of orders) {
    if (order.paid) {
      revenue += order.total;
    }
  }
  revenue = Math.round(revenue);

  // Collect the late ids.
  const late = [];
  for (const order of orders) {
    if (order.daysLate > 0) {
      late.push(order.id);
    }
  }
  late.sort();

  return { revenue, late };
}
`,
    after: `function summary(orders) {
  const revenue = addUpRevenue(orders);

  const late = collectLateIds(orders);

  return { revenue, late };
}

// Add up the revenue.
function addUpRevenue(orders) {
  let revenue = 0;
  for (const order of orders) {
    if (order.paid) {
      revenue += order.total;
    }
  }
  revenue = Math.round(revenue);
  return revenue;
}

// Collect the late ids.
function collectLateIds(orders) {
  const late = [];
  for (const order of orders) {
    if (order.daysLate > 0) {
      late.push(order.id);
    }
  }
  late.sort();
  return late;
}
`,
  },
  runs: 'once',
  stage: 'outline',

  propose(subject, choice) {
    const { extraction: facet } = subject.language;
    const runs =
      facet && subject.fn.parent ? detailedSections(subject).filter((run) => !isCopy(subject, run)) : [];
    if (!facet || runs.length < 2) return undefined;
    const extractor = new Extractor(subject, facet, choice);
    const chosen = bestOf(extractor, runs, 'sections');
    if ('reason' in chosen) return chosen;
    return extractor.rewrite(chosen, (helpers) => {
      const names = listOf(helpers.map(({ name }) => code(name)));
      return `${counted(helpers.length, 'section')} of ${code(subject.fn.name)} become calls to ${names}, so it reads as its steps.`;
    });
  },
};

const FEWEST_LINES = 5;
/** A comment shows that the author already thought of it as a step. */
const FEWEST_LINES_UNDER_A_COMMENT = 4;
const LONG_SECTION = 10;

/** Three or more copies call for one helper between them, not for one each. */
function isCopy({ outline, fn }: Subject, run: Run): boolean {
  const isWhole = (copy: Run): boolean => contains(spanOfRun(copy), spanOfRun(run));
  return clonesIn(outline, fn).some(({ copies }) => copies.length > 2 && copies.some(isWhole));
}

/** The sections that spell out how a step is done. */
function detailedSections({ outline, fn }: Subject): Run[] {
  const sections = sectionsOf(outline, fn.body);
  const isDetailed = (run: Run): boolean => {
    const lines = codeLineCount(outline, spanOfRun(run));
    if (!run.some(isCompound)) return lines >= LONG_SECTION;
    return lines >= (commentsAbove(outline, run[0]).length ? FEWEST_LINES_UNDER_A_COMMENT : FEWEST_LINES);
  };
  const detailed = (runs: readonly Run[]): Run[] =>
    runs.map(withoutLastJump).flatMap((run) => (isRun(run) && isDetailed(run) ? [run] : []));
  // A comment heads the paragraphs under it, unless those are steps of their own.
  return chapters(sections).flatMap((chapter) => {
    const parts = sections.filter(({ run }) => chapter.includes(run[0]));
    const steps = detailed(parts.map(({ run }) => run));
    return steps.length || !parts[0]?.heading.length ? steps : detailed([chapter]);
  });
}
