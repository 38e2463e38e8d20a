// Accidental when flags track the code's own progress, or one condition is tested again and again.
import type { Node, NodeOf } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { enclosing } from '../../outline/walk';
import { atomsOf, equalityOf } from '../../patterns/comparisons';
import { codeKey } from '../../semantics/same-code';
import { groupedBy } from '../../text/collections';
import { capitalised, code, type Prose } from '../../text/prose';
import { firstStartingFrom, type Span } from '../../text/span';
import { WEIGHTS, type Excess } from '../clue';
import { flagSettingsIn } from '../shapes';

import { sumOf, type Ledger, type Saving } from '../ledger';
import { engineAround, toldIn } from '../loops';
import type { FunctionScan, Mention } from '../scan';
import { isCheckedStep } from '../shapes';
import { accounting, cognitiveIn, linesOf, quote, times } from '../wording';

/** One simple test in the condition of an arm, ternary or loop. */
interface Test {
  atom: Node;
  decision: NodeOf<'arm' | 'ternary' | 'loop'>;
  /** One over the number of simple tests in its condition. */
  part: number;
}

type Tests = [Test, ...Test[]];

export function stateExcess(scan: FunctionScan, ledger: Ledger): Excess[] {
  const flags = flagSettingsIn(scan);
  const tests = groupedBy(testsIn(scan), ({ atom }) => flags.get(atom) ?? keyOf(scan, atom));
  const places = groupedBy(
    scan.mentions.filter(({ access }) => access !== 'read'),
    ({ place }) => place,
  );

  const told = groupedBy(toldIn(scan, scan.subject.fn.body), ({ place }) => place);
  return [...tests.values()].flatMap((same) => {
    const settings = flags.get(same[0].atom);
    if (settings) return flag(scan, ledger, same, settings);
    // What a call answers may change whenever its object is told to do something.
    const asks = scan.within(same[0].atom, 'call').length > 0;
    const steady = steadyRun(scan, same, asks ? [places, told] : [places]);
    // A test that turns up in two longer conditions is only an ingredient of both.
    const isRepeated = steady.length > 2 || steady.filter(({ part }) => part === 1).length > 1;
    return isRepeated ? retest(scan, ledger, steady) : [];
  });
}

function testsIn(scan: FunctionScan): Test[] {
  const arms = scan.all('arm').filter(({ parent }) => parent && !isCheckedStep(scan, parent));
  return [...arms, ...scan.all('ternary'), ...scan.all('loop')]
    .sort((a, b) => a.start - b.start)
    .flatMap((decision) => {
      const atoms = decision.condition ? atomsOf(decision.condition) : [];
      return atoms.map((atom) => ({ atom, decision, part: 1 / atoms.length }));
    })
    .filter(({ atom }) => atom.kind !== 'literal' && scan.sizeOf(atom) <= LONGEST_TEST);
}

const LONGEST_TEST = 30;

/** The same for a test and its opposite. */
function keyOf({ outline }: FunctionScan, atom: Node): string {
  const equality = equalityOf(atom);
  return codeKey(outline, equality ? [equality.left, equality.right] : [atom]);
}

/** The longest run of the tests in which nothing that they read is given a new value. */
function steadyRun(scan: FunctionScan, tests: Tests, writes: Map<string, Mention[]>[]): Tests {
  const changes = scan
    .mentionsIn(tests[0].atom)
    .flatMap(({ place }) => writes.map((byPlace) => byPlace.get(place) ?? []));
  const versionAt = ({ atom }: Test): number =>
    changes.reduce((sum, all) => sum + firstStartingFrom(all, atom.end), 0);
  // A test that is made again under a lock allows for what another thread did.
  const stageOf = (test: Test): string => `${versionAt(test)} ${enclosing(test.atom, 'region')?.start}`;
  const runs = [...groupedBy(tests, stageOf).values()];
  return runs.reduce((longest, run) => (run.length > longest.length ? run : longest));
}

function dropTests(ledger: Ledger, tests: readonly Test[]): Saving {
  return sumOf(tests.map(({ decision, part }) => ledger.drop(decision.keyword, part)));
}

function flag(scan: FunctionScan, ledger: Ledger, tests: Tests, settings: Span[]): Excess[] {
  const name = code(textOf(scan.outline, tests[0].atom));
  const atoms = tests.map(({ atom }) => atom);
  // A flag that a scanner both raises and lowers is the state of its input, not of the code.
  if (engineAround(scan, atoms.slice(0, 1))?.state.includes(textOf(scan.outline, tests[0].atom))) return [];
  const saving = sumOf([dropTests(ledger, tests), ...settings.map((setting) => ledger.drop(setting))]);
  const clause = (): Prose => `the flag ${name} only records which way the code went`;
  return [
    {
      test: 'state',
      pattern: 'progress flags',
      spans: [...settings, ...atoms],
      points: saving.points,
      weight: WEIGHTS.needlessTest,
      remedy: { technique: 'replace-flag', effort: 2 },
      clause,
      text: () =>
        `${capitalised(clause())}: it is set on ${linesOf(scan, settings)} and tested on ${linesOf(scan, atoms)}, so a reader has to run the code in their head to know its value.`,
    },
  ];
}

function retest(scan: FunctionScan, ledger: Ledger, tests: Tests): Excess[] {
  const atoms = tests.map(({ atom }) => atom);
  const clause = (): Prose => `${quote(scan, tests[0].atom)} is tested ${times(tests.length)}`;
  return [
    {
      test: 'state',
      pattern: 'repeated tests',
      spans: atoms,
      points: dropTests(ledger, tests.slice(1)).points,
      weight: WEIGHTS.needlessTest,
      remedy: { technique: 'extract-duplicate', effort: 2 },
      clause,
      text: () =>
        `${capitalised(clause())} (${linesOf(scan, atoms)}), so one question is answered in several places.` +
        accounting(
          scan,
          'Those tests account for',
          cognitiveIn(
            scan,
            tests.map(({ decision }) => decision.keyword),
          ),
        ),
    },
  ];
}
