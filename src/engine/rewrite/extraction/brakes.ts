import type { Helper } from '../../language/extraction';
import type { Node } from '../../outline/nodes';
import { codeLineCount } from '../../outline/tokens';
import { bare } from '../../outline/walk';
import { callsIn } from '../../semantics/calls';
import { code, counted, type Prose } from '../../text/prose';

const LINES_PER_VALUE = 3;
const MOST_PARAMETERS_FOR_ONE_CALLER = 3;

/** The reasons to think twice about a helper, each with its arithmetic. */
export function brakesOn(helper: Helper, callSites: number): Prose[] {
  const { subject, flow, parameters } = helper;
  const name = code(helper.name);
  const lines = codeLineCount(subject.outline, flow);
  const returned = helper.returnsValue ? 1 : helper.results.length;
  const width = parameters.length + returned;
  const brakes: Prose[] = [];
  if (width >= lines / LINES_PER_VALUE) {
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
  return brakes;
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
