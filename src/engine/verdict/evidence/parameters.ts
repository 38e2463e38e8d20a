// Accidental when some parameters always travel together.
import { bare } from '../../outline/walk';
import { groupedBy, sumOver } from '../../text/collections';
import { capitalised, code, listOf, type Prose } from '../../text/prose';
import type { Excess } from '../clue';
import type { Ledger } from '../ledger';
import type { FunctionScan } from '../scan';
import { linesOf, some, spelled } from '../wording';

const FEWEST_PARAMETERS = 5;
const SMALLEST_GROUP = 3;

export function parametersExcess(scan: FunctionScan, ledger: Ledger): Excess[] {
  const parameters = scan.subject.fn.parameters.filter(({ isSelf }) => !isSelf);
  if (parameters.length < FEWEST_PARAMETERS) return [];
  const passes = scan.all('call').flatMap((call) =>
    call.arguments.flatMap((argument) => {
      const value = bare(argument.kind === 'other' ? (argument.children.at(-1) ?? argument) : argument);
      return value.kind === 'name' ? { call, value } : [];
    }),
  );
  const passesOf = groupedBy(passes, ({ value }) => value.text);
  const travellers = parameters.flatMap(({ names: [name] }) => {
    const own = name && passesOf.get(name.text);
    return own && own.length > 1 ? { name, own } : [];
  });
  const groups = groupedBy(travellers, ({ own }) => own.map(({ call }) => call.end).join());
  return [...groups.values()]
    .filter((group) => group.length >= SMALLEST_GROUP)
    .map((group) => {
      const calls = group[0].own.map(({ call }) => call);
      const names = (): Prose => listOf(group.map(({ name }) => code(name.text)));
      const clause = (): Prose => `${names()} are always passed on together`;
      const spare = [
        ...parameters.slice(1 - group.length),
        ...group.slice(1).flatMap(({ own }) => own.map(({ value }) => value)),
      ];
      return {
        test: 'parameters',
        pattern: 'parameters that travel together',
        spans: [...group.map(({ name }) => name), ...calls],
        points: sumOver(spare, (span) => ledger.drop(span).points),
        weight: 1,
        onlyMoves: true,
        remedy: { technique: 'parameter-object', effort: 3 },
        clause,
        text: () =>
          `${capitalised(clause())}, in ${some(calls.length, 'call')} (${linesOf(scan, calls)}). As one value they would take the ${spelled(parameters.length)} parameters down to ${spelled(parameters.length - group.length + 1)}.`,
      };
    });
}
