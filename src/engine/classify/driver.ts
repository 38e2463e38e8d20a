// Why a function is hard to read, whether or not that could be helped: where its points come from.
import { groupedBy, largest, sumOver } from '../collections';
import type { Increment } from '../metrics/model';
import type { Node } from '../outline/nodes';
import { ancestors } from '../outline/walk';
import { capitalised, code, counted, listOf, type Prose } from '../text/prose';
import type { Reading } from './reading';
import { atomsOf } from './shapes';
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

/** Two or three sentences. */
export function driverOf(reading: Reading): Prose {
  const { cognitive, nesting } = reading.subject.metrics;
  const forDepth = sumOver(reading.subject.increments, ({ depthPenalty }) => depthPenalty);
  const forLogic = sumOver(reading.subject.increments.filter(isOperator), (increment) => increment.cognitive);
  if (!reading.decisionsIn(reading.subject.fn.body) && !forLogic)
    return straightLine(reading) + parameters(reading);
  const aside = parameters(reading) || heaviestPart(reading);
  if (nesting >= 3 && forDepth >= 0.4 * cognitive) return depth(reading, forDepth) + aside;
  return (forLogic > 1 && forLogic >= 0.3 * cognitive ? logic(reading, forLogic) : breadth(reading)) + aside;
}

function isOperator({ label }: Increment): boolean {
  return ['&&', '||', 'and', 'or'].includes(label);
}

function straightLine(reading: Reading): Prose {
  const { metrics } = reading.subject;
  const calls = reading.all('call').flatMap(({ name }) => (name ? code(name) : []));
  const [first] = reading.statements;
  if (!first) return `${capitalised(titleOf(reading))} has no statements. There is nothing in it to follow.`;
  const content = calls.length ? `It calls ${sample(calls)}.` : `It starts with ${quote(reading, first)}.`;
  const length =
    metrics.loc > 20
      ? `so its only weight is its ${counted(metrics.loc, 'line')}`
      : 'and reads from top to bottom';
  return `${capitalised(titleOf(reading))} never branches, ${length}. ${content}`;
}

function depth(reading: Reading, points: number): Prose {
  const deepest = largest(reading.statements, (statement) => reading.depthOf(statement));
  const around = deepest ? [...ancestors(deepest)].reverse() : [];
  const held = around.filter((node) => node.start >= reading.subject.fn.body.start && opensLevel(node));
  const [outer, inner] = held.length > 5 ? [held.slice(0, 3), held.slice(-1)] : [held, []];
  const names = (nodes: Node[]): Prose[] => nodes.map((node) => holdOf(reading, node));
  const between = inner.length ? [`${spelled(held.length - 4)} more`] : [];
  const list = listOf([...names(outer), ...between, ...names(inner)]);
  const line = reading.outline.lines.lineAt(deepest?.start ?? 0);
  return `Depth drives it: ${ofThePoints(reading, points)} are charged only for standing inside something else. To follow line ${line}, a reader holds ${some(held.length, 'thing')} in mind: ${list}.`;
}

function opensLevel(node: Node): boolean {
  if (node.kind === 'else') return node.parent?.kind === 'branch';
  return ['arm', 'loop', 'case', 'handler', 'function'].includes(node.kind);
}

function holdOf(reading: Reading, node: Node): Prose {
  if (node.kind === 'arm') return conditionOf(reading, node);
  if (node.kind === 'function')
    return node.parent?.kind === 'call' ? nameOf(reading, node.parent) : 'a closure';
  if (node.kind === 'handler')
    return `the ${quote(reading, { start: node.start, end: node.body.start })} handler`;
  return nameOf(reading, node.kind === 'else' || node.kind === 'case' ? node.body : node);
}

function logic(reading: Reading, points: number): Prose {
  const longest = largest(reading.all('logical'), (node) =>
    node.parent?.kind === 'logical' ? 0 : atomsOf(node).length,
  );
  const example = longest
    ? ` The longest, on ${rangeOf(reading, longest)}, joins ${some(atomsOf(longest).length, 'test')}: ${quote(reading, longest)}.`
    : '';
  return `Compound conditions drive it, with ${ofThePoints(reading, points)}.${example}`;
}

function breadth(reading: Reading): Prose {
  const { metrics } = reading.subject;
  const conditions = [...reading.all('arm'), ...reading.all('ternary'), ...reading.all('loop')].map(
    ({ condition }) => condition,
  );
  const tested = [...conditions, ...reading.all('switch').map(({ subject }) => subject)].flatMap(
    (test) => test ?? [],
  );
  const topics = [
    ...groupedBy(
      tested.flatMap((test) => topicOf(reading, test)),
      (topic) => topic,
    ).values(),
  ];
  const names = topics.sort((a, b) => b.length - a.length).map(([topic]) => code(topic));
  const decisions = `${some(metrics.cyclomatic - 1, 'decision')} in ${counted(metrics.loc, 'line')}`;
  const about = names.length
    ? `, on ${listOf(names.length > 3 ? [...names.slice(0, 3), 'more'] : names)}`
    : '';
  if (metrics.cyclomatic <= 6) return `${capitalised(titleOf(reading))} makes ${decisions}${about}.`;
  return `The number of paths drives it, more than their depth: ${titleOf(reading)} makes ${decisions}${about}.`;
}

/** The first variable or field that a condition reads, leaving out what it calls. */
function topicOf(reading: Reading, test: Node): string[] {
  const callees = new Set(
    reading.within(test, 'call').map(({ callee }) => `${callee?.start} ${callee?.end}`),
  );
  const first = reading.mentionsIn(test).find(({ start, end }) => !callees.has(`${start} ${end}`));
  return first ? [first.place] : [];
}

function heaviestPart(reading: Reading): Prose {
  const { fn, metrics } = reading.subject;
  const parts = reading.statements.filter(
    (statement) => reading.depthOf(statement) <= 3 && statement !== fn.body,
  );
  const weights = parts.map((part) => ({ part, points: cognitiveIn(reading, [part]) }));
  const heaviest = largest(
    weights.filter(({ points }) => points < 0.9 * metrics.cognitive),
    ({ points }) => points,
  );
  if (!heaviest || heaviest.points < 3) return '';
  return ` The heaviest part is ${nameOf(reading, heaviest.part)} (${rangeOf(reading, heaviest.part)}), with ${counted(heaviest.points, 'point')}.`;
}

function parameters({ subject: { fn } }: Reading): Prose {
  const names = fn.parameters.flatMap(({ names: [name], isSelf }) =>
    name && !isSelf ? code(name.text) : [],
  );
  if (names.length < 6) return '';
  return ` Its ${some(names.length, 'parameter')}, from ${names[0]} to ${names.at(-1)}, are a lot for a caller to get right.`;
}
