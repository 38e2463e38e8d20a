// Reads a switch or an `if` chain as rows: some keys, and the one statement that they lead to.
import type { Subject } from '../../language/subject';
import type { Table } from '../../language/table';
import type { Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { commentsIn } from '../../outline/tokens';
import { findAll, nodeAt } from '../../outline/walk';
import { dispatchOf, type Choice } from '../../patterns/dispatch';
import { semanticsOf } from '../../semantics/semantics';
import type { Span } from '../../text/span';
import { indentUnitOf } from '../layout';
import { commentLines, endOf, linesOf } from './block-text';
import { entriesOf } from './cases';

export interface Row {
  keys: Node[];
  statement: Node;
  /** With its comments. */
  span: Span;
}

export interface Rows {
  key: Node;
  rows: Row[];
  /** What runs for any other key. */
  otherwise: { statements: Node[]; span: Span } | undefined;
}

export function rowsOf(outline: Outline, node: Node): Rows | undefined {
  const { key, choices = [], otherwise } = dispatchOf(outline, node) ?? {};
  if (!key || choices.some(({ statements }) => statements.length !== 1)) return undefined;
  const entries = node.kind === 'switch' ? entriesOf(outline, node) : [];
  const entryOf = new Map(entries.map((entry) => [entry.last, entry]));
  let end = node.start;
  const nextSpan = ({ part }: Choice): Span =>
    part.kind === 'case' ? (entryOf.get(part) ?? part) : { start: end, end: (end = endOf(outline, part)) };
  const rows = choices.flatMap((choice) =>
    choice.statements.map((statement) => ({ keys: choice.keys, statement, span: nextSpan(choice) })),
  );
  return {
    key,
    rows,
    otherwise: otherwise && { statements: otherwise.statements, span: nextSpan(otherwise) },
  };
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
function around(outline: Outline, outer: Span, inner: Span): [before: string, after: string] {
  return [
    textOf(outline, { start: outer.start, end: inner.start }),
    textOf(outline, { start: inner.end, end: outer.end }),
  ];
}

/** What a printer needs to know of some rows, whose statements differ in these values. */
export function tableOf(
  subject: Subject,
  source: Node,
  { key, rows, otherwise }: Rows,
  values: Node[],
): Omit<Table, 'words'> {
  const { outline } = subject;
  const [model = source] = values;
  const statement = rows[0]?.statement ?? source;
  const [before, after] = around(outline, statement, model);
  const lastArm = otherwise
    ? linesOf(outline, { ...otherwise.span, statements: otherwise.statements }, '')
    : [];
  return {
    source,
    key,
    rows: rows.flatMap((row, index) =>
      row.keys.map((label, at) => ({
        key: label,
        value: values[index] ?? model,
        comments: at ? [] : commentLines(outline, row.span, ''),
      })),
    ),
    fallback: fallbackOf(subject, otherwise, before, after),
    otherwise: lastArm.flatMap((text) => text.split('\n')),
    statementWith: (value) => before + value + after,
    unit: indentUnitOf(subject.file),
  };
}

/** The value of the last arm, when that is one more statement like the others. */
function fallbackOf(
  subject: Subject,
  otherwise: Rows['otherwise'],
  before: string,
  after: string,
): string | undefined {
  const { outline } = subject;
  const [only, ...more] = otherwise?.statements ?? [];
  if (!otherwise || !only || more.length || commentsIn(outline, otherwise.span).length) return undefined;
  const text = textOf(outline, only);
  if (!text.startsWith(before) || !text.endsWith(after)) return undefined;
  const span = { start: only.start + before.length, end: only.end - after.length };
  return isFreeToMake(subject, nodeAt(only, span)) ? textOf(outline, span) : undefined;
}

/** A table makes every value, used or not. Even a pure call has a cost. */
export function isFreeToMake(subject: Subject, value: Node): boolean {
  return !findAll(value, 'call').length && semanticsOf(subject).isPure(value);
}
