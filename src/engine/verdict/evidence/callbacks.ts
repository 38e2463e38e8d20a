// Accidental when steps that run in turn are nested only because each hands its result to a callback.
import type { Call, FunctionNode, Node } from '../../outline/nodes';
import { enclosing } from '../../outline/walk';
import { largest } from '../../text/collections';
import { code, listOf, type Prose } from '../../text/prose';
import type { Excess } from '../clue';
import { sumOf, type Ledger } from '../ledger';
import type { FunctionScan } from '../scan';
import { accounting, linesOf, some } from '../wording';

interface Step {
  call: Call;
  callback: FunctionNode;
}

const SHORTEST_PYRAMID = 3;
const MOST_NAMED = 4;

export function callbacksExcess(scan: FunctionScan, ledger: Ledger): Excess[] {
  const chains = new Map<Node | undefined, Step[]>();
  for (const callback of scan.all('function')) {
    const call = callback.parent;
    if (call?.kind !== 'call' || !continues(call, callback)) continue;
    const before = chains.get(enclosing(callback, 'function')) ?? [];
    chains.set(callback, [...before, { call, callback }].slice(-MOST_NAMED));
  }
  const steps = largest([...chains.values()], ({ length }) => length) ?? [];
  if (steps.length < SHORTEST_PYRAMID) return [];
  const heads = steps.map(({ call, callback }) => ({ start: call.start, end: callback.body.start }));
  const saving = sumOf(steps.map(({ callback }) => ledger.lift(callback.body)));
  const calls = (): Prose => listOf(steps.map(({ call }) => code(call.name)));
  return [
    {
      test: 'nesting',
      pattern: 'callback pyramid',
      spans: heads,
      points: saving.points,
      weight: 1,
      remedy: { technique: 'extract-function', effort: 3 },
      clause: () => `${calls()} run in turn, but each is written inside the callback of the one before`,
      text: () =>
        `The calls to ${calls()} (${linesOf(scan, heads)}) run one after another, yet stand ${some(steps.length, 'callback')} deep.` +
        accounting(scan, 'Awaiting each in turn would save', saving.cognitive),
    },
  ];
}

/** It is called once, when the call has finished: it follows a promise, or takes an error first. */
function continues(call: Call, callback: FunctionNode): boolean {
  if (callback.isUnit || call.arguments.at(-1) !== callback || /^(on|once|catch)$/.test(call.name))
    return false;
  return call.name === 'then' || /^e(r|rr|rror)\d?$/.test(callback.parameters[0]?.names[0]?.text ?? '');
}
