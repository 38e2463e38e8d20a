// Reads a switch or an `if` chain as rows: some keys, and the one statement that they lead to.
import type { Block, Branch, Node, Switch } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { codeOf } from '../../outline/tokens';
import { bare } from '../../outline/walk';
import type { Span } from '../../text/span';
import { endOf } from './block-text';
import { entriesOf } from './cases';

export interface Row {
  keys: Node[];
  statement: Node;
  /** With its comments. */
  span: Span;
}

export interface Dispatch {
  key: Node;
  rows: Row[];
  /** What runs for any other key. */
  otherwise: { statements: Node[]; span: Span } | undefined;
}

export function dispatchOf(outline: Outline, node: Node): Dispatch | undefined {
  if (node.kind === 'switch') return ofSwitch(outline, node);
  return node.kind === 'branch' ? ofChain(outline, node) : undefined;
}

function workOf({ statements }: Block): Node[] {
  const last = statements.at(-1);
  return last?.kind === 'exit' && last.form === 'break' && !last.label ? statements.slice(0, -1) : statements;
}

function ofSwitch(outline: Outline, node: Switch): Dispatch | undefined {
  if (!node.subject || node.init || (node.form !== 'value' && node.form !== 'pattern')) return undefined;
  const dispatch: Dispatch = { key: node.subject, rows: [], otherwise: undefined };
  for (const entry of entriesOf(outline, node)) {
    const { body } = entry.last;
    const [statement, ...more] = node.takesBreak ? workOf(body) : body.statements;
    const runsOn =
      node.fallsThrough && entry.last !== node.cases.at(-1) && body.statements.at(-1)?.kind !== 'exit';
    if (runsOn || entry.last.guard) return undefined;
    if (entry.cases.some(({ isDefault }) => isDefault))
      dispatch.otherwise = { statements: workOf(body), span: entry };
    else if (statement && !more.length) dispatch.rows.push({ keys: entry.labels, statement, span: entry });
    else return undefined;
  }
  return dispatch;
}

function ofChain(outline: Outline, { arms, otherwise }: Branch): Dispatch | undefined {
  const first = equalitiesIn(arms[0].condition)[0];
  if (!first) return undefined;
  const key = codeOf(outline, first.left);
  const rows: Row[] = [];
  for (const arm of arms) {
    const tests = equalitiesIn(arm.condition);
    const [statement, ...more] = arm.body.statements;
    const isRow =
      tests.length && tests.every(({ left }) => codeOf(outline, left) === key) && !arm.init && !arm.inverted;
    if (!isRow || !statement || more.length) return undefined;
    const span = { start: rows.at(-1)?.span.end ?? arm.start, end: endOf(outline, arm) };
    rows.push({ keys: tests.map(({ right }) => right), statement, span });
  }
  const span = otherwise && {
    start: rows.at(-1)?.span.end ?? otherwise.start,
    end: endOf(outline, otherwise),
  };
  return { key: first.left, rows, otherwise: span && { statements: otherwise.body.statements, span } };
}

/** `a == 1 || a == 2`; none unless every operand is such a test. */
function equalitiesIn(condition: Node): { left: Node; right: Node }[] {
  const test = bare(condition);
  const operands = test.kind === 'logical' && test.operator === 'or' ? test.children.map(bare) : [test];
  const tests = operands.flatMap((node) =>
    node.kind === 'binary' && /^===?$/.test(node.operator) ? [node] : [],
  );
  return tests.length === operands.length ? tests : [];
}

const WHOLE_VALUES = new Set<Node['kind']>(['literal', 'member', 'unary', 'collection', 'name']);

/** The one place in which the statements differ: a node of each. */
export function differingPlace(outline: Outline, statements: Node[]): Node[] {
  let nodes = statements;
  for (let inner = oneLevelDown(outline, nodes); inner; inner = oneLevelDown(outline, nodes)) nodes = inner;
  return nodes;
}

function oneLevelDown(outline: Outline, nodes: Node[]): Node[] | undefined {
  const [model] = nodes;
  if (
    !model ||
    nodes.some(({ kind, children }) => WHOLE_VALUES.has(kind) || children.length !== model.children.length)
  )
    return undefined;
  return model.children
    .map((_, index) => nodes.flatMap(({ children }) => children[index] ?? []))
    .find(
      (column) =>
        new Set(column.map((child) => child.parent && around(outline, child.parent, child).join('\0')))
          .size === 1,
    );
}

/** The text of `outer` before and after `inner`. */
export function around(outline: Outline, outer: Span, inner: Span): [before: string, after: string] {
  return [
    textOf(outline, { start: outer.start, end: inner.start }),
    textOf(outline, { start: inner.end, end: outer.end }),
  ];
}
