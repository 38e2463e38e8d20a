import type { Cut, ExtractionFacet, Slot } from '../../language/extraction';
import type { Run, RunFlow } from '../../language/run';
import type { Subject } from '../../language/subject';
import type { Refusal } from '../../language/technique';
import type { Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import type { Variable } from '../../outline/variable';
import { findAll, walkFlow } from '../../outline/walk';
import { declarerOf } from '../../semantics/declarations';
import { isReceiver } from '../../semantics/liveness';
import { flowOf } from '../../semantics/run-flow';
import { loopCarrying, mentionsInside, mentionsOutside } from '../../semantics/variables';
import { code, listOf, type Prose } from '../../text/prose';
import { contains, spansWithin, type Span } from '../../text/span';
import { endingOf, mixedExits } from './ending';
import { flowInScript } from './script';

/** What a helper made of these statements would take and give, or why there can be none. */
export function cutOf(
  subject: Subject,
  facet: ExtractionFacet,
  run: Run,
  allowsStrays = false,
): Cut | Refusal {
  const whole = flowOf(subject.outline, run);
  const flow = subject.fn.parent ? whole : flowInScript(subject, whole);
  if ('reason' in flow) return { ...flow, sites: [whole] };
  const obstacle = obstacleIn(subject, flow) ?? facet.obstacle?.(flow, subject);
  if (obstacle) return { reason: obstacle, sites: [flow] };
  const outcome = endingOf(subject, facet, flow);
  if ('reason' in outcome) return { sites: [flow], ...outcome };
  if (outcome.strays && !allowsStrays) return mixedExits(subject, outcome.strays);

  const outputs = outcome.ending === 'returns' ? [] : flow.outputs;
  if (outputs.length > facet.mostResults) {
    const names = listOf(outputs.map(({ name }) => code(name)));
    return {
      reason: `The code after it needs ${names}: too many for one function to return.`,
      sites: [flow],
    };
  }
  const slotOf = (variable: Variable): Slot => ({
    name: variable.name,
    outer: variable.name,
    type: facet.typeOf(variable, subject),
    variable,
  });
  const startsHere = (variable: Variable): boolean =>
    contains(flow, variable.declaration) &&
    !loopCarrying(variable, run[0]) &&
    variable.references[0] === variable.declaration;
  const isAskedAbout = (variable: Variable): boolean =>
    outcome.question !== undefined && declarerOf(variable)?.kind === 'loop';
  const inputs = flow.inputs
    .filter((variable) => !(facet.hasDefaultValues && startsHere(variable)))
    .filter((variable) => isReceiver(variable) || !isOnlyIn(outcome.question?.exits ?? [], flow, variable))
    .sort(
      (a, b) =>
        Number(isAskedAbout(b)) - Number(isAskedAbout(a)) || a.declaration.start - b.declaration.start,
    );
  const receiver = inputs.find(isReceiver);
  return {
    subject,
    flow: { ...flow, leftToCaller: outcome.question?.exits },
    ...outcome,
    isAsync: flow.nodes.some((node) => node.kind === 'suspend' && node.form === 'await'),
    receiver: receiver && slotOf(receiver),
    parameters: inputs.filter((variable) => variable !== receiver).map(slotOf),
    results: outputs.map(slotOf),
    locals: localsOf(flow).map(slotOf),
    leftBehind: leftBehindBy(flow, outputs).map(slotOf),
  };
}

/** Whether the run mentions it only in these parts, which stay with the caller. */
function isOnlyIn(parts: readonly Span[], flow: RunFlow, variable: Variable): boolean {
  const isInPart = (name: Span): boolean => parts.some((part) => contains(part, name));
  return mentionsInside(flow, variable).every(isInPart);
}

function localsOf(flow: RunFlow): Variable[] {
  return [...flow.mentions.keys()].filter(
    (variable) =>
      !flow.inputs.includes(variable) &&
      !contains(flow, variable.declaration) &&
      !mentionsInside(flow, variable)[0]?.reach,
  );
}

function leftBehindBy(flow: RunFlow, outputs: Variable[]): Variable[] {
  return [...flow.mentions.keys()].filter((variable) => {
    if (!contains(flow, variable.declaration) || outputs.includes(variable)) return false;
    const [next] = mentionsOutside(flow, variable);
    return next !== undefined && !next.reach;
  });
}

function obstacleIn({ outline }: Subject, flow: RunFlow): Prose | undefined {
  if (!standsOnOwnLines(outline, flow)) return 'It shares its first or last line with other code.';
  for (const node of flow.nodes) {
    const reason = whyItStays(node, flow);
    if (reason)
      return `${code(textOf(outline, node), 32)} on line ${outline.lines.lineAt(node.start)} ${reason}.`;
  }
  return undefined;
}

function whyItStays(node: Node, flow: RunFlow): string | undefined {
  if (node.kind === 'deferred' && node.form === 'defer')
    return 'would run when the helper returns, sooner than it does now';
  if (node.kind === 'suspend' && node.form === 'yield') return 'has to stay in the generator itself';
  if (node.kind !== 'label') return undefined;
  const jumps = findAll(flow.host, 'exit', walkFlow).filter(({ label }) => label === node.name);
  return jumps.some((jump) => jump.form === 'goto' && !contains(flow, jump))
    ? 'is jumped to from outside'
    : undefined;
}

function standsOnOwnLines(outline: Outline, span: Span): boolean {
  const { lines, tokens, comments } = outline;
  const rest = { start: span.end, end: lines.endOf(lines.lineAt(span.end)) };
  return (
    lines.opensLine(span.start) &&
    spansWithin(tokens, rest).length === 0 &&
    spansWithin(comments, rest).every(({ end }) => end <= rest.end)
  );
}
