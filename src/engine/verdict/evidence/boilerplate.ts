// Accidental when the same set-up or wrap-up surrounds each step.
import type { Node } from '../../outline/nodes';
import { logsOnRequest } from '../../patterns/logging';
import { codeKey } from '../../semantics/same-code';
import { sumOver } from '../../text/collections';
import { capitalised, type Prose } from '../../text/prose';
import type { Excess } from '../clue';
import { joinCopies } from '../copies';
import type { Ledger } from '../ledger';
import { repeatsIn, type Copy, type Repeat } from '../repeats';
import type { FunctionScan } from '../scan';
import { isBrief } from '../shapes';
import { accounting, cognitiveIn, linesOf, quote, sample, some, stepOf } from '../wording';

const FEWEST = 3;

export function boilerplateExcess(scan: FunctionScan, ledger: Ledger): Excess[] {
  const frames = repeatsIn(scan).filter((repeat) => isFrame(scan, repeat));
  return [...logGuards(scan, ledger), ...frames.flatMap((repeat) => frame(scan, ledger, repeat))];
}

/** The copies open and close with the very same statements, and differ in between. */
export function isFrame(scan: FunctionScan, { copies, isExact }: Repeat): boolean {
  if (copies.length < FEWEST || isExact || copies.some(({ run }) => run.length < 3)) return false;
  const edgesOf = ({ run }: Copy): string => codeKey(scan.outline, [run[0], run.at(-1) ?? run[0]]);
  return copies[0].run.at(-1)?.kind !== 'exit' && new Set(copies.map(edgesOf)).size === 1;
}

function frame(scan: FunctionScan, ledger: Ledger, repeat: Repeat): Excess[] {
  const { copies } = repeat;
  const saving = joinCopies(scan, ledger, repeat);
  if (!saving) return [];
  const { run } = copies[0];
  const clause = (): Prose =>
    `${some(copies.length, 'step')} each open with ${stepOf(scan, run[0])} and close with ${stepOf(scan, run.at(-1) ?? run[0])}`;
  return [
    {
      test: 'boilerplate',
      pattern: 'repeated set-up',
      spans: copies,
      points: saving.points,
      weight: repeat.likeness,
      remedy: { technique: 'extract-duplicate', effort: 2 },
      clause,
      text: () =>
        `${capitalised(clause())} (${linesOf(scan, copies)}), which hides the little that differs between them.`,
    },
  ];
}

function logGuards(scan: FunctionScan, ledger: Ledger): Excess[] {
  const guards = scan.all('branch').filter((branch) => isLogGuard(scan, branch));
  if (guards.length < FEWEST) return [];
  const conditions = (): Prose =>
    sample(
      guards.map(({ arms }) => quote(scan, arms[0].condition)),
      1,
    );
  const clause = (): Prose =>
    `${some(guards.length, 'log statement')} each bring their own test of ${conditions()}`;
  return [
    {
      test: 'boilerplate',
      pattern: 'inline logging',
      spans: guards,
      points: sumOver(
        guards,
        ({ arms: [arm] }) => ledger.drop({ start: arm.start, end: arm.body.start }).points,
      ),
      weight: 1,
      remedy: { technique: 'extract-duplicate', effort: 2 },
      clause,
      text: () =>
        `${capitalised(clause())} (${linesOf(scan, guards)}), and none of them bears on the result.` +
        accounting(scan, 'One logging helper would save', cognitiveIn(scan, guards)),
    },
  ];
}

/** An `if` that asks whether to log, and then does nothing else. */
export function isLogGuard(scan: FunctionScan, node: Node): boolean {
  return node.kind === 'branch' && isBrief(scan, node.arms[0].body) && logsOnRequest(scan.outline, node);
}
