// Accidental when steps that run in turn are nested only because each hands its result to a callback.
import { callbackPyramidAmong } from '../../patterns/callbacks';
import { code, listOf, type Prose } from '../../text/prose';
import type { Excess } from '../clue';
import { sumOf, type Ledger } from '../ledger';
import type { FunctionScan } from '../scan';
import { accounting, linesOf, some } from '../wording';

const MOST_NAMED = 4;

export function callbacksExcess(scan: FunctionScan, ledger: Ledger): Excess[] {
  const { design } = scan.subject.language;
  const closures = scan.all('function').filter(({ isUnit }) => !isUnit);
  const steps = design ? callbackPyramidAmong(design, closures).slice(-MOST_NAMED) : [];
  if (!steps.length) return [];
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
