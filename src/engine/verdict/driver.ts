// Why a function is hard to read, whether or not that could be helped: where its points come from.
import type { Block, Node, Ternary } from '../outline/nodes';
import { ancestors, enclosing } from '../outline/walk';
import { atomsOf } from '../patterns/comparisons';
import { groupedBy, largest, sumOver } from '../text/collections';
import { capitalised, code, counted, listOf, type Prose } from '../text/prose';
import { contains } from '../text/span';
import { stepsItself } from './loops';
import type { FunctionScan } from './scan';

import {
  cognitiveIn,
  conditionOf,
  nameOf,
  ofThePoints,
  quote,
  rangeOf,
  sample,
  some,
  spelled,
  titleOf,
} from './wording';

const DEEP_NESTING = 3;
/** The share of the cognitive points from which depth, or else compound conditions, drive a function. */
const DRIVING_SHARE = { depth: 0.4, logic: 0.3 };
/** In lines. */
const LONG_FUNCTION = 20;
const MANY_PARAMETERS = 6;
/** A part that is worth naming stands near the top, and has some of the points but not nearly all. */
const NAMED_PART = { deepest: 3, leastPoints: 3, largestShare: 0.9 };

/** Two or three sentences. */
export function driverOf(scan: FunctionScan): Prose {
  const { cognitive, nesting } = scan.subject.metrics;
  const forDepth = sumOver(scan.subject.increments, ({ depthPenalty }) => depthPenalty);
  const operators = scan
    .all('logical')
    .flatMap((node) => (node.operator === 'coalesce' ? [] : node.operators));
  const forLogic = cognitiveIn(scan, operators);
  if (!scan.decisionsIn(scan.subject.fn.body) && !forLogic) return straightLine(scan) + parameters(scan);
  const isDeep =
    Math.max(nesting, choicesAround(scan).length) >= DEEP_NESTING &&
    forDepth >= DRIVING_SHARE.depth * cognitive;
  const aside = parameters(scan) || heaviestPart(scan, isDeep);
  if (isDeep) return depth(scan, forDepth) + aside;
  return (
    (forLogic > 1 && forLogic >= DRIVING_SHARE.logic * cognitive ? logic(scan, forLogic) : breadth(scan)) +
    aside
  );
}

function straightLine(scan: FunctionScan): Prose {
  const { metrics } = scan.subject;
  const calls = scan.all('call').flatMap(({ name }) => (name ? code(name) : []));
  const [first] = scan.statements;
  if (!first) return `${capitalised(titleOf(scan))} has no statements. There is nothing in it to follow.`;
  const content = calls.length ? `It calls ${sample(calls)}.` : `It starts with ${quote(scan, first)}.`;
  const length =
    metrics.loc > LONG_FUNCTION
      ? `so its only weight is its ${counted(metrics.loc, 'line')}`
      : 'and reads from top to bottom';
  return `${capitalised(titleOf(scan))} never branches, ${length}. ${content}`;
}

/** More things to hold in mind than this are not all named. */
const MOST_HELD = 5;

function depth(scan: FunctionScan, points: number): Prose {
  const choices = choicesAround(scan);
  if (choices[0] && choices.length > scan.subject.metrics.nesting) {
    const tests = sample(
      choices.map(({ condition }) => quote(scan, condition)),
      MOST_HELD,
    );
    return `${chargedForDepth(scan, points)} Conditional expressions stand ${spelled(choices.length)} deep on ${rangeOf(scan, choices[0])}, so a reader holds ${tests} in mind at once.`;
  }
  const deepest = deepestBlock(scan);
  const around = [...ancestors(deepest)].reverse();
  const held = around.filter((node) => node.start >= scan.subject.fn.body.start && opensLevel(node));
  const names = (nodes: Node[]): Prose => listOf(nodes.map((node) => holdOf(scan, node)));
  const list =
    held.length > MOST_HELD
      ? `first ${names(held.slice(0, 3))}, then ${spelled(held.length - 3)} more, down to ${names(held.slice(-1))}`
      : names(held);
  const line = scan.outline.lines.lineAt((deepest.statements[0] ?? deepest).start);
  return `${chargedForDepth(scan, points)} To follow line ${line}, a reader holds ${some(held.length, 'thing')} in mind: ${list}.`;
}

function chargedForDepth(scan: FunctionScan, points: number): Prose {
  return `Depth drives it: ${ofThePoints(scan, points)} are charged only for standing inside something else.`;
}

/** The deepest stack of conditional expressions, outermost first. */
function choicesAround(scan: FunctionScan): Ternary[] {
  const outerOf = new Map<Ternary, Ternary | undefined>();
  const depths = new Map<Ternary | undefined, number>();
  for (const choice of scan.all('ternary')) {
    const outer = choice.parent?.kind === 'group' ? choice.parent.parent : choice.parent;
    outerOf.set(choice, outer?.kind === 'ternary' ? outer : undefined);
    depths.set(choice, (depths.get(outerOf.get(choice)) ?? 0) + 1);
  }
  const stack: Ternary[] = [];
  const deepest = largest(scan.all('ternary'), (choice) => depths.get(choice) ?? 0);
  for (let choice = deepest; choice; choice = outerOf.get(choice)) stack.push(choice);
  return stack.reverse();
}

