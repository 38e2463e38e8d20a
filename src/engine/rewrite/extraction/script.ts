// Statements at the top of a file. Their variables are globals, which functions and other files can see too.
import type { Cut } from '../../language/extraction';
import type { RunFlow } from '../../language/run';
import type { Subject } from '../../language/subject';
import type { Refusal } from '../../language/technique';
import type { Variable } from '../../outline/variable';
import { ancestors, bare } from '../../outline/walk';
import { isWrite } from '../../semantics/liveness';
import { isReassigned, mentionsInside } from '../../semantics/variables';
import { code, listOf, type Prose } from '../../text/prose';

/** Whether the subject's statements can be moved into a helper at all. */
export function canHaveHelpers({ fn, language }: Subject): boolean {
  return fn.parent !== undefined || language.extraction?.takesScripts === true;
}

/** The flow without the globals that a helper sees for itself. */
export function flowInScript(subject: Subject, flow: RunFlow): RunFlow | Refusal {
  if (!canHaveHelpers(subject)) return { reason: 'Only the statements of a function can be extracted.' };
  const defines = flow.nodes.some(
    (node) => node.kind === 'import' || node.kind === 'type' || (node.kind === 'function' && node.isUnit),
  );
  if (defines) return { reason: 'Imports, functions and classes have to stay at the top of the file.' };
  if (bare(flow.run[0]).kind === 'literal')
    return { reason: 'A docstring or directive has to stay where it is.' };
  const globals = [...flow.mentions.keys()].filter((variable) => staysGlobal(variable, subject));
  const declared = globals.find((variable) => mentionsInside(flow, variable).some(({ reach }) => reach));
  if (declared) return { reason: `It defines ${code(declared.name)}, which has to stay a global.` };
  const own = (variables: Variable[]): Variable[] => variables.filter((one) => !globals.includes(one));
  return {
    ...flow,
    mentions: new Map([...flow.mentions].filter(([variable]) => !globals.includes(variable))),
    inputs: own(flow.inputs),
    outputs: own(flow.outputs),
    definiteWrites: own(flow.definiteWrites),
    conditionalWrites: own(flow.conditionalWrites),
    unset: own(flow.unset),
    seenOnFailure: own(flow.seenOnFailure),
    captured: own(flow.captured),
  };
}

/** A function, a class, an import, a constant, or a variable that a function uses. */
function staysGlobal(variable: Variable, { fn }: Subject): boolean {
  if (variable.scope !== fn) return false;
  const isConstant =
    /^_*[A-Z][A-Z\d_]+$/.test(variable.name) && !isReassigned(variable, variable.references.slice(1));
  const isShared = variable.references.some((name) =>
    [...ancestors(name)].some(
      (above) =>
        above.kind === 'import' || above.kind === 'type' || (above.kind === 'function' && above !== fn),
    ),
  );
  return isConstant || isShared;
}

/** The globals that the helper would keep to itself. */
export function assumptionsAboutScript({ subject: { fn }, flow }: Cut): Prose[] {
  const hidden = [...flow.mentions].filter(
    ([variable, names]) =>
      !fn.parent && variable.scope === fn && !flow.outputs.includes(variable) && names.some(isWrite),
  );
  return hidden.length
    ? [
        `no other file uses ${listOf(
          hidden.map(([{ name }]) => code(name)),
          'or',
        )}`,
      ]
    : [];
}
