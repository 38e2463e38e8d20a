// Essential when a fresh implementation would look alike: a dispatch whose arms really differ, a scanner or
// state machine, loops that mirror the data, one check for each rule.
import type { Branch, Loop, Node, Switch } from '../../outline/nodes';
import { enclosing } from '../../outline/walk';
import { armsOf, topicOfArms } from '../../patterns/dispatch';
import { codeKey } from '../../semantics/same-code';
import { semanticsOf } from '../../semantics/semantics';
import { groupedBy, largest } from '../../text/collections';
import { capitalised, code, type Prose } from '../../text/prose';
import { contains } from '../../text/span';
import type { Clue } from '../clue';
import { enginesIn, stepsItself, type Engine } from '../loops';
import type { FunctionScan } from '../scan';
import { forksIn, guardsIn, rowsIn } from '../shapes';
import { accounting, cognitiveIn, linesOf, nameOf, quote, rangeOf, sample, some } from '../wording';
import { checksIn } from './errors';

export function domainCore(scan: FunctionScan): Clue[] {
  const engines = outermost(enginesIn(scan), ({ loop }) => loop);
  const dispatches = [...scan.all('switch'), ...scan.all('branch')]
    .filter((node) => armsOf(node).length >= FEWEST_ARMS)
    .sort((a, b) => a.start - b.start);
  return [
    ...engines.map((engine) => engineClue(scan, engine)),
    ...outermost(dispatches, (node) => node).flatMap((node) => dispatchClue(scan, node)),
    ...outermost(
      scan.all('loop').filter((loop) => !stepsItself(loop)),
      (loop) => loop,
    ).flatMap((loop) => dimensionsClue(scan, loop)),
    ...rulesClue(scan),
    ...rowsIn(scan).flatMap((rows) => rowsClue(scan, rows)),
  ];
}

/** Of items in source order, those that lie in no other. */
function outermost<T>(items: readonly T[], nodeOf: (item: T) => Node): T[] {
  const kept: T[] = [];
  for (const item of items) {
    const last = kept.at(-1);
    if (!last || !contains(nodeOf(last), nodeOf(item))) kept.push(item);
  }
  return kept;
}

const FEWEST_ARMS = 3;
const LEAST_DISTINCT_SHARE = 0.75;

function dispatchClue(scan: FunctionScan, node: Switch | Branch): Clue[] {
  const arms = armsOf(node);
  const distinct = new Set(arms.map(({ body }) => codeKey(scan.outline, body.statements))).size;
  if (distinct < FEWEST_ARMS || distinct < LEAST_DISTINCT_SHARE * arms.length) return [];
  const subject = topicOfArms(scan.outline, node);
  if (node.kind === 'branch' && arms.length === FEWEST_ARMS && !subject) return [];
  const noun = node.kind === 'switch' ? 'case' : 'branch';
  const clause = (): Prose => {
    const count = some(arms.length, noun, node.kind === 'switch' ? 'cases' : 'branches');
    return `${nameOf(scan, node)} chooses among ${count}`;
  };
  return [
    {
      test: 'domain',
      pattern: 'flat dispatch',
      spans: [node],
      clause,
      text: () =>
        `${capitalised(clause())} (${rangeOf(scan, node)}). A reader needs only one ${noun} at a time.`,
    },
  ];
}

const FEWEST_TRANSITIONS = 3;

function engineClue(scan: FunctionScan, { loop, state }: Engine): Clue {
  const names = (): Prose => sample(state.map((place) => code(place)));
  const isMachine = scan.within(loop, 'switch').some(({ subject }) => {
    const assigned = scan
      .within(loop, 'assignment')
      .filter(
        ({ targets: [target] }) => target && subject && semanticsOf(scan.subject).isSameCode(target, subject),
      );
    return assigned.length >= FEWEST_TRANSITIONS;
  });
  const characters = scan.within(loop, 'literal').filter((one) => isCharacter(one) && isCompared(one));
  // A menu compares letters too, but moves no cursor along a text.
  const hasCursor = scan
    .within(loop, 'index')
    .some(({ object, end }) =>
      scan.mentionsIn({ start: object.end, end }).some(({ place }) => state.includes(place)),
    );
  const isScanner = characters.length > 1 && hasCursor;
  const pattern = isMachine ? 'state machine' : isScanner ? 'scanner' : 'stateful loop';
  const role = pattern === 'stateful loop' ? 'carries' : `is a ${pattern}, carrying`;
  const clause = (): Prose => `${nameOf(scan, loop)} ${role} ${names()} from one pass to the next`;
  return {
    test: 'domain',
    pattern,
    spans: [loop],
    clause,
    text: () =>
      `${capitalised(clause())} (${rangeOf(scan, loop)}). What one pass leaves, a later one uses, so this code belongs together.`,
  };
}

