// What can go wrong in any language when statements move into a function. Each doubt makes a draft.
import type { Cut, ExtractionFacet, Helper } from '../../language/extraction';
import type { RunFlow } from '../../language/run';
import type { FunctionNode, Name, Node } from '../../outline/nodes';
import { remembered, textOf } from '../../outline/outline';
import { tokensIn } from '../../outline/tokens';
import type { Variable } from '../../outline/variable';
import { ancestors, enclosing, findAll, walk } from '../../outline/walk';
import { completionOf } from '../../semantics/exits';
import { unseenBaseOf } from '../../semantics/free-names';
import { isWrite, ownerOf } from '../../semantics/liveness';
import { closureAround } from '../../semantics/run-flow';
import { isLocalTo, scopesOf } from '../../semantics/scopes';
import {
  isReassigned,
  loopCarrying,
  mentionsAfter,
  mentionsInside,
  mentionsOutside,
} from '../../semantics/variables';
import { code, type Prose } from '../../text/prose';
import { contains, overlaps, type Span } from '../../text/span';
import { mixedExits } from './ending';

/** `beside` is the declaration that the helper stands next to. */
export function doubtsAbout(cut: Helper, facet: ExtractionFacet, beside: Span): Prose[] {
  const { flow } = cut;
  const crossing = [...flow.mentions.keys()].filter(
    ({ scope }) => !contains(flow, scope) || isHome(flow, scope),
  );
  return [
    ...strayDoubts(cut),
    ...withoutValue(cut, facet).map(
      ({ name }) => `Give ${code(name)} a value first: it may have none when it is passed or returned.`,
    ),
    ...flow.seenOnFailure.map(
      ({ name }) =>
        `If the helper fails half-way, its changes to ${code(name)} are lost, and later code reads it.`,
    ),
    ...setAfterSkip(cut).map(
      (name) => `Return ${code(name)} after the \`finally\` that changes it, not from inside the \`try\`.`,
    ),
    ...crossing.flatMap((variable) => sharedWithClosure(cut, variable, facet) ?? []),
    ...clashes(cut).map((name) => `Two variables called ${code(name)} meet in the helper. Rename one.`),
    ...outOfReach(cut, beside).map((name) => `Move ${code(name)} to where both functions can see it.`),
    ...(mayNotComeBack(cut)
      ? ['The compiler may know that this code never reaches its end; a call hides that.']
      : []),
    ...(isReassigned(cut.receiver?.variable)
      ? ['The receiver is assigned to, so pass it as a parameter.']
      : []),
  ];
}

function strayDoubts({ subject, strays }: Cut): Prose[] {
  if (!strays) return [];
  const { reason } = mixedExits(subject, strays);
  return [`${reason} Have it return which way it left, with any value, and do the leaving after the call.`];
}

/** A base that is not in view may have a member which the helper would override. */
export function assumptionsAboutBase({ subject, name }: Helper, beside: Span): Prose[] {
  const { fn, language } = subject;
  const type = [...ancestors(fn)].find((above) => above.start < beside.start && above.kind === 'type');
  const isMember = type?.kind === 'type' && type.members.some((member) => overlaps(member, beside));
  if (!isMember || type.form === 'extension' || language.names.isClassPrivate?.(name)) return [];
  const base = unseenBaseOf(subject, type);
  return base ? [`${code(base)} has no member called ${code(name)}`] : [];
}

function isHome(flow: RunFlow, scope: Node): boolean {
  return scope === flow.run[0].parent;
}

function withoutValue({ flow, parameters, results }: Cut, facet: ExtractionFacet): Variable[] {
  const isDeclaredLater = ({ declaration }: Variable): boolean => declaration.start >= flow.start;
  const early = [...flow.mentions.keys()].filter(
    (variable) =>
      variable.declaration.reach !== 'function' &&
      (contains(flow, variable.declaration)
        ? mentionsOutside(flow, variable).some(({ start }) => start < flow.start)
        : isDeclaredLater(variable)),
  );
  const passed = flow.unset.filter((variable) => parameters.some((slot) => slot.variable === variable));
  if (facet.hasDefaultValues) return [...new Set([...early, ...passed.filter(isDeclaredLater)])];
  const halfSet = results.flatMap(({ variable }) =>
    variable && flow.conditionalWrites.includes(variable) && !flow.inputs.includes(variable) ? variable : [],
  );
  return [...new Set([...early, ...flow.unset, ...halfSet])];
}

/** A skip becomes a return, which takes its values before a `finally` around it has run. */
function setAfterSkip({ flow, skips, results }: Cut): string[] {
  const finalizers = flow.nodes.flatMap((node) =>
    node.kind === 'try' && node.finalizer && skips.some((skip) => contains(node, skip)) ? node.finalizer : [],
  );
  const isLate = (name: Name): boolean => isWrite(name) && finalizers.some((block) => contains(block, name));
  return results
    .filter(({ variable }) => mentionsInside(flow, variable).some(isLate))
    .map(({ outer }) => outer);
}

