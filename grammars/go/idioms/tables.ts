import type { Column, TableIdioms } from '../../../src/engine/language/idioms/tables';
import type { Code } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import type { Name, Node } from '../../../src/engine/outline/nodes';
import { textOf } from '../../../src/engine/outline/outline';
import { enclosing } from '../../../src/engine/outline/walk';
import { builderFor } from '../../../src/engine/rewrite/builder';
import { indented, primary, printed, stacked } from '../../../src/engine/rewrite/code';
import { declarationOf, typeNamed } from '../../../src/engine/semantics/declarations';
import { newLocalName } from '../../../src/engine/semantics/free-names';
import { camelCase } from '../../../src/engine/text/names';
import {
  cellsOf,
  codeOfAll,
  commonTypeOf,
  expectedTypeOf,
  isPrinted,
  labelAt,
  partnerOf,
  tableLines,
  writtenTypeOf,
} from '../../shared/idioms/tables';

/** A type that is built in, or declared at the top of the file as another name for one that is. */
function isBasic({ file }: Subject, type: string | undefined): type is string {
  const declared = typeNamed(file, type ?? '');
  const isTopLevel = declared && !enclosing(declared, 'function')?.parent;
  const basic = isTopLevel ? (textOf(file, declared).split(/\s+/).at(-1) ?? '') : (type ?? '');
  return /^(?:string|bool|byte|rune|u?int\d*|float\d+)$/.test(basic);
}

function isConstantName(subject: Subject, name: Name): boolean {
  const declaration = declarationOf(subject, name);
  return declaration?.kind === 'binding' && !declaration.mutable;
}

/** A constant takes the type that its place asks for. */
function typeOfColumn(subject: Subject, column: Column): string | undefined {
  const partner = partnerOf(column);
  const type = isPrinted(column)
    ? commonTypeOf(subject, column.values)
    : (expectedTypeOf(subject, column) ??
      (partner?.kind === 'name' && !isConstantName(subject, partner)
        ? writtenTypeOf(subject, partner)
        : undefined));
  return isBasic(subject, type) ? type : undefined;
}

export const tables: TableIdioms = {
  home: 'module',
  bands({ words, rows, columns, local, key }, subject) {
    const types = columns.map((column, at) =>
      at ? typeOfColumn(subject, column) : writtenTypeOf(subject, key),
    );
    if (!types.every((type) => isBasic(subject, type))) return undefined;
    const name = camelCase(words);
    const width = Math.max(...columns.map((column) => column.name.length));
    const fields = columns.map((column, at) => `${column.name.padEnd(width)} ${types[at]}`);
    const open = stacked([`var ${name} = []struct {`, indented(fields), '}{']);
    return {
      name,
      declaration: tableLines(open, rows, (cells) => printed`{${codeOfAll(subject, cells)}},`, '}'),
      loop: printed`for _, ${local} := range ${name}`,
      cells: cellsOf(columns, local),
    };
  },
  lookup({ words, rows, columns, tests, local }, subject) {
    const keyType = writtenTypeOf(subject, tests.key);
    const type = columns.length === 1 ? typeOfColumn(subject, columns[0]) : undefined;
    if (!type || !isBasic(subject, keyType)) return undefined;
    const name = camelCase(words);
    const width = Math.max(...tests.labels.map(({ start, end }) => end - start)) + 1;
    const line = (cells: Node[], at: number): Code =>
      printed`${`${labelAt(subject, tests, at).text}:`.padEnd(width)} ${codeOfAll(subject, cells)},`;
    // The header's names would hide others from the arms.
    const ok = newLocalName(subject, [['ok'], ['known']]);
    return {
      name,
      declaration: tableLines(`var ${name} = map[${keyType}]${type}{`, rows, line, '}'),
      found: printed`${local}, ${ok} := ${name}[${builderFor(subject).of(tests.key)}]; ${ok}`,
      entry: primary`${local}`,
    };
  },
};
