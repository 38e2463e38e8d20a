// Accidental when steps that run in turn are nested only because each hands its result to a callback.
import { callbackPyramidAmong } from '../../patterns/callbacks';
import { sumOver } from '../../text/collections';
import { code, listOf, type Prose } from '../../text/prose';
import type { Excess } from '../clue';
import type { FunctionScan } from '../scan';
import { linesOf, some } from '../wording';

const MOST_NAMED = 4;

export function callbacksIn(scan: FunctionScan): Excess[] {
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
