// Accidental when flags track the code's own progress, or one condition is tested again and again.
import { groupedBy } from '../../collections';
import type { Node, NodeOf } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { codeOf } from '../../outline/tokens';
import { enclosing } from '../../outline/walk';
import { capitalised, code, type Prose } from '../../text/prose';
import { firstStartingFrom, type Span } from '../../text/span';
import type { Excess } from '../clue';
import { sumOf, type Ledger, type Saving } from '../ledger';
import { flagsIn } from '../flags';
import { engineAround, toldIn } from '../loops';
import type { Mention, Reading } from '../reading';
import { atomsOf, isCheckedStep } from '../shapes';
import { accounting, cognitiveIn, linesOf, quote, times } from '../wording';

/** One simple test in the condition of an arm, ternary or loop. */
interface Test {
  atom: Node;
  decision: NodeOf<'arm' | 'ternary' | 'loop'>;
  /** One over the number of simple tests in its condition. */
  part: number;
}

type Tests = [Test, ...Test[]];

export function stateExcess(reading: Reading, ledger: Ledger): Excess[] {
  const tests = groupedBy(testsIn(reading), ({ atom }) => keyOf(reading, atom));
  const places = groupedBy(
    reading.mentions.filter(({ access }) => access !== 'read'),
    ({ place }) => place,
  );
  const flags = flagsIn(reading);
  const told = groupedBy(toldIn(reading, reading.subject.fn.body), ({ place }) => place);
  return [...tests].flatMap(([key, same]) => {
    const settings = flags.get(key);
    if (settings) return flag(reading, ledger, same, settings);
    // What a call answers may change whenever its object is told to do something.
    const asks = reading.within(same[0].atom, 'call').length > 0;
    const steady = steadyRun(reading, same, asks ? [places, told] : [places]);
    // A test that turns up in two longer conditions is only an ingredient of both.
    const isRepeated = steady.length > 2 || steady.filter(({ part }) => part === 1).length > 1;
    return isRepeated ? retest(reading, ledger, steady) : [];
  });
}

function testsIn(reading: Reading): Test[] {
  const arms = reading.all('arm').filter(({ parent }) => parent && !isCheckedStep(reading, parent));
  return [...arms, ...reading.all('ternary'), ...reading.all('loop')]
    .sort((a, b) => a.start - b.start)
    .flatMap((decision) => {
      const atoms = decision.condition ? atomsOf(decision.condition) : [];
      return atoms.map((atom) => ({ atom, decision, part: 1 / atoms.length }));
    })
    .filter(({ atom }) => atom.kind !== 'literal' && reading.sizeOf(atom) <= LONGEST_TEST);
}

/** Something has to take the place of each test that goes. */
const WEIGHT = 0.75;
const LONGEST_TEST = 30;
const EQUALITY = new Set(['==', '!=', '===', '!==', 'is', 'is not']);

/** The same for a test and its opposite. */
function keyOf({ outline }: Reading, atom: Node): string {
  if (atom.kind !== 'binary' || !EQUALITY.has(atom.operator)) return codeOf(outline, atom);
  return `${codeOf(outline, atom.left)} = ${codeOf(outline, atom.right)}`;
}

/** The longest run of the tests in which nothing that they read is given a new value. */
function steadyRun(reading: Reading, tests: Tests, writes: Map<string, Mention[]>[]): Tests {
  const changes = reading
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

function flag(reading: Reading, ledger: Ledger, tests: Tests, settings: Span[]): Excess[] {
  const name = code(textOf(reading.outline, tests[0].atom));
  const atoms = tests.map(({ atom }) => atom);
  // A flag that a scanner both raises and lowers is the state of its input, not of the code.
  if (engineAround(reading, atoms.slice(0, 1))?.state.includes(textOf(reading.outline, tests[0].atom)))
    return [];
  const saving = sumOf([dropTests(ledger, tests), ...settings.map((setting) => ledger.drop(setting))]);
  const clause = (): Prose => `the flag ${name} only records which way the code went`;
  return [
    {
      test: 'state',
      pattern: 'progress flags',
      spans: [...settings, ...atoms],
      points: saving.points,
      weight: WEIGHT,
      remedy: { technique: 'replace-flag', effort: 2 },
      clause,
      text: () =>
        `${capitalised(clause())}: it is set on ${linesOf(reading, settings)} and tested on ${linesOf(reading, atoms)}, so a reader has to run the code in their head to know its value.`,
    },
  ];
}

function retest(reading: Reading, ledger: Ledger, tests: Tests): Excess[] {
  const atoms = tests.map(({ atom }) => atom);
  const clause = (): Prose => `${quote(reading, tests[0].atom)} is tested ${times(tests.length)}`;
  return [
    {
      test: 'state',
      pattern: 'repeated tests',
      spans: atoms,
      points: dropTests(ledger, tests.slice(1)).points,
      weight: WEIGHT,
      remedy: { technique: 'extract-duplicate', effort: 2 },
      clause,
      text: () =>
        `${capitalised(clause())} (${linesOf(reading, atoms)}), so one question is answered in several places.` +
        accounting(
          reading,
          'Those tests account for',
          cognitiveIn(
            reading,
            tests.map(({ decision }) => decision.keyword),
          ),
        ),
    },
  ];
}
