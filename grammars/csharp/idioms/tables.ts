import type { Column, TableIdioms } from '../../../src/engine/language/idioms/tables';
import type { Code } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import type { Node } from '../../../src/engine/outline/nodes';
import { builderFor } from '../../../src/engine/rewrite/builder';
import { binding, importing, primary, printed } from '../../../src/engine/rewrite/code';
import { assumingPresent } from '../../../src/engine/semantics/keys';
import { pascalCase } from '../../../src/engine/text/names';
import { capitalised } from '../../../src/engine/text/prose';
import {
  cellsOf,
  codeOfAll,
  commonTypeOf,
  expectedTypeOf,
  isInPlainClass,
  isPrinted,
  labelAt,
  partnerOf,
  tableLines,
  typesOfBands,
  writtenTypeOf,
} from '../../shared/idioms/tables';

const NUMBER = /^(?:int|long|float|double|decimal)$/;

/** A constant converts to a narrower type, and a variable does not. */
function typeOfColumn(subject: Subject, column: Column): string | undefined {
  const type = commonTypeOf(subject, column.values);
  if (type && !NUMBER.test(type)) return type;
  const expected = expectedTypeOf(subject, column) ?? '';
  const areNumbers = column.values.every((value) => NUMBER.test(writtenTypeOf(subject, value) ?? ''));
  if (areNumbers && NUMBER.test(expected)) return expected;
  return isPrinted(column) || NUMBER.test(writtenTypeOf(subject, partnerOf(column)) ?? '') ? type : undefined;
}

export const tables: TableIdioms = {
  home: 'type',
  holders: /^argument$/,
  bands({ words, rows, columns, local }, subject) {
    const types = typesOfBands(subject, columns, typeOfColumn);
    if (!types || !isInPlainClass(subject)) return undefined;
    const name = pascalCase(words);
    const fields = columns.map((column) => ({ ...column, name: capitalised(column.name) }));
    const open = printed`private static readonly (${fields.map((field, at) => `${types[at]} ${field.name}`)})[] ${name} =\n{`;
    return {
      name,
      declaration: tableLines(open, rows, (cells) => printed`(${codeOfAll(subject, cells)}),`, '};'),
      loop: printed`foreach (var ${local} in ${name})`,
      cells: cellsOf(fields, local),
    };
  },
  lookup({ words, rows, columns, tests, local }, subject) {
    const keyType = commonTypeOf(subject, tests.labels) ?? '';
    const type = columns.length === 1 ? typeOfColumn(subject, columns[0]) : undefined;
    const isKeyPlain =
      keyType === writtenTypeOf(subject, tests.key) && !/^(?:float|double|decimal|object)$/.test(keyType);
    // A dictionary throws on null.
    const assumes = keyType === 'string' ? assumingPresent(subject, tests.key) : [];
    if (!type || !isKeyPlain || !assumes || !isInPlainClass(subject)) return undefined;
    const name = pascalCase(words);
    const dictionary = `Dictionary<${keyType}, ${type}>`;
    const line = (cells: Node[], at: number): Code =>
      printed`[${labelAt(subject, tests, at)}] = ${codeOfAll(subject, cells)},`;
    const open = `private static readonly ${dictionary} ${name} = new ${dictionary}\n{`;
    const found = printed`${name}.TryGetValue(${builderFor(subject).of(tests.key)}, out var ${local})`;
    return {
      name,
      assumes,
      declaration: importing(tableLines(open, rows, line, '};'), { module: 'System.Collections.Generic' }),
      found,
      missing: printed`!${found}`,
      entry: primary`${local}`,
      orElse: (cells) => binding('loose')`${found} ? ${local} : ${codeOfAll(subject, cells)}`,
    };
  },
};
