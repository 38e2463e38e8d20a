// What the spellings of complete tables share.
import type { Column, KeyTests, NewTable, Row } from '../../../src/engine/language/idioms/tables';
import type { Code, ExpressionCode } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import type { Node } from '../../../src/engine/outline/nodes';
import { constantValueOf } from '../../../src/engine/outline/operators';
import { textOf } from '../../../src/engine/outline/outline';
import { bare, enclosing } from '../../../src/engine/outline/walk';
import { builderFor } from '../../../src/engine/rewrite/builder';
import { indented, primary, stacked, type Piece } from '../../../src/engine/rewrite/code';
import { typeNamed, typeText } from '../../../src/engine/semantics/declarations';
import { kindOfLabels } from '../../../src/engine/semantics/keys';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { sole } from '../../../src/engine/text/collections';

/** One line for each row, under its comments. */
export function tableLines(
  open: Piece,
  rows: Row[],
  line: (cells: Node[], at: number) => Code,
  close?: Piece,
): Code {
  const lines = rows.flatMap(({ cells, comments }, at) => [...comments, line(cells, at)]);
  return stacked([open, indented(lines), ...(close ? [close] : [])]);
}

export function codeOfAll(subject: Subject, nodes: readonly Node[]): ExpressionCode[] {
  return nodes.map((node) => cellCode(subject, node));
}

/** The value of arithmetic on whole numbers, where no language would overflow on the way. */
function totalOf(subject: Subject, expression: Node): number {
  const node = bare(expression);
  if (node.kind !== 'binary')
    return kindOfLabels([node], subject) === 'integer' ? Number(constantValueOf(node)) : NaN;
  const [left, right] = [totalOf(subject, node.left), totalOf(subject, node.right)];
  const total = node.operator === '+' ? left + right : node.operator === '*' ? left * right : NaN;
  return total > 0 && total < 2 ** 31 ? total : NaN;
}

/** A running total says all the rows before it again, so it is worked out. `24 * 60` explains itself, and stays. */
function cellCode(subject: Subject, cell: Node): ExpressionCode {
  const isBase = cell.kind === 'binary' && cell.parent?.kind === 'binary' && cell.parent.operator === '+';
  const total = isBase ? totalOf(subject, cell) : NaN;
  return Number.isNaN(total) ? builderFor(subject).of(cell) : primary`${String(total)}`;
}

/** The label of a row. */
export function labelAt(subject: Subject, { labels, key }: KeyTests, at: number): ExpressionCode {
  return builderFor(subject).of(labels[at] ?? key);
}

/** The one cell, or all of them between brackets. */
export function packed(subject: Subject, cells: Node[], [open, close]: string): ExpressionCode {
  // A tuple may have been written without brackets.
  const values = cells.map((cell) => {
    const value = cellCode(subject, cell);
    return cell.kind === 'collection' && cell.children[0]?.start === cell.start
      ? primary`${open ?? ''}${value}${close ?? ''}`
      : value;
  });
  return sole(values) ?? primary`${open ?? ''}${values}${close ?? ''}`;
}

export const isNull = (node: Node): boolean => node.kind === 'literal' && node.form === 'null';

export function comparesWith({ operators }: KeyTests, allowed: RegExp): boolean {
  return operators.every((operator) => allowed.test(operator));
}

export function writtenTypeOf(subject: Subject, node: Node | undefined): string | undefined {
  return node && semanticsOf(subject).typeOf(node).written;
}

/** The one type of these values. `Colour.RED` is taken for a `Colour` only if the file declares that enum. */
export function commonTypeOf(subject: Subject, values: readonly Node[]): string | undefined {
  const types = values.map((value) => enumOf(subject, value) ?? writtenTypeOf(subject, value));
  return sole([...new Set(types)]);
}

export function enumOf({ outline, file }: Subject, value: Node): string | undefined {
  const type = value.kind === 'member' ? typeNamed(file, textOf(outline, value.object)) : undefined;
  return value.kind === 'member' && type?.form === 'enum' && type.variants.includes(value.name)
    ? type.name
    : undefined;
}

/** The written type of what a column's values are returned as, or assigned to. */
export function expectedTypeOf(subject: Subject, { values: [value] }: Column): string | undefined {
  const { parent } = value;
  if (parent?.kind === 'assignment') return writtenTypeOf(subject, sole(parent.targets));
  const isReturned = parent?.kind === 'exit' && parent.form === 'return' && parent.values.length === 1;
  return isReturned ? typeText(subject.outline, enclosing(value, 'function')?.returnType) : undefined;
}

/** The other operand, where a column's values take part in arithmetic. */
export function partnerOf({ values: [value] }: Column): Node | undefined {
  const { parent } = value;
  return parent?.kind === 'binary' && /^[-+*/]$/.test(parent.operator)
    ? parent.children.find((operand) => operand !== value)
    : undefined;
}

export function isPrinted({ values: [value] }: Column): boolean {
  return /^(?:print(?:ln|f)?|log|Write(?:Line)?|[SF]?[pP]rintln)$/.test(
    value.parent?.kind === 'call' ? value.parent.name : '',
  );
}

/** Whether the function is a member of a class that can have a static field. */
export function isInPlainClass({ fn }: Subject): boolean {
  const { parent } = fn;
  return parent?.kind === 'type' && parent.syntax === 'class_declaration';
}

export const columnNames = (columns: readonly Column[]): string[] => columns.map(({ name }) => name);

/** The columns as variables, or as members of `row`. */
export function cellsOf(columns: readonly Column[], row?: string, suffix = ''): ExpressionCode[] {
  return columns.map(({ name }) => primary`${row ? `${row}.` : ''}${name}${suffix}`);
}

/** The type of each column of bands, if all are known.  */
export function typesOfBands(
  subject: Subject,
  [bounds, ...others]: NewTable['columns'],
  typeOf: (subject: Subject, column: Column) => string | undefined,
): string[] | undefined {
  const isPlain = bounds.values.every((bound) =>
    /^(?:int|double)$/.test(writtenTypeOf(subject, bound) ?? ''),
  );
  const types = [
    commonTypeOf(subject, bounds.values) ?? (isPlain ? 'double' : undefined),
    ...others.map((column) => typeOf(subject, column)),
  ];
  return types.every((type) => type !== undefined) ? types : undefined;
}
