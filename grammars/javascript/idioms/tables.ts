import type {
  Bands,
  Column,
  KeyTests,
  Lookup,
  NewTable,
  TableIdioms,
} from '../../../src/engine/language/idioms/tables';
import type { Code, ExpressionCode } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import type { Node } from '../../../src/engine/outline/nodes';
import { builderFor } from '../../../src/engine/rewrite/builder';
import { binding, primary, printed } from '../../../src/engine/rewrite/code';
import { assumingOwnKind, kindOfLabels } from '../../../src/engine/semantics/keys';
import { scopesOf } from '../../../src/engine/semantics/scopes';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { sole } from '../../../src/engine/text/collections';
import { upperSnakeCase } from '../../../src/engine/text/names';
import type { Prose } from '../../../src/engine/text/prose';
import {
  cellsOf,
  codeOfAll,
  columnNames,
  comparesWith,
  isNull,
  labelAt,
  tableLines,
} from '../../shared/idioms/tables';
import { sealBetween } from '../sealed';

/** What must hold for the tests to compare as `===` does, and so as a `Map` or a `switch` does. */
export function assumingStrict(tests: KeyTests, subject: Subject): Prose[] | undefined {
  if (
    !comparesWith(tests, /^(?:===?|includes|case)$/) ||
    tests.labels.some(({ syntax }) => syntax === 'undefined')
  )
    return undefined;
  if (!tests.operators.includes('==')) return [];
  const isNumeric =
    semanticsOf(subject).provedKindOf(tests.key) === 'number' &&
    kindOfLabels(tests.labels, subject) === 'integer';
  return isNumeric ? [] : assumingOwnKind(subject, tests.key, tests.labels);
}

function recordOf(subject: Subject, columns: readonly Column[], cells: Node[]): ExpressionCode {
  const fields = codeOfAll(subject, cells).map((cell, at) => printed`${columns[at]?.name ?? ''}: ${cell}`);
  return primary`{ ${fields} }`;
}

/** A `Map`, since an object would also find `"constructor"`, and take `1` for `"1"`. */
export function mapLookup(
  { words, rows, columns, tests }: NewTable & { tests: KeyTests },
  subject: Subject,
  typeArguments = '',
): Lookup | undefined {
  const assumes = assumingStrict(tests, subject);
  const isMapHidden = scopesOf(subject.file)
    .declaredIn(subject.file.root)
    .some(({ name }) => name === 'Map');
  if (!assumes || isMapHidden) return undefined;
  const name = upperSnakeCase(words);
  const make = builderFor(subject);
  const key = make.of(tests.key);
  const entryOf = (cells: Node[]): ExpressionCode =>
    sole(codeOfAll(subject, cells)) ?? recordOf(subject, columns, cells);
  const line = (cells: Node[], at: number): Code =>
    printed`[${labelAt(subject, tests, at)}, ${entryOf(cells)}],`;
  const entry = primary`${name}.get(${key})`;
  const isAbsent = (cell: Node): boolean => isNull(cell) || cell.syntax === 'undefined';
  const values = columns.length > 1 ? [] : rows.flatMap(({ cells }) => cells);
  const isModern = semanticsOf(subject).hasFeature('block-scoped-variables');
  return {
    name,
    assumes,
    declaration: make.declare(name, tableLines(`new Map${typeArguments}([`, rows, line, '])')),
    found: printed`${name}.has(${key})`,
    missing: printed`!${name}.has(${key})`,
    entry: typeArguments ? primary`${entry}!` : entry,
    // `??` would take a null in the table for a missing key.
    orElse: (cells) =>
      isModern && !values.some(isAbsent)
        ? binding('loose')`${entry} ?? ${entryOf(cells)}`
        : binding('loose')`${name}.has(${key}) ? ${entry}${typeArguments && '!'} : ${entryOf(cells)}`,
  };
}

export function listOfBands(
  { words, rows, columns }: NewTable,
  subject: Subject,
  type?: string,
): Bands | undefined {
  if (!semanticsOf(subject).hasFeature('block-scoped-variables')) return undefined;
  const name = upperSnakeCase(words);
  const list = tableLines('[', rows, (cells) => printed`${recordOf(subject, columns, cells)},`, ']');
  const find = (test: Code): ExpressionCode => primary`${name}.find(({ ${columns[0].name} }) => ${test})`;
  return {
    name,
    declaration: builderFor(subject).declare(name, list, { type }),
    loop: printed`for (const { ${columnNames(columns)} } of ${name})`,
    cells: cellsOf(columns),
    find,
    first: (test, fallback) =>
      rows.some(({ cells }) => cells.some(isNull))
        ? undefined
        : binding(
            'loose',
          )`${find(test)}?.${columnNames(columns).slice(1)} ?? ${codeOfAll(subject, [fallback])}`,
  };
}

export const tables: TableIdioms = {
  home: 'module',
  hoistsFunctions: true,
  holders: /^pair$/,
  isCutOff: (user, { start }, { outline, file }) =>
    sealBetween(user, { start, end: start }, outline, file) !== undefined,
  lookup: mapLookup,
  bands: listOfBands,
  unpack: (names, entry, isNew, { language, file }) =>
    isNew
      ? { text: language.printer.declare({ name: `{ ${names.join(', ')} }`, value: entry.text }, file) }
      : printed`({ ${names} } = ${entry})`,
};
