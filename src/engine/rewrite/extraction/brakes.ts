import type { Helper } from '../../language/extraction';
import type { Run } from '../../language/run';
import type { Subject } from '../../language/subject';
import type { Node } from '../../outline/nodes';
import type { Outline } from '../../outline/outline';
import { codeLineCount, commentsAbove, tokensIn } from '../../outline/tokens';
import { bare, isCompound } from '../../outline/walk';
import { clonesIn } from '../../patterns/clones';
import { callsIn } from '../../semantics/calls';
import { spanOfRun } from '../../semantics/run-flow';
import { isReassigned } from '../../semantics/variables';
import { sumOver } from '../../text/collections';
import { code, counted, listOf, type Prose } from '../../text/prose';
import type { Span } from '../../text/span';
import { titleOf } from './name-comments';
import { isFlag } from './name-results';
import { isPlaceholder } from './naming';
import { namesOfQuestion } from './question-names';
import { workOf } from './work';

const LINES_PER_VALUE = 3;
const MOST_PARAMETERS_FOR_ONE_CALLER = 3;
const FEWEST_LINES_OF_AN_IDEA = 4;
const FEWEST_LINES_IN_A_PAIR = 6;

/** The reasons to think twice about a helper, each with its arithmetic. */
export function brakesOn(helper: Helper, callSites: number): Prose[] {
  const { subject, flow, parameters } = helper;
  const name = code(helper.name);
  const lines = codeLineCount(subject.outline, flow);
  const returned = returnedBy(helper);
  const width = parameters.length + returned;
  const brakes: Prose[] = [];
  if (isShallow(helper)) {
    const third = Number((lines / LINES_PER_VALUE).toFixed(1));
    brakes.push(
      `${name} would be shallow: ${counted(parameters.length, 'parameter')} + ${returned} returned = ${width}, which is at least ${counted(lines, 'line')} / ${LINES_PER_VALUE} = ${third}.`,
    );
  }
  if (callSites === 1 && parameters.length > MOST_PARAMETERS_FOR_ONE_CALLER) {
    brakes.push(
      `${name} would have 1 call site and ${parameters.length} parameters, more than ${MOST_PARAMETERS_FOR_ONE_CALLER}: it stays tied to its caller.`,
    );
  }
  if (flow.run.every((statement) => isLibraryCall(statement, helper))) {
    brakes.push(
      `${name} would be ${counted(flow.run.length, 'library call')} and no logic, so its name adds nothing.`,
    );
  }
  return [...brakes, ...tangles(helper, callSites), ...(isPlaceholder(helper.name) ? [NAMELESS] : [])];
}

const NAMELESS = 'Give the helper a name: nothing in the code says in a few words what it is for.';

export function isShallow(helper: Helper): boolean {
  const lines = codeLineCount(helper.subject.outline, helper.flow);
  const width = helper.parameters.length + returnedBy(helper);
  return width >= lines / LINES_PER_VALUE && !isOneIdea(helper);
}

function returnedBy({ returnsValue, results }: Helper): number {
  return returnsValue ? 1 : results.length;
}

/** It decides something under a title of its author's, answers one question or works out one value. Its name then earns its place. */
function isOneIdea(helper: Helper): boolean {
  const { flow, parameters, results } = helper;
  if (parameters.length > MOST_PARAMETERS_FOR_ONE_CALLER || results.length > 1) return false;
  if (!isSubstantial(helper.subject.outline, flow.run)) return false;
  if (namesOfQuestion(helper).some(({ length }) => length)) return true;
  const { product } = workOf(helper);
  return titleOf(helper).length > 0 || (product !== undefined && !flow.inputs.includes(product));
}

/** It loops or decides, in several lines that are more than brackets. A further heading counts as two. */
export function isSubstantial(outline: Outline, run: Run): boolean {
  if (!run.some(isCompound)) return false;
  const words = tokensIn(outline, spanOfRun(run)).filter(({ start }) =>
    /[^()[\]{};,]/.test(outline.text.charAt(start)),
  );
  const lines = new Set(words.map(({ start }) => outline.lines.lineAt(start)));
  const headings = run.slice(1).filter((statement) => commentsAbove(outline, statement).length);
  return lines.size + 2 * headings.length >= FEWEST_LINES_OF_AN_IDEA;
}

/** The signs that the cut runs through a job instead of around one. */
function tangles(helper: Helper, callSites: number): Prose[] {
  const { subject, flow, parameters, results } = helper;
  const name = code(helper.name);
  const found: Prose[] = [];
  if (results.length > 1) {
    const names = listOf(results.map((slot) => code(slot.name)));
    found.push(`${name} would return ${results.length} values, ${names}, so it has more than one job.`);
  }
  const flag = parameters.find(({ variable }) => variable && isFlag(variable) && isReassigned(variable));
  if (flag) found.push(`The flag ${code(flag.name)} would be threaded through ${name}.`);
  const copies = callSites === 1 ? copiesAround(subject, flow.run) : 0;
  if (copies) found.push(`${name} would move repeated code: join its ${copies} copies instead.`);
  return found;
}

/** How many copies there are of a block that makes up half of the run or more, if they are worth joining. */
export function copiesAround({ outline, fn }: Subject, run: Run): number {
  const span = spanOfRun(run);
  const shared = ({ start, end }: Span): number =>
    Math.max(0, Math.min(end, span.end) - Math.max(start, span.start));
  const group = clonesIn(outline, fn).find(({ copies }) => {
    const spans = copies.map(spanOfRun);
    if (2 * sumOver(spans, shared) < span.end - span.start) return false;
    return copies.length > 2 || spans.every((copy) => codeLineCount(outline, copy) >= FEWEST_LINES_IN_A_PAIR);
  });
  return group?.copies.length ?? 0;
}

/** A statement that only calls something which the file does not define. */
function isLibraryCall(statement: Node, { subject: { outline, fn } }: Helper): boolean {
  const node = bare(statement);
  const values = node.kind === 'declaration' ? node.bindings.flatMap((binding) => binding.values) : [node];
  const [value, ...more] = node.kind === 'assignment' ? node.values : values;
  if (value?.kind !== 'call' || more.length) return false;
  if (value.arguments.some(({ kind }) => kind === 'function')) return false;
  return !callsIn(outline)
    .get(fn)
    ?.some(({ call, target }) => call === value && target);
}