/** By what a reader has to hold, to which a `try` or a `with` adds nothing. */
function deepestBlock(scan: FunctionScan): Block {
  const { body } = scan.subject.fn;
  const levels = new Map<Node | undefined, number>();
  const blocks = scan.all('block').filter((block) => block !== body && block.statements.length);
  for (const block of blocks) {
    const opens = block.parent !== undefined && opensLevel(block.parent);
    levels.set(block, (levels.get(enclosing(block, 'block')) ?? 0) + Number(opens));
  }
  return largest(blocks, (block) => levels.get(block) ?? 0) ?? body;
}

function opensLevel(node: Node): boolean {
  if (node.kind === 'else') return node.parent?.kind === 'branch';
  return ['arm', 'loop', 'case', 'handler', 'function'].includes(node.kind);
}

function holdOf(scan: FunctionScan, node: Node): Prose {
  if (node.kind === 'arm') return conditionOf(scan, node);
  if (node.kind === 'function') return node.parent?.kind === 'call' ? nameOf(scan, node.parent) : 'a closure';
  if (node.kind === 'handler')
    return `the ${quote(scan, { start: node.start, end: node.body.start })} handler`;
  return nameOf(scan, node.kind === 'else' || node.kind === 'case' ? node.body : node);
}

function logic(scan: FunctionScan, points: number): Prose {
  const longest = largest(scan.all('logical'), (node) =>
    node.parent?.kind === 'logical' ? 0 : atomsOf(node).length,
  );
  const shown = longest && quote(scan, longest);
  const example = longest
    ? ` The longest, on ${rangeOf(scan, longest)}, joins ${some(atomsOf(longest).length, 'test')}${shown?.startsWith('`') ? `: ${shown}` : ''}.`
    : '';
  return `Compound conditions drive it, with ${ofThePoints(scan, points)}.${example}`;
}

/** So many decisions are few enough to name all that they test. */
const FEW_DECISIONS = 5;

function breadth(scan: FunctionScan): Prose {
  const { metrics } = scan.subject;
  const count = metrics.cyclomatic - 1;
  const makes = `${titleOf(scan)} makes ${some(count, 'decision')} in ${counted(metrics.loc, 'line')}`;
  const topics = topicsIn(scan);
  if (count <= FEW_DECISIONS) {
    const names = topics.map(([topic]) => code(topic));
    return `${capitalised(makes)}${names.length ? `, and tests ${listOf(names)}` : ''}.`;
  }
  const common = topics.filter(({ length }) => length > 1 && 2 * length > (topics[0]?.length ?? 0));
  const names = common.slice(0, 3).map(([topic]) => code(topic));
  const about = names.length ? `, most often on ${listOf(names)}` : '';
  return `The number of paths drives it, more than their depth: ${makes}${about}.`;
}

/** What the decisions test, once for each of them, the commonest first. A loop's counter is no topic. */
function topicsIn(scan: FunctionScan): [string, ...string[]][] {
  const loops = scan.all('loop').filter(stepsItself);
  const tests = [
    ...[...scan.all('arm'), ...scan.all('ternary'), ...loops].map(({ condition }) => condition),
    ...scan.all('switch').flatMap(({ subject, cases }) => cases.map(() => subject)),
  ];
  const topics = tests.flatMap((test) => (test ? topicOf(scan, test) : []));
  return [...groupedBy(topics, (topic) => topic).values()].sort((a, b) => b.length - a.length);
}

/** The first variable or field that a condition reads, leaving out what it calls. */
function topicOf(scan: FunctionScan, test: Node): string[] {
  const callees = new Set(scan.within(test, 'call').map(({ callee }) => `${callee?.start} ${callee?.end}`));
  const first = scan.mentionsIn(test).find(({ start, end }) => !callees.has(`${start} ${end}`));
  return first ? [first.place] : [];
}

/** In a pyramid every level holds nearly all the points, so none is worth naming. */
function heaviestPart(scan: FunctionScan, isDeep: boolean): Prose {
  const { fn, metrics } = scan.subject;
  const parts = scan.statements.filter(
    (statement) => scan.depthOf(statement) <= NAMED_PART.deepest && statement !== fn.body,
  );
  const weights = parts.map((part) => ({ part, points: cognitiveIn(scan, [part]) }));
  const heaviest = largest(
    weights.filter(({ points }) => points < NAMED_PART.largestShare * metrics.cognitive),
    ({ points }) => points,
  );
  if (!heaviest || heaviest.points < NAMED_PART.leastPoints) return '';
  if (isDeep && scan.depthOf(heaviest.part) > 0 && contains(heaviest.part, deepestBlock(scan))) return '';
  return ` The heaviest part is ${nameOf(scan, heaviest.part)} (${rangeOf(scan, heaviest.part)}), with ${counted(heaviest.points, 'point')}.`;
}

function parameters({ subject: { fn } }: FunctionScan): Prose {
  const names = fn.parameters.flatMap(({ names: [name], isSelf }) =>
    name && !isSelf ? code(name.text) : [],
  );
  if (names.length < MANY_PARAMETERS) return '';
  return ` Its ${some(names.length, 'parameter')}, from ${names[0]} to ${names.at(-1)}, are a lot for a caller to get right.`;
}
