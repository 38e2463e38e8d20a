// Accidental when early exits or joined conditions flatten it.
import type { Arm } from '../../outline/nodes';
import { lengthOf } from '../../rewrite/flow/block-text';
import { groupedBy, sumOver } from '../../text/collections';
import { capitalised, counted, listOf, type Prose } from '../../text/prose';
import { contains, type Span } from '../../text/span';
import type { Excess } from '../clue';
import { sumOf, type Ledger, type Saving } from '../ledger';
import { elseOf, needlessLevels, weightOfLevels, type Level } from '../levels';
import type { FunctionScan } from '../scan';
import { accounting, conditionOf, linesOf, nameOf, quote, sample, some } from '../wording';

type Levels = [Level, ...Level[]];

export function nestingExcess(scan: FunctionScan, ledger: Ledger): Excess[] {
  const stacks = stacksOf(needlessLevels(scan));
  const lone = stacks.filter((stack) => stack.length === 1).map(([level]) => level);
  return [
    ...stacks
      .filter((stack) => stack.length > 1)
      .map((stack) => pyramid(scan, stack, flatten(ledger, stack))),
    ...[...groupedBy(lone, ({ form }) => form).values()].map((levels) =>
      loneLevels(scan, levels, flatten(ledger, levels)),
    ),
  ];
}

/** Each outermost level with the levels inside it. */
function stacksOf(levels: readonly Level[]): Levels[] {
  const stacks: Levels[] = [];
  for (const level of levels) {
    const stack = stacks.at(-1);
    if (stack && contains(stack[0].lifted, level.branch)) stack.push(level);
    else stacks.push([level]);
  }
  return stacks;
}

/** The most levels that stand around one line. */
function heightOf(levels: Levels): number {
  const open: Level[] = [];
  let height = 0;
  for (const level of levels) {
    open.length = open.findLastIndex(({ lifted }) => contains(lifted, level.branch)) + 1;
    height = Math.max(height, open.push(level));
  }
  return height;
}

function flatten(ledger: Ledger, levels: Levels): Saving {
  const savings = levels.flatMap(({ lifted, dropped }) => [
    ledger.lift(lifted),
    ...(dropped ? [ledger.drop(dropped)] : []),
  ]);
  // Each joined condition gains an `&&`, and a run of those costs one point.
  const joins = levels.filter(({ form }, index) => form === 'join' && levels[index - 1]?.form !== 'join');
  return sumOf([...savings, ...joins.map(({ branch, dropped }) => ledger.addOperator(dropped ?? branch))]);
}

function headOf({ branch, form }: Level): Span {
  const keyword = form === 'else' || form === 'chain' ? elseOf(branch)?.keyword : undefined;
  const test = branch.kind === 'branch' ? branch.arms[0].condition : (branch.subject ?? branch.keyword);
  return keyword ?? { start: branch.start, end: test.end };
}

/** The arm whose test the level stands under, or for an else-if, the one that would join the chain. */
function armOf({ branch, form, lifted }: Level): Arm | undefined {
  if (branch.kind !== 'branch') return undefined;
  const [inner] = lifted.statements;
  if (form === 'chain' && inner?.kind === 'branch') return inner.arms[0];
  return branch.arms.find(({ body }) => body === lifted) ?? branch.arms.at(-1);
}

function checkOf(scan: FunctionScan, level: Level): Prose {
  const { branch } = level;
  const arm = armOf(level);
  if (arm) return conditionOf(scan, arm);
  return quote(scan, branch.kind === 'switch' ? (branch.subject ?? branch.keyword) : branch);
}

/** What a reader keeps in mind inside the level. */
function carriedIn(scan: FunctionScan, level: Level): Prose {
  return level.lifted.parent?.kind === 'else' ? nameOf(scan, level.lifted) : checkOf(scan, level);
}

function spansOf(levels: Levels): Span[] {
  return levels.flatMap((level) => [headOf(level), ...(level.dropped ? [level.dropped] : [])]);
}

/** One level for each test, in source order: an arm can both join an else-if chain and become a guard. */
function testsAmong(levels: Levels): Level[] {
  const byTest = [...groupedBy(levels, testOf).values()].map(([level]) => level);
  return byTest.sort((a, b) => testOf(a).start - testOf(b).start);
}

