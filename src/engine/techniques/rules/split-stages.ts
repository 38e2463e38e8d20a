import type { Run } from '../../language/run';
import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Node } from '../../outline/nodes';
import { sectionsOf } from '../../patterns/sections';
import { Scales, withoutLastJump } from '../../rewrite/extraction/candidates';
import { Extractor, type Extraction } from '../../rewrite/extraction/extract';
import { isRun, spanOfRun } from '../../semantics/run-flow';
import { capitalised, code, counted, listOf } from '../../text/prose';

const FEWEST_LINES = 200;

// The example has to be over 200 lines long, so its stages are generated.
const stage = (name: string, from: string): string[] => [
  `# ${capitalised(name)} the rows.`,
  `${name}d = start(${from})`,
  ...Array.from({ length: 67 }, (_, step) => `${name}d = ${name}_${step + 1}(${name}d)`),
];
const STAGES = [stage('parse', 'text'), stage('score', 'parsed'), stage('tabulate', 'scored')];
const indented = (lines: string[]): string => lines.map((line) => `    ${line}\n`).join('');
const helperFor = (name: string, from: string, [comment = '', ...body]: string[] = []): string =>
  `\n\n${comment}\ndef _${name}_rows(${from}):\n${indented([...body.slice(0, -1), `return ${name}_67(${name}d)`])}`;

export const splitStages: Technique<'split-stages'> = {
  id: 'split-stages',
  title: 'Split into stages',
  confidence: 'flag-for-review',
  explanation:
    'A function of over 200 lines that does one thing after another is a pipeline. Each stage becomes a function that takes what the one before produced, and can be read and tested alone.',
  notWhen: 'The stages share many variables, or each has its own way to recover from a failure.',
  example: {
    language: 'python',
    before: `def report(text):\n${STAGES.map(indented).join('\n')}\n    return tabulated\n`,
    after: `def report(text):
    parsed = _parse_rows(text)

    scored = _score_rows(parsed)

    tabulated = _tabulate_rows(scored)

    return tabulated
${helperFor('parse', 'text', STAGES[0])}${helperFor('score', 'parsed', STAGES[1])}${helperFor('tabulate', 'scored', STAGES[2])}`,
  },
  runs: 'once',
  stage: 'reshape',

  propose(subject, choice) {
    const { fn, language, metrics } = subject;
    if (!language.extraction || !fn.parent || metrics.loc <= FEWEST_LINES) return undefined;
    const runs = stagesOf(subject);
    if (runs.length < FEWEST_STAGES) return undefined;
    if (runs.filter((run) => run.some(recovers)).length > runs.length / 2)
      return {
        reason: 'Each stage has its own recovery, and the order of those is what the function is about.',
      };

    const extractor = new Extractor(subject, language.extraction, choice);
    const weighed = runs.map((run) => extractor.weigh(run));
    const stages = weighed.filter(
      (outcome): outcome is Extraction =>
        !('reason' in outcome) && outcome.helper.parameters.length <= MOST_INPUTS,
    );
    if (stages.length < FEWEST_STAGES) {
      const why =
        weighed.find((outcome) => 'reason' in outcome)?.reason ??
        `A stage would need more than ${MOST_INPUTS} arguments.`;
      return { reason: `Its stages are coupled. ${why}`, sites: runs.map(spanOfRun) };
    }
    const rewrite = extractor.rewrite(stages, (helpers) => {
      const names = listOf(helpers.map(({ name }) => code(name)));
      return `${code(fn.name)} becomes a pipeline of ${counted(helpers.length, 'stage')}: ${names}.`;
    });
    if ('reason' in rewrite) return rewrite;
    const design =
      'Decide whether these are the right stages, and give what passes between two of them a type of its own.';
    return { ...rewrite, exact: false, todo: [design, ...(rewrite.todo ?? [])] };
  },
};

const FEWEST_STAGES = 3;
const USUAL_STAGES = 6;
const MOST_INPUTS = 6;
const FEWEST_LINES_IN_STAGE = 20;

function recovers(statement: Node): boolean {
  return statement.kind === 'try' && statement.handlers.length > 0;
}

/** Sections, joined until each is long enough for a stage. A comment is the best place to start one. */
function stagesOf(subject: Subject): Run[] {
  const scales = new Scales(subject);
  const share = subject.metrics.loc / USUAL_STAGES;
  const stages: [Node, ...Node[]][] = [];
  for (const { run, heading } of sectionsOf(subject.outline, subject.fn.body)) {
    const open = stages.at(-1);
    const enough = Math.max(FEWEST_LINES_IN_STAGE, heading.length ? share / 2 : share);
    if (open && scales.lines(spanOfRun(open)) < enough) open.push(...run);
    else stages.push([...run]);
  }
  return stages
    .map(withoutLastJump)
    .flatMap((run) => (isRun(run) && scales.lines(spanOfRun(run)) >= FEWEST_LINES_IN_STAGE ? [run] : []));
}
