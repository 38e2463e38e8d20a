// Pyramids of callbacks and of checks, for where no rewrite can flatten them.
import type { Node } from '../../outline/nodes';
import { callbackPyramidAmong } from '../../patterns/callbacks';
import { armsOf } from '../../patterns/dispatch';
import { sole, sumOver } from '../../text/collections';
import { capitalised, code, listOf, type Prose } from '../../text/prose';
import { firstStartingFrom } from '../../text/span';
import type { Excess } from '../clue';
import type { FunctionScan } from '../scan';
import { isBrief } from '../shapes';
import { linesOf, nameOf, some } from '../wording';

const MOST_NAMED = 4;

const SHORTEST_STAIRCASE = 3;
/** With less of its block's code, a check is one step among several. */
const LEAST_BULK = 0.6;

export function pyramidsIn(scan: FunctionScan): Excess[] {
  return [...callbacksIn(scan), ...staircasesIn(scan).map((checks) => staircase(scan, checks))];
}

/** Two-way checks that each hold little but the next. */
function staircasesIn(scan: FunctionScan): [Node, ...Node[]][] {
  const flights = new Map<Node, [Node, ...Node[]]>();
  const all: [Node, ...Node[]][] = [];
  for (const check of scan.decisions.filter(isTwoWay)) {
    const above = flights.get(check);
    above?.push(check);
    const flight = above ?? [check];
    if (!above) all.push(flight);
    const bodies = armsOf(check).map(({ body }) => body);
    const body = sole(bodies.filter((one) => scan.decisionsIn(one)));
    const next = body && scan.decisions[firstStartingFrom(scan.decisions, body.start)];
    const isAlone = bodies.every((other) => other === body || isBrief(scan, other));
    if (next && isAlone && scan.sizeOf(next) >= LEAST_BULK * scan.sizeOf(body)) flights.set(next, flight);
  }
  return all.filter(({ length }) => length >= SHORTEST_STAIRCASE);
}

function isTwoWay(node: Node): boolean {
  if (node.kind === 'branch') return node.arms.length === 1;
  return node.kind === 'switch' && node.cases.length <= 2;
}

function staircase(scan: FunctionScan, checks: [Node, ...Node[]]): Excess {
  const points = sumOver(checks.slice(1), (check) => scan.decisionsIn(check));
  const clause = (): Prose =>
    `${some(checks.length, 'check')} stand one inside the other, from ${nameOf(scan, checks[0])} on`;
  return {
    test: 'nesting',
    pattern: 'guard pyramid',
    spans: checks.map(({ start }) => ({ start, end: start + 1 })),
    points,
    worth: points,
    remedy: { technique: 'guard-clause', effort: 2 },
    clause,
    text: () => `${capitalised(clause())} (${linesOf(scan, checks)}), with little else between them.`,
  };
}

function callbacksIn(scan: FunctionScan): Excess[] {
  const { design } = scan.subject.language;
  const closures = scan.all('function').filter(({ isUnit }) => !isUnit);
  const steps = design ? callbackPyramidAmong(design, closures).slice(-MOST_NAMED) : [];
  if (!steps.length) return [];
  const heads = steps.map(({ call, callback }) => ({ start: call.start, end: callback.body.start }));
  const points = sumOver(steps, ({ callback }) => scan.decisionsIn(callback.body));
  const calls = (): Prose => listOf(steps.map(({ call }) => code(call.name)));
  return [
    {
      test: 'nesting',
      pattern: 'callback pyramid',
      spans: heads,
      points,
      // No point is charged for a callback itself.
      worth: points + steps.length,
      remedy: { technique: 'async-await', effort: 3 },
      clause: () => `${calls()} run in turn, but each is written inside the callback of the one before`,
      text: () =>
        `The calls to ${calls()} (${linesOf(scan, heads)}) run one after another, yet stand ${some(steps.length, 'callback')} deep.`,
    },
  ];
}
