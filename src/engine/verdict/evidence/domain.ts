// Essential when a fresh implementation would look alike: a dispatch whose arms really differ, a scanner or
// state machine, loops that mirror the data, one check for each rule.
import type { Branch, Loop, Node, Switch } from '../../outline/nodes';
import { bare, enclosing } from '../../outline/walk';
import { armsOf, topicOfArms } from '../../patterns/dispatch';
import { codeKey } from '../../semantics/same-code';
import { semanticsOf } from '../../semantics/semantics';
import { groupedBy, largest } from '../../text/collections';
import { capitalised, code, listOf, type Prose } from '../../text/prose';
import { contains } from '../../text/span';
import type { Clue } from '../clue';
import { isMirror } from '../copies';
import { enginesIn, stepsItself, type Engine } from '../loops';
import { repeatsIn } from '../repeats';
import type { FunctionScan } from '../scan';
import { guardsIn } from '../shapes';
import {
  accounting,
  cognitiveIn,
  labelOf,
  linesOf,
  nameOf,
  quote,
  rangeOf,
  sample,
  some,
  spelled,
} from '../wording';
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
    const labels = labelsOf(scan, node);
    const topic = subject ? `${count} on ${quote(scan, subject)}` : `${count}, from ${labels[0]} on,`;
    return distinct === arms.length
      ? `the ${topic} each do something different`
      : `the ${topic} do ${spelled(distinct)} different things`;
  };
  return [
    {
      test: 'domain',
      pattern: 'flat dispatch',
      spans: [node],
      clause,
      text: () =>
        `${capitalised(clause())} (${rangeOf(scan, node)}). Any version has to tell ${choicesOf(scan, node)} apart, and a reader needs only one ${noun} at a time.`,
    },
  ];
}

/** Labels that had to be cut short would only clutter the sentence. */
function choicesOf(scan: FunctionScan, node: Switch | Branch): Prose {
  const labels = labelsOf(scan, node);
  const rest = labels.length < FEWEST_ARMS ? ['anything else'] : [];
  const list = sample([...labels, ...rest]);
  return list.includes('…') ? 'them' : list;
}

function labelsOf(scan: FunctionScan, node: Switch | Branch): Prose[] {
  if (node.kind === 'branch') return node.arms.map(({ condition }) => quote(scan, condition));
  return node.cases
    .filter(({ isDefault, body }) => !isDefault && body.statements.length)
    .map((option) => labelOf(scan, option));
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
  const isScanner =
    scan.within(loop, 'literal').filter((literal) => isCharacter(literal) && isCompared(literal)).length > 1;
  const pattern = isMachine ? 'state machine' : isScanner ? 'scanner' : 'stateful loop';
  const role = pattern === 'stateful loop' ? 'carries' : `is a ${pattern}, carrying`;
  const clause = (): Prose => `${nameOf(scan, loop)} ${role} ${names()} from one pass to the next`;
  const mirror = (): Prose => {
    const found = repeatsIn(scan).find(
      (repeat) => contains(loop, repeat.copies[0]) && isMirror(scan, repeat),
    );
    return found
      ? ` The blocks on ${linesOf(scan, found.copies)} look alike, but they are its parallel cases.`
      : '';
  };
  return {
    test: 'domain',
    pattern,
    spans: [loop],
    clause,
    text: () =>
      `${capitalised(clause())} (${rangeOf(scan, loop)}). Each pass rests on the last, so the code that moves this state belongs together.${mirror()}`,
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
  if (loops.length < 2) return [];
  const ranges = (): Prose => listOf(loops.map((loop) => quote(scan, rangeWalked(loop))));
  const clause = (): Prose =>
    `${some(loops.length, 'nested loop')} follow the shape of the data, over ${ranges()}`;
  return [
    {
      test: 'domain',
      pattern: 'loops over dimensions',
      spans: loops.map(({ start, body }) => ({ start, end: body.start })),
      extent: [outer],
      clause,
      text: () =>
        `${capitalised(clause())} (${linesOf(scan, loops)}). Any version has to visit the same items.`,
    },
  ];
}

function rangeWalked(loop: Loop): Node {
  const test = loop.condition && bare(loop.condition);
  const bound = test?.kind === 'binary' && test.relation?.startsWith('<') ? test.right : test;
  return loop.iterable ?? bound ?? loop;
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
        `${some(rules.length, 'early exit')} each state a different rule, from ${conditions()[0]} to ${conditions().at(-1)}`,
      text: () =>
        `${capitalised(some(rules.length, 'early exit'))} (${linesOf(scan, rules)}) each state a different rule: ${sample(conditions(), 2)}.` +
        accounting(
          scan,
          'A reader can forget each once past it, though together they account for',
          cognitiveIn(scan, rules),
        ),
    },
  ];
}
