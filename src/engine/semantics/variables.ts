// Questions about how one variable is used around a run, for the engine and the languages alike.
import type { Slot } from '../language/extraction';
import type { RunFlow } from '../language/run';
import type { Name, Node } from '../outline/nodes';
import type { Variable } from '../outline/variable';
import { ancestors } from '../outline/walk';
import { contains } from '../text/span';
import { isWrite } from './liveness';

export function mentionsInside(flow: RunFlow, variable: Variable | undefined): Name[] {
  return (variable && flow.mentions.get(variable)) ?? [];
}

export function mentionsOutside(flow: RunFlow, variable: Variable | undefined): Name[] {
  return variable?.references.filter((name) => !contains(flow, name)) ?? [];
}

/** Its declaration moves with the run, so the caller has to declare it again. */
export function isFresh(flow: RunFlow, { variable }: Slot): boolean {
  return variable !== undefined && contains(flow, variable.declaration);
}

/** Whether the name changes a variable that has had a value, or may have in an earlier turn of a loop. */
function reassigns(name: Name, variable: Variable): boolean {
  return isWrite(name) && (name !== variable.declaration || name.reach === 'function');
}

export function isReassigned(variable: Variable | undefined, names = variable?.references ?? []): boolean {
  return variable !== undefined && names.some((name) => reassigns(name, variable));
}

/** The outermost loop around `node` through whose turns the variable keeps its value. */
export function loopCarrying(variable: Variable, node: Node): Node | undefined {
  let loop: Node | undefined;
  for (const above of ancestors(node)) {
    if (above === variable.scope || above.kind === 'function') break;
    if (above.kind === 'loop') loop = above;
  }
  return loop;
}

/** The mentions that can be reached after the run, in a later turn of a loop too. */
export function mentionsAfter(flow: RunFlow, variable: Variable): Name[] {
  const from = loopCarrying(variable, flow.run[0])?.start ?? flow.end;
  const left = mentionsInside(flow, variable).filter((name) =>
    flow.leftToCaller?.some((exit) => contains(exit, name)),
  );
  return [...left, ...mentionsOutside(flow, variable).filter(({ start }) => start >= from)];
}

/** Whether the value that the variable has in the run can be looked at again, by this run or other code. */
export function outlivesRun(flow: RunFlow, variable: Variable): boolean {
  return loopCarrying(variable, flow.run[0]) !== undefined || mentionsAfter(flow, variable).length > 0;
}