function testOf(level: Level): Span {
  return armOf(level) ?? level.branch;
}

function checksOf(scan: FunctionScan, levels: Levels): Prose {
  return sample(
    testsAmong(levels).map((level) => checkOf(scan, level)),
    2,
  );
}

function pyramid(scan: FunctionScan, levels: Levels, saving: Saving): Excess {
  const [outer] = levels;
  const needsFunction = levels.some(({ form }) => form === 'stair');
  return {
    test: 'nesting',
    pattern: 'guard pyramid',
    spans: spansOf(levels),
    points: saving.points,
    weight: weightOfLevels(heightOf(levels)),
    remedy: {
      technique: LONE[outer.form].technique,
      effort: needsFunction ? 2 : 1,
    },
    clause: () => `the checks on ${checksOf(scan, levels)} are nested where they could follow one another`,
    text: () =>
      pyramidText(scan, levels) + accounting(scan, `${cureOf(levels)} would save`, saving.cognitive),
  };
}

const NEARLY_ALL = 0.85;

function pyramidText(scan: FunctionScan, levels: Levels): Prose {
  const [{ branch, lifted }] = levels;
  const isAll = scan.sizeOf(branch) >= NEARLY_ALL * scan.terms.length;
  const tests = testsAmong(levels).map(testOf);
  const checks = `${capitalised(some(tests.length, 'check'))} (${linesOf(scan, tests)})`;
  const nested = isAll ? 'wrap all the work' : 'are nested';
  const lines = counted(lengthOf(scan.outline, lifted.statements), 'line');
  return `${checks} ${tests.length === 1 ? 'adds two levels' : nested}, so a reader carries ${carriedIn(scan, levels[0])} for ${lines}.`;
}

function cureOf(levels: Levels): Prose {
  const forms = new Set(levels.map(({ form }) => form));
  const cures = [
    ...(forms.has('stair') ? ['a function of their own'] : []),
    ...(forms.has('stair') || forms.has('guard') || forms.has('else') ? ['early exits'] : []),
    ...(forms.has('join') ? ['joined conditions'] : []),
    ...(forms.has('chain') ? ['an else-if'] : []),
  ];
  return capitalised(listOf(cures));
}

const LONE = {
  guard: { technique: 'guard-clause', pattern: 'wrapped body', cure: 'Leaving early' },
  stair: {
    technique: 'extract-function',
    pattern: 'wrapped body',
    cure: 'Leaving early, from a function of its own,',
  },
  join: { technique: 'collapse-ifs', pattern: 'split conditions', cure: 'Joining the conditions' },
  chain: { technique: 'remove-else', pattern: 'needless else', cure: 'An else-if' },
  else: { technique: 'remove-else', pattern: 'needless else', cure: 'Dropping the `else`' },
} as const;

function loneLevels(scan: FunctionScan, levels: Levels, saving: Saving): Excess {
  const { technique, pattern, cure } = LONE[levels[0].form];
  const clause = (): Prose => loneClause(scan, levels);
  return {
    test: 'nesting',
    pattern,
    spans: spansOf(levels),
    points: saving.points,
    weight: weightOfLevels(1),
    remedy: { technique, effort: 1 },
    clause,
    text: () =>
      `${capitalised(clause())} (${linesOf(scan, levels.map(headOf))}).${accounting(scan, `${cure} would save`, saving.cognitive)}`,
  };
}

function loneClause(scan: FunctionScan, levels: Levels): Prose {
  const tests = checksOf(scan, levels);
  const isOne = new Set(levels.map((level) => checkOf(scan, level))).size === 1;
  const tested = isOne ? `is ${levels.length > 1 ? 'each time ' : ''}tested` : 'are each tested';
  switch (levels[0].form) {
    case 'join':
      return `${tests} ${tested} in an \`if\` that stands alone inside another`;
    case 'chain':
      return `${tests} ${tested} in an \`if\` that stands alone inside an \`else\``;
    case 'else':
      return `the code after ${tests} sits in an \`else\`, though the branch before it always leaves`;
    default: {
      const lines = sumOver(levels, ({ lifted }) => lengthOf(scan.outline, lifted.statements));
      return `the ${isOne ? 'check' : 'checks'} on ${tests} ${isOne ? 'wraps' : 'wrap'} ${counted(lines, 'line')} that could follow an early exit`;
    }
  }
}
