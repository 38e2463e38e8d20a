// What the printers of lookup tables share.
import type { Subject } from '../../src/engine/language/subject';
import type { Table } from '../../src/engine/language/table';
import type { Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { semanticsOf } from '../../src/engine/semantics/semantics';

export function indented({ unit }: Table, lines: string[]): string[] {
  return lines.map((line) => line && unit + line);
}

/** One indented line for each row, under its comments. */
export function rowLines(
  table: Table,
  { outline }: Subject,
  print: (key: string, value: string, isLast: boolean) => string,
): string[] {
  const lines = table.rows.flatMap(({ key, value, comments }, index) => [
    ...comments,
    print(textOf(outline, key), textOf(outline, value), index === table.rows.length - 1),
  ]);
  return indented(table, lines);
}

/** The statement for a key that is in the table, and the last arm for one that is not. */
export function whenPresent(table: Table, header: string, value: string): string[] {
  const otherwise = table.otherwise.length ? ['} else {', ...indented(table, table.otherwise)] : [];
  return [`${header} {`, ...indented(table, [table.statementWith(value)]), ...otherwise, '}'];
}

/** The types of the keys and of the values, where the source shows them. */
export function typesOf(table: Table, subject: Subject): { key?: string; value?: string } {
  const { fn, outline } = subject;
  const [row] = table.rows;
  const user = row?.value.parent;
  const [target] = user?.kind === 'assignment' ? user.targets : [];
  const isReturned = user?.kind === 'exit' && user.values.length === 1 && fn.returnType;
  const written = (node: Node | undefined): string | undefined =>
    node && semanticsOf(subject).typeOf(node).written;
  const declared = isReturned ? textOf(outline, isReturned) : written(target);
  return { key: written(table.key) ?? written(row?.key), value: declared ?? written(row?.value) };
}

export function typeTodo(name: string, { key, value }: { key?: string; value?: string }): string {
  return key && value
    ? `Check that the keys of \`${name}\` are of type \`${key}\` and its values of type \`${value}\`.`
    : `Give \`${name}\` its real types: the source does not show them.`;
}
