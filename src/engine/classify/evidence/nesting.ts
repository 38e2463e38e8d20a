// Accidental when early exits or joined conditions flatten it.
import type { Node } from '../../outline/nodes';
import { codeLineCount } from '../../outline/tokens';
import { capitalised, counted, type Prose } from '../../text/prose';
import { contains, type Span } from '../../text/span';
import type { Excess } from '../clue';
import { sumOf, type Ledger, type Saving } from '../ledger';
import { needlessLevels, type Level } from '../levels';
import type { Reading } from '../reading';
import { groupedBy } from '../shapes';
import { accounting, linesOf, quote, sample, some } from '../wording';

type Levels = [Level, ...Level[]];

export function nestingExcess(reading: Reading, ledger: Ledger): Excess[] {
  const stacks = stacksOf(needlessLevels(reading));
  const lone = stacks.filter((stack) => stack.length === 1).map(([level]) => level);
  return [
    ...stacks
      .filter((stack) => stack.length > 1)
      .map((stack) => pyramid(reading, stack, flatten(ledger, stack))),
    ...[...groupedBy(lone, ({ form }) => (form === 'stair' ? 'guard' : form)).values()].map((levels) =>
      loneLevels(reading, levels, flatten(ledger, levels)),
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

/** One needless level is a nit, and three are a pyramid. */
function weightOf(height: number): number {
  return Math.min(1, 0.1 + 0.3 * height);
}

function flatten(ledger: Ledger, levels: Levels): Saving {
  const savings = levels.flatMap(({ lifted, dropped }) => [
    ledger.lift(lifted),
    ...(dropped ? [ledger.drop(dropped)] : []),
  ]);
  // Each joined condition gains an `&&`, and a run of those costs one point.
  const joins = levels.filter(
    ({ form }, index) => form === 'join' && levels[index - 1]?.form !== 'join',
  ).length;
  return sumOf([...savings, { points: -joins, cognitive: -joins }]);
}

function conditionOf({ branch }: Level): Node {
  return branch.arms[0].condition;
}

function headOf({ branch, form }: Level): Span {
  const isAboutElse = form === 'else' || form === 'chain';
  return isAboutElse && branch.otherwise
    ? branch.otherwise.keyword
    : { start: branch.start, end: branch.arms[0].condition.end };
}

function spansOf(levels: Levels): Span[] {
  return levels.flatMap((level) => [headOf(level), ...(level.dropped ? [level.dropped] : [])]);
}

function pyramid(reading: Reading, levels: Levels, saving: Saving): Excess {
  const [outer] = levels;
  const checks = (): Prose =>
    sample(
      levels.map((level) => quote(reading, conditionOf(level), 36)),
      2,
    );
  const joins = levels.filter(({ form }) => form === 'join').length;
  const cure = joins === 0 ? 'Early exits' : 'Early exits and joined conditions';
  const needsFunction = levels.some(({ form }) => form === 'stair');
  return {
    test: 'nesting',
    pattern: 'guard pyramid',
    spans: spansOf(levels),
    points: saving.points,
    weight: weightOf(heightOf(levels)),
    remedy: {
      technique: outer.form === 'stair' ? 'extract-function' : 'guard-clause',
      effort: needsFunction ? 2 : 1,
    },
    clause: () => `the checks on ${checks()} are nested where they could follow one another`,
    text: () =>
      `${capitalised(some(levels.length, 'check'))} (${linesOf(reading, levels.map(headOf))}) wrap the work, starting with ${quote(reading, conditionOf(outer))}, which a reader carries for ${counted(codeLineCount(reading.outline, outer.lifted), 'line')}.` +
      accounting(
        reading,
        `${cure}${needsFunction ? ', in a function of their own,' : ''} would save`,
        saving.cognitive,
      ),
  };
}

const LONE = {
  guard: { technique: 'guard-clause', pattern: 'wrapped body', cure: 'Leaving early' },
  stair: { technique: 'guard-clause', pattern: 'wrapped body', cure: 'Leaving early' },
  join: { technique: 'collapse-ifs', pattern: 'split conditions', cure: 'Joining the conditions' },
  chain: { technique: 'remove-else', pattern: 'needless else', cure: 'An else-if' },
  else: { technique: 'remove-else', pattern: 'needless else', cure: 'Dropping the `else`' },
} as const;

function loneLevels(reading: Reading, levels: Levels, saving: Saving): Excess {
  const { technique, pattern, cure } = LONE[levels[0].form];
  const clause = (): Prose => loneClause(reading, levels);
  return {
    test: 'nesting',
    pattern,
    spans: spansOf(levels),
    points: saving.points,
    weight: weightOf(1),
    remedy: { technique, effort: 1 },
    clause,
    text: () =>
      `${capitalised(clause())} (${linesOf(reading, levels.map(headOf))}).${accounting(reading, `${cure} would save`, saving.cognitive)}`,
  };
}

function loneClause(reading: Reading, levels: Levels): Prose {
  const tests = sample(
    levels.map((level) => quote(reading, conditionOf(level))),
    2,
  );
  const isOne = levels.length === 1;
  switch (levels[0].form) {
    case 'join':
      return `${tests} ${isOne ? 'is' : 'are each'} tested in an \`if\` that stands alone inside another`;
    case 'chain':
      return `the \`else\` of ${tests} holds nothing but another \`if\``;
    case 'else':
      return `the code after ${tests} sits in an \`else\`, though the branch before it always leaves`;
    default: {
      const lines = levels.reduce((sum, { lifted }) => sum + codeLineCount(reading.outline, lifted), 0);
      return `the ${isOne ? 'test' : 'tests'} of ${tests} ${isOne ? 'wraps' : 'wrap'} ${counted(lines, 'line')} that could follow an early exit`;
    }
  }
}
