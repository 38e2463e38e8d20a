import type { Run } from '../../language/run';
import type { Subject } from '../../language/subject';
import type { Refusal, Technique } from '../../language/technique';
import type { Block, Node } from '../../outline/nodes';
import type { Outline } from '../../outline/outline';
import { codeLineCount, commentsAbove } from '../../outline/tokens';
import { isCompound } from '../../outline/walk';
import { sectionsOf, statementsOf } from '../../patterns/sections';
import { copiesAround, isSubstantial } from '../../rewrite/extraction/brakes';
import { chapters, withoutLastJump } from '../../rewrite/extraction/candidates';
import { computationsIn, withItsReturn } from '../../rewrite/extraction/computations';
import { Extractor, type Extraction } from '../../rewrite/extraction/extract';
import { canHaveHelpers } from '../../rewrite/extraction/script';
import { bestOf, soundAmong } from '../../rewrite/extraction/several';
import { isRun, lastOf, spanOfRun } from '../../semantics/run-flow';
import { code, counted, listOf } from '../../text/prose';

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
  return Math.round(revenue);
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
    if (!facet || !canHaveHelpers(subject) || subject.metrics.loc < 2 * FEWEST_LINES) return undefined;
    const extractor = new Extractor(subject, facet, choice);
    const chosen = stepsOf(extractor);
    if (!chosen) return undefined;
    if ('reason' in chosen) return chosen;
    return extractor.rewrite(chosen, (helpers) => {
      const names = listOf(helpers.map(({ name }) => code(name)));
      return `${counted(helpers.length, 'section')} of ${code(subject.fn.name)} become calls to ${names}, so it reads as its steps.`;
    });
  },
};

const FEWEST_LINES = 5;
const LONG_SECTION = 10;
/** The share of a block that a loop or a `try` has to be for the story to be told inside it. */
const MOST_OF_IT = 0.6;

/** The sound steps of the body, or else of the loop that is most of it. Failing that, the sections as they are. */
function stepsOf(extractor: Extractor): Extraction[] | Refusal | undefined {
  const { subject } = extractor;
  const { outline, fn } = subject;
  for (let block: Block | undefined = fn.body; block; block = mainBlockIn(block)) {
    const computations = computationsIn(outline, statementsOf(block))
      .map((run) => withItsReturn(outline, run))
      .filter((run) => isDetailed(outline, run));
    const runs = [...detailedSections(subject, block), ...computations];
    const isApart = runs.some((one) => runs.some((other) => lastOf(one).end <= other[0].start));
    const steps = isApart ? soundAmong(extractor, runs) : [];
    if (steps.length > 1) return steps;
  }
  const sections = detailedSections(subject, fn.body);
  return sections.length > 1 ? bestOf(extractor, sections, 'sections') : undefined;
}

function mainBlockIn(block: Block): Block | undefined {
  const size = ({ start, end }: Node): number => end - start;
  const bodies = block.statements.flatMap((node) =>
    node.kind === 'loop' || node.kind === 'try' || node.kind === 'region' ? node.body : [],
  );
  return bodies.find((body) => size(body) >= MOST_OF_IT * size(block));
}

/** Whether it spells out how a step is done. A comment shows that the author already thought of it as one. */
function isDetailed(outline: Outline, run: Run): boolean {
  const lines = codeLineCount(outline, spanOfRun(run));
  if (!run.some(isCompound)) return lines >= LONG_SECTION;
  return isSubstantial(outline, run) && (lines >= FEWEST_LINES || commentsAbove(outline, run[0]).length > 0);
}

function detailedSections(subject: Subject, block: Block): Run[] {
  const { outline } = subject;
  const sections = sectionsOf(outline, block);
  const detailed = (runs: readonly Run[]): Run[] =>
    runs.map(withoutLastJump).flatMap((run) => {
      if (!isRun(run) || !isDetailed(outline, run)) return [];
      return [withItsReturn(outline, run, commentsAbove(outline, run[0]).length > 0)];
    });
  // A comment heads the paragraphs under it, unless those are steps of their own.
  const runs = chapters(sections).flatMap((chapter) => {
    const parts = sections.filter(({ run }) => chapter.includes(run[0]));
    const steps = detailed(parts.map(({ run }) => run));
    return steps.length || !parts[0]?.heading.length ? steps : detailed([chapter]);
  });
  // Copies call for one helper between them, not for one each.
  return runs.filter((run) => !copiesAround(subject, run));
}
