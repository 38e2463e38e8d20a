import type { Run, RunFlow } from '../language/run';
import type { Exit, FunctionNode, Name, Node } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import type { Variable } from '../outline/variable';
import { enclosing, unitAround, walk } from '../outline/walk';
import { contains, type Span } from '../text/span';
import { targetOf } from './exits';
import { isNested } from './graph';
import { isReceiver, isWrite, less, livenessOf, type Liveness } from './liveness';
import { isLocalTo, scopesOf } from './scopes';

export function isRun(statements: readonly Node[]): statements is Run {
  return statements.length > 0;
}

export function lastOf(run: Run): Node {
  return run.at(-1) ?? run[0];
}

export function spanOfRun(run: Run): Span {
  return { start: run[0].start, end: lastOf(run).end };
}

/** Costs the size of the run, once its function has been analysed. */
export function flowOf(outline: Outline, run: Run): RunFlow {
  const host = enclosing(run[0], 'function') ?? outline.root;
  const span = spanOfRun(run);
  const { mentions, usesSelf } = mentionsIn(outline, run);
  const nodes: Node[] = [];
  for (const statement of run) walk(statement, (node) => nodes.push(node) && !isNested(node, host));
  const exits = nodes.filter((node): node is Exit => node.kind === 'exit' && leaves(node, span));
  const captured = [...mentions].flatMap(([variable, names]) =>
    names.some((name) => closureAround(name, variable, host)) ? variable : [],
  );
  const crossing = valuesCrossing(outline, { run, host, mentions });
  return { ...span, run, host, mentions, captured, exits, usesSelf, nodes, ...crossing };
}

/** The closure or nested type inside `host` through which the name reaches a variable declared outside it. */
export function closureAround(name: Name, variable: Variable, host: FunctionNode): Node | undefined {
  for (let above = name.parent; above && above !== host && above !== variable.scope; above = above.parent) {
    const isItsName = 'declaredName' in above && above.declaredName === name;
    if (isNested(above, host) && !isItsName) return above;
  }
  return undefined;
}

function leaves(exit: Exit, span: Span): boolean {
  if (exit.form === 'throw' || exit.form === 'panic') return false;
  const target = targetOf(exit);
  return !target || exit.form === 'return' || !contains(span, target);
}

function mentionsIn(outline: Outline, run: Run): Pick<RunFlow, 'mentions' | 'usesSelf'> {
  const scopes = scopesOf(outline);
  const unit = unitAround(run[0]) ?? outline.root;
  const mentions = new Map<Variable, Name[]>();
  let usesSelf = false;
  const visit = (node: Node): void => {
    if (node.kind === 'self') usesSelf = true;
    if (node.kind !== 'name') return;
    const variable = scopes.variableOf(node);
    if (!variable || variable.scope.kind === 'type' || !isLocalTo(variable, unit)) return;
    const known = mentions.get(variable);
    if (known) return void known.push(node);
    mentions.set(variable, [node]);
    usesSelf ||= isReceiver(variable);
  };
  for (const statement of run) walk(statement, visit);
  return { mentions, usesSelf };
}

type Crossing = Pick<
  RunFlow,
  'inputs' | 'outputs' | 'definiteWrites' | 'conditionalWrites' | 'unset' | 'seenOnFailure' | 'completes'
>;

/** The variables, as bits, that are read before they are written, needed afterwards, or both unwritten and needed. */
function trace(
  liveness: Liveness,
  run: Run,
): Record<'exposed' | 'needed' | 'passedThrough', bigint> & { unwrittenAtEnd?: bigint } {
  const { graph, reads, writes } = liveness;
  const first = graph.enter(run[0]);
  const last = graph.lastPointIn(lastOf(run));
  const end = graph.leave(lastOf(run));
  const rescue = graph.rescueOf(run[0]);
  const found: ReturnType<typeof trace> = { exposed: 0n, needed: 0n, passedThrough: 0n };
  liveness.unwritten(first, last, -1n).forEach((before, offset) => {
    const point = first + offset;
    const after = less(before, writes[point]);
    if (reads[point]) found.exposed |= before & reads[point];
    for (const next of graph.next[point] ?? []) {
      const isWayOut = (next < first || next > last) && (next !== rescue || point === end);
      if (!isWayOut) continue;
      found.needed |= liveness.live(next);
      found.passedThrough |= liveness.live(next) & after;
    }
    if (point === end) found.unwrittenAtEnd = after;
  });
  return found;
}

function valuesCrossing(
  outline: Outline,
  { run, host, mentions }: Pick<RunFlow, 'run' | 'host' | 'mentions'>,
): Crossing {
  const liveness = livenessOf(outline, host);
  const span = spanOfRun(run);
  const rescue = liveness.graph.rescueOf(run[0]);
  const { exposed, needed, passedThrough, unwrittenAtEnd } = trace(liveness, run);

  const isIn =
    (bits: bigint) =>
    (variable: Variable): boolean =>
      (liveness.bitOf(variable) & bits) !== 0n;
  // Nothing is known here of how the function around a closure uses its variables.
  const isOuter = (variable: Variable): boolean => !liveness.bitOf(variable);
  const isBornHere = ({ declaration }: Variable): boolean =>
    contains(span, declaration) && declaration.reach !== 'function';
  const shared = [...mentions.keys()].filter(
    ({ scope }) => !contains(span, scope) || scope === run[0].parent,
  );
  const written = shared.filter((variable) => isBornHere(variable) || mentions.get(variable)?.some(isWrite));
  const needsEarlierValue = (variable: Variable): boolean =>
    !isBornHere(variable) && isIn(written.includes(variable) ? exposed | passedThrough : exposed)(variable);
  const inputs = shared.filter((variable) => isOuter(variable) || needsEarlierValue(variable));
  const definiteWrites = written.filter(isIn(~(unwrittenAtEnd ?? 0n)));
  return {
    inputs,
    outputs: written.filter((variable) => isOuter(variable) || isIn(needed)(variable)),
    definiteWrites,
    conditionalWrites: written.filter((variable) => !definiteWrites.includes(variable)),
    unset: inputs.filter(isIn(liveness.unset(liveness.graph.enter(run[0])))),
    seenOnFailure: rescue === undefined ? [] : written.filter(isIn(liveness.live(rescue))),
    completes: unwrittenAtEnd !== undefined,
  };
}
