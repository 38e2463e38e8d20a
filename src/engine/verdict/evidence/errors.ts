// Essential when steps can fail, and each failure has to be seen to.
import type { Block, Branch, Handler, Node } from '../../outline/nodes';
import { remembered } from '../../outline/outline';
import { checksStep } from '../../patterns/error-checks';
import { codeKey, maskOf } from '../../semantics/same-code';
import { groupedBy } from '../../text/collections';
import { capitalised, type Prose } from '../../text/prose';
import type { Clue } from '../clue';
import type { FunctionScan } from '../scan';
import { guardsIn } from '../shapes';
import { accounting, cognitiveIn, firstStepIn, linesOf, sample, some } from '../wording';

/** The guards that test a call's outcome, in the condition itself or in the statement right before. */
export const checksIn = remembered((scan: FunctionScan): Branch[] => {
  const previous = new Map<Node, Node | undefined>();
  for (const { statements } of scan.all('block'))
    statements.forEach((statement, index) => previous.set(statement, statements[index - 1]));
  return guardsIn(scan).filter((guard) => checksStep(scan.outline, guard, previous.get(guard)));
});

export function errorsCore(scan: FunctionScan): Clue[] {
  return [...recoveries(scan), ...checkedSteps(scan), ...releases(scan)];
}

function recoveries(scan: FunctionScan): Clue[] {
  const acts = ({ statements: [first] }: Block): boolean =>
    first !== undefined && first.kind !== 'exit' && scan.sizeOf(first) > 0;
  const handlers = scan.all('handler').filter(({ body }) => acts(body));
  // A response counts as another only when it already starts differently.
  const openingOf = ({ body }: Handler): string =>
    codeKey(scan.outline, body.statements.slice(0, 1), maskOf(scan.within(body, 'literal')));
  const own = [...groupedBy(handlers, openingOf).values()].map(([first]) => first);
  if (own.length < 2) return [];
  const clause = (): Prose => `${some(own.length, 'error handler')} each respond in their own way`;
  return [
    {
      test: 'errors',
      pattern: 'distinct recovery',
      spans: own,
      clause,
      text: () => `${capitalised(clause())} (${linesOf(scan, own)}).`,
    },
  ];
}

const FEWEST_CHECKS = 3;

function checkedSteps(scan: FunctionScan): Clue[] {
  const checks = checksIn(scan);
  if (checks.length < FEWEST_CHECKS) return [];
  return [
    {
      test: 'errors',
      pattern: 'checked steps',
      spans: checks,
      clause: () => `${some(checks.length, 'step')} are each checked on the spot`,
      text: () =>
        `${capitalised(some(checks.length, 'step'))} are each checked on the spot, with an early exit (${linesOf(scan, checks)}).` +
        accounting(scan, 'A reader can skim the checks, though they account for', cognitiveIn(scan, checks)),
    },
  ];
}

function releases(scan: FunctionScan): Clue[] {
  const tries = scan.all('try').filter(({ finalizer }) => finalizer);
  const finalizers = tries.flatMap(({ finalizer }) => finalizer ?? []);
  if (
    tries.length < 2 ||
    new Set(finalizers.map((block) => codeKey(scan.outline, block.statements))).size < tries.length
  )
    return [];
  const clause = (): Prose =>
    `${some(tries.length, 'clean-up')} must run whatever happens: ${sample(
      finalizers.map((block) => firstStepIn(scan, block)),
      2,
    )}`;
  return [
    {
      test: 'errors',
      pattern: 'ordered clean-up',
      spans: tries,
      clause,
      text: () => `${capitalised(clause())} (${linesOf(scan, finalizers)}).`,
    },
  ];
}
