// What a reader must hold in mind at a line: how the code got there, and the values that it still needs.
import type { Subject } from '../language/subject';
import type { Node } from '../outline/nodes';
import { ancestors, enclosing, findAll, walkOwn } from '../outline/walk';
import { factsAt, partsOfFact, stepsBackFrom, type Fact } from '../semantics/facts';
import { isReceiver, livenessOf } from '../semantics/liveness';
import { scopesOf } from '../semantics/scopes';
import { contains } from '../text/span';
import type { Condition, InMind } from './model';
import { headOf, shortCode } from './wording';

export function inMindAt(subject: Subject, line: number): InMind {
  const point = pointAt(subject, line);
  const around = [...ancestors(point)].filter((node) => contains(subject.fn.body, node));
  return { conditions: conditionsAt(subject, point, around), variables: variablesAt(subject, point, around) };
}

/** The first statement or test that starts on the line; else the innermost around it, or the next one in that. */
function pointAt({ outline: { lines }, fn }: Subject, line: number): Node {
  const [start, end] = [lines.startOf(line), lines.endOf(line)];
  let found: Node | undefined;
  let around: Node = fn.body;
  walkOwn(fn.body, (node) => {
    if (found || node.end <= start || node.start > end) return false;
    if (node.start >= start && node.kind !== 'block') found = node;
    else around = node;
    return true;
  });
  const node: Node = found ?? around;
  if (node.kind === 'else') return node.body;
  if (node.kind === 'arm') return node.init ?? node.condition;
  return (node.kind === 'block' && node.statements.find((next) => next.start > end)) || node;
}

function conditionsAt(subject: Subject, point: Node, around: Node[]): Condition[] {
  const { outline } = subject;
  const sure = new Set(factsAt(subject, point).map(({ test }) => test));
  const starts = [point, ...around.filter(({ kind }) => kind === 'function')];
  const decided = starts
    .flatMap((start) => [...stepsBackFrom(start)])
    .filter((step): step is Fact => 'holds' in step)
    .flatMap(partsOfFact)
    .map(({ test, holds }) => ({
      start: test.start,
      code: shortCode(outline, test),
      outcome: holds ? ('true' as const) : ('false' as const),
      isPast: !sure.has(test),
    }));
  const entered = around.flatMap((node) => {
    const isEntered =
      node.kind === 'case' ||
      node.kind === 'handler' ||
      (node.kind === 'loop' && (node.form === 'each' || !node.condition));
    if (!isEntered || !contains(node.body, point)) return [];
    const code = headOf(outline, node.start, node.body).replace(/\s*[=-]>$/, '');
    return { start: node.start, code, outcome: 'within' as const, isPast: false };
  });
  return [...decided, ...entered]
    .sort((a, b) => a.start - b.start)
    .map(({ start, ...condition }) => ({ ...condition, line: outline.lines.lineAt(start) }));
}

/** In a callback, those of the functions around it count too, as they stand where it is made. */
function variablesAt({ outline, fn }: Subject, point: Node, around: Node[]): InMind['variables'] {
  const scopes = scopesOf(outline);
  const all = new Set(findAll(fn, 'name').flatMap((name) => scopes.variableOf(name) ?? []));
  const frames = [point, ...around.filter(({ kind }) => kind === 'function')].map((node) => {
    const liveness = livenessOf(outline, enclosing(node, 'function') ?? fn);
    return { liveness, live: liveness.live(liveness.graph.enter(node)) };
  });
  return [...all]
    .filter((variable) => variable.declaration.start < point.start && !isReceiver(variable))
    .filter((variable) => frames.some(({ liveness, live }) => live & liveness.bitOf(variable)))
    .map(({ name, declaration }) => ({ name, line: outline.lines.lineAt(declaration.start) }));
}