/** A character, or a string so short that it stands for one. */
function isCharacter(literal: Node): boolean {
  if (literal.kind !== 'literal') return false;
  const length = literal.end - literal.start;
  return literal.form === 'character' || (literal.form === 'string' && length > 2 && length <= 4);
}

function isCompared(literal: Node): boolean {
  const { parent } = literal;
  return parent?.kind === 'binary'
    ? parent.operator !== '+'
    : parent?.kind === 'case' || parent?.kind === 'other';
}

const MOST_DIMENSIONS = 4;
const MOST_FORKS_INSIDE = 2;
/** A loop that is more times smaller than the one around it is a detail, and no dimension. */
const MOST_SHRINKING = 3;

/** Loops that stand directly in one another, where the inner one walks or uses what the outer one gives. */
function dimensionsClue(scan: FunctionScan, outer: Loop): Clue[] {
  const loops = [outer];
  for (let last = outer; loops.length < MOST_DIMENSIONS;) {
    const inner = scan
      .within(last.body, 'loop')
      .filter((loop) => enclosing(loop, 'loop') === last && !stepsItself(loop));
    const next = largest(inner, (loop) => scan.sizeOf(loop));
    if (!next || scan.sizeOf(next) < scan.sizeOf(last) / MOST_SHRINKING) break;
    loops.push((last = next));
  }
  // The loops explain nothing of a thicket of decisions inside them.
  if (loops.length < 2 || forksIn(scan, outer) > loops.length + MOST_FORKS_INSIDE) return [];
  const clause = (): Prose =>
    `${some(loops.length, 'nested loop')} go through the data and decide little else`;
  return [
    {
      test: 'domain',
      pattern: 'loops over dimensions',
      spans: [outer],
      clause,
      text: () => `${capitalised(clause())} (${linesOf(scan, loops)}).`,
    },
  ];
}

const FEWEST_RULES = 3;

/** The guards of one function or closure. A `break` ends a search, and states no rule. */
function ruleGuardsIn(scan: FunctionScan): Branch[] {
  const checks = new Set<Node>(checksIn(scan));
  const guards = guardsIn(scan).filter((guard) => {
    const exit = guard.arms[0].body.statements.at(-1);
    return !checks.has(guard) && !(exit?.kind === 'exit' && exit.form === 'break');
  });
  const byFunction = groupedBy(guards, (guard) => enclosing(guard, 'function'));
  return largest([...byFunction.values()], ({ length }) => length) ?? [];
}

function rulesClue(scan: FunctionScan): Clue[] {
  const guards = ruleGuardsIn(scan);
  const rules = [...groupedBy(guards, ({ arms }) => codeKey(scan.outline, [arms[0].condition])).values()].map(
    ([guard]) => guard,
  );
  if (rules.length < FEWEST_RULES) return [];
  const conditions = (): Prose[] => rules.map(({ arms }) => quote(scan, arms[0].condition));
  return [
    {
      test: 'domain',
      pattern: 'rule-by-rule checks',
      spans: rules,
      clause: () =>
        `${some(rules.length, 'early exit')} each test something different, starting with ${conditions()[0]}`,
      text: () =>
        `${capitalised(some(rules.length, 'early exit'))} (${linesOf(scan, rules)}) each test something different: ${sample(conditions(), 2)}.` +
        accounting(
          scan,
          'A reader can forget each once past it, though together they account for',
          cognitiveIn(scan, rules),
        ),
    },
  ];
}

/** Rows that leave are rules or checked steps, and have their own clues. */
function rowsClue(scan: FunctionScan, all: Branch[]): Clue[] {
  const rows = all.filter((row) => forksIn(scan, row));
  const [first] = rows;
  const tests = new Set(rows.map(({ arms }) => codeKey(scan.outline, [arms[0].condition])));
  if (!first || rows.length < FEWEST_RULES || tests.size < rows.length) return [];
  const clause = (): Prose =>
    `${some(rows.length, 'short `if`')} stand side by side, starting with ${nameOf(scan, first)}`;
  return [
    {
      test: 'domain',
      pattern: 'flat rows',
      spans: rows,
      clause,
      text: () => `${capitalised(clause())} (${linesOf(scan, rows)}). A reader can take them one at a time.`,
    },
  ];
}
