import type { Run } from '../../language/run';
import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Block, Node } from '../../outline/nodes';
import { findAll, someNode, walkFlow } from '../../outline/walk';
import { statementsOf } from '../../patterns/sections';
import { cutOf } from '../../rewrite/extraction/cut';
import { describe, Extractor, written, type Extraction } from '../../rewrite/extraction/extract';
import { namesOfQuestion } from '../../rewrite/extraction/question-names';
import { canHaveHelpers } from '../../rewrite/extraction/script';
import { isRun, spanOfRun } from '../../semantics/run-flow';
import { sumOver } from '../../text/collections';
import { spansWithin } from '../../text/span';

export const extractPredicate: Technique<'extract-predicate'> = {
  id: 'extract-predicate',
  title: 'Name the question',
  confidence: 'suggest',
  explanation:
    'A block that either leaves in one way or goes on is a question with a yes or a no. As a function it gets a name and can answer early, and the code around it is left with one `if`.',
  notWhen:
    'One short condition would say the same, or the block also changes something, which the name of a question would hide.',
  example: {
    language: 'python',
    before: `def first_job(jobs, worker):
    for job in jobs:
        if job.is_open:
            if job.owner == worker.name:
                return job
            for skill in worker.skills:
                if skill in job.skills:
                    return job
    return None
`,
    after: `def first_job(jobs, worker):
    for job in jobs:
        if _is_matching_job(job, worker):
            return job
    return None


def _is_matching_job(job, worker):
    if job.is_open:
        if job.owner == worker.name:
            return True
        for skill in worker.skills:
            if skill in job.skills:
                return True
    return False
`,
  },
  runs: 'once',
  stage: 'open',

  propose(subject, choice) {
    const { extraction: facet } = subject.language;
    if (!facet || !canHaveHelpers(subject) || subject.metrics.cognitive < FEWEST_POINTS) return undefined;
    const found = questionsIn(subject).flatMap((run): Extraction[] => {
      const cut = cutOf(subject, facet, run);
      if ('reason' in cut || cut.parameters.length > MOST_PARAMETERS) return [];
      const words = namesOfQuestion(cut).find(({ length }) => length);
      return words ? [written({ ...cut, name: facet.functionName(words, subject) }, facet, [])] : [];
    });
    const best = found.find(({ doubts }) => !doubts.length) ?? found[0];
    if (!best) return undefined;
    const extractor = new Extractor(subject, facet, choice, namesOfQuestion(best.helper));
    return extractor.rewrite([best], (helpers) => helpers.map(describe).join(' '));
  },
};

/** A lighter block reads well enough where it stands. */
const FEWEST_POINTS = 6;
/** Fewer tests than this make one condition. */
const FEWEST_TESTS = 3;
const MOST_PARAMETERS = 3;
const MOST_TRIED = 8;

/** The heaviest first. */
function questionsIn(subject: Subject): Run[] {
  const increments = subject.increments.toSorted((a, b) => a.start - b.start);
  return findAll(subject.fn.body, 'block')
    .flatMap((block) => runsIn(block))
    .map((run) => ({ run, tests: spansWithin(increments, spanOfRun(run)) }))
    .map(({ run, tests }) => ({ run, tests, points: sumOver(tests, ({ cognitive }) => cognitive) }))
    .filter(({ tests, points }) => tests.length >= FEWEST_TESTS && points >= FEWEST_POINTS)
    .sort((a, b) => b.points - a.points)
    .slice(0, MOST_TRIED)
    .map(({ run }) => run);
}

const mayLeave = (statement: Node): boolean =>
  statement.kind !== 'exit' && someNode(statement, ({ kind }) => kind === 'exit', walkFlow);

/** A loop's body as far as its last check, and each check that is nested in itself. */
function runsIn(block: Block): Run[] {
  const statements = statementsOf(block);
  const checks = statements.filter((statement) => statement.kind === 'branch' && mayLeave(statement));
  const opening =
    block.parent?.kind === 'loop' ? statements.slice(0, statements.findLastIndex(mayLeave) + 1) : [];
  return [opening, ...checks.map((check) => [check])].flatMap((run): Run[] => (isRun(run) ? [run] : []));
}
