import type { FunctionNode } from '../outline/nodes';
import { remembered, type Outline } from '../outline/outline';
import { callsIn } from '../semantics/calls';

/** The units that can reach themselves through calls within the file. */
export const recursiveUnits = remembered((outline: Outline): Set<FunctionNode> => {
  const calls = callsIn(outline);
  const callees = new Map<FunctionNode, FunctionNode[]>();
  const callers = new Map<FunctionNode, FunctionNode[]>(outline.units.map((fn) => [fn, []]));
  for (const fn of outline.units) {
    const targets = new Set<FunctionNode>();
    for (const { target } of calls.get(fn) ?? []) if (target) targets.add(target);
    callees.set(fn, [...targets]);
    for (const target of targets) callers.get(target)?.push(fn);
  }

  // Kosaraju: in reverse finishing order, what a function's callers reach is its strongly connected part.
  const assigned = new Set<FunctionNode>();
  const parts = finishingOrder(outline.units, callees, new Set())
    .reverse()
    .map((fn) => finishingOrder([fn], callers, assigned));
  return new Set(
    parts.flatMap((part) => part.filter((fn) => part.length > 1 || callees.get(fn)?.includes(fn))),
  );
});

/** Depth first, without recursion, over what is not yet `seen`. */
function finishingOrder<T>(starts: readonly T[], edges: Map<T, T[]>, seen: Set<T>): T[] {
  const finished: T[] = [];
  const pending = starts.map((node) => ({ node, done: false }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.done) finished.push(next.node);
    if (seen.has(next.node)) continue;
    seen.add(next.node);
    pending.push({ node: next.node, done: true });
    for (const node of edges.get(next.node) ?? []) pending.push({ node, done: false });
  }
  return finished;
}