/** A helper gets a copy of each variable, and a closure that shares the original would not see it change. */
function sharedWithClosure({ flow }: Cut, variable: Variable, facet: ExtractionFacet): Prose | undefined {
  const owner = ownerOf(variable) ?? flow.host;
  const isInStep = (name: Name): boolean =>
    [...ancestors(name)].every(
      (above) => above.kind !== 'function' || contains(above, owner) || facet.runsAtOnce?.(above),
    );
  if (facet.runsAtOnce && variable.references.every(isInStep)) return undefined;
  const isEnclosed = (name: Name): boolean => closureAround(name, variable, owner) !== undefined;
  const inside = mentionsInside(flow, variable);
  const outside = mentionsOutside(flow, variable);
  const changesInside = isReassigned(variable, inside);
  const hazards =
    owner === flow.host
      ? [
          isReassigned(variable, outside.filter(isEnclosed)),
          changesInside && outside.some(isEnclosed),
          flow.captured.includes(variable) && changesAfterCapture(flow, variable, inside.filter(isEnclosed)),
        ]
      : [
          variable.references.some(
            (name) => name !== variable.declaration && isLateWrite(name, variable, flow.host),
          ),
        ];
  if (!hazards.includes(true)) return undefined;
  return `A closure shares ${code(variable.name)}, which changes, and the helper would work on a copy of it.`;
}

/** Whether a variable of an outer function can change while the closure `host` runs. */
function isLateWrite(name: Name, variable: Variable, host: FunctionNode): boolean {
  const from = loopCarrying(variable, host)?.start ?? host.start;
  const isEnclosed = closureAround(name, variable, ownerOf(variable) ?? host) !== undefined;
  // The function around a deferred closure has finished by the time that it runs.
  const runner = host.parent?.parent;
  const runsLast =
    runner?.kind === 'deferred' && runner.form === 'defer' && host.start === runner.action.start;
  const isOwners = runsLast && enclosing(host, 'function') === ownerOf(variable);
  return isWrite(name) && (isEnclosed || (name.start >= from && !isOwners));
}

function changesAfterCapture(flow: RunFlow, variable: Variable, captures: Name[]): boolean {
  const isRepeated = loopCarrying(variable, flow.run[0]) !== undefined;
  const isShared = isRepeated || mentionsOutside(flow, variable).length > 0;
  return (
    (isShared && isReassigned(variable, captures)) ||
    (isRepeated && isReassigned(variable, mentionsInside(flow, variable))) ||
    isReassigned(variable, mentionsAfter(flow, variable))
  );
}

/** Names that mean one variable at the helper's top and another further in. */
function clashes({ subject, flow, receiver, parameters, locals, results, skips }: Cut): string[] {
  const scopes = scopesOf(subject.outline);
  const home = flow.run[0].parent;
  const declaredAtTop = [...flow.mentions.keys()].filter(
    ({ scope, declaration }) => contains(flow, declaration) && (scope === home || scope === home?.parent),
  );
  const atTop = [...(receiver ? [receiver] : []), ...parameters, ...locals];
  const mayClash = subject.language.scoping.redeclaringShadows ? results : atTop;
  const redeclared = mayClash.filter(({ outer, variable }) =>
    declaredAtTop.some(
      (other) => other.name === outer && other.declaration.start > (variable?.declaration.start ?? Infinity),
    ),
  );
  const hidden = results.filter(({ outer, variable }) =>
    skips.some((skip) => scopes.lookUp(outer, skip) !== variable),
  );
  return [...redeclared, ...hidden].map(({ outer }) => outer);
}

const typesDeclaredIn = remembered((fn: FunctionNode) =>
  findAll(fn.body, 'type', walk).filter(({ name }) => name),
);

/** What the moved code or its signature names, and that cannot be seen from the other side of the cut. */
function outOfReach({ subject, flow, parameters, results, locals }: Cut, beside: Span): string[] {
  const { outline, fn } = subject;
  const scopes = scopesOf(outline);
  const variables = flow.run
    .flatMap((statement) => findAll(statement, 'name', walk))
    .flatMap((name) => scopes.variableOf(name) ?? [])
    .filter(({ scope }) => scope.parent && !contains(scope, beside) && contains(scope, fn) && scope !== fn);
  const names = variables.filter((variable) => !isLocalTo(variable, fn)).map(({ name }) => name);

  const signature = [...parameters, ...results, ...locals].flatMap(({ type }) => type?.split(/\W+/) ?? []);
  const mentions = (span: Span, name: string): boolean =>
    tokensIn(outline, span).some((token) => textOf(outline, token) === name);
  const types = typesDeclaredIn(fn).filter((type) => {
    if (signature.includes(type.name)) return true;
    if (contains(flow, type)) return mentions({ start: flow.end, end: fn.end }, type.name);
    return mentions(flow, type.name) && !parameters.some(({ outer }) => outer === type.name);
  });
  return [...new Set([...names, ...types.map(({ name }) => name)])];
}

/** A `with` counts as unsure only because it may swallow an error, which no compiler asks about. */
function mayNotComeBack({ flow, ending, skips, isLast }: Cut): boolean {
  if (ending === 'returns' || (isLast && !flow.host.returnType)) return false;
  if (skips.length && !(ending === 'answers' && flow.completes)) return false;
  return flow.run.some((statement) => statement.kind !== 'region' && completionOf(statement) !== 'may');
}
