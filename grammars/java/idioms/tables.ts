import type { Column, KeyTests, TableIdioms } from '../../../src/engine/language/idioms/tables';
import type { Code } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import type { Node } from '../../../src/engine/outline/nodes';
import { textOf } from '../../../src/engine/outline/outline';
import { builderFor } from '../../../src/engine/rewrite/builder';
import { importing, primary, printed, stacked } from '../../../src/engine/rewrite/code';
import { assumingPresent } from '../../../src/engine/semantics/keys';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { pascalCase, upperSnakeCase } from '../../../src/engine/text/names';
import type { Prose } from '../../../src/engine/text/prose';
import {
  cellsOf,
  codeOfAll,
  commonTypeOf,
  enumOf,
  expectedTypeOf,
  isInPlainClass,
  isNull,
  isPrinted,
  labelAt,
  partnerOf,
  tableLines,
  typesOfBands,
  writtenTypeOf,
} from '../../shared/idioms/tables';
import { boxed } from '../table';

/** `Map.of` takes no more. */
const MOST_PAIRS = 10;
const WIDENING = ['int', 'long', 'float', 'double'];

/** The type that the key and its labels share, and what must hold for hashing to compare as the tests do. */
export function keyTypeOf(tests: KeyTests, subject: Subject): { type: string; assumes: Prose[] } | undefined {
  const { key, labels, operators, isKeyFirst } = tests;
  const type = commonTypeOf(subject, labels);
  if (!type || boxed(type) !== boxed(writtenTypeOf(subject, key))) return undefined;
  if (type === 'int' || type === 'char') return { type, assumes: [] };
  // `==` compares strings by reference.
  const isEnum = labels.every((label) => enumOf(subject, label));
  if (!isEnum && (type !== 'String' || operators.includes('=='))) return undefined;
  const assumes = isKeyFirst && operators[0] !== '==' ? [] : assumingPresent(subject, key);
  return assumes && { type, assumes };
}

/** A type that does wherever the literals did, though it is no constant and may be boxed. */
function typeOfColumn(subject: Subject, column: Column): string | undefined {
  const { values } = column;
  const type = commonTypeOf(
    subject,
    values.filter((value, at) => at < values.length - 1 || !isNull(value)),
  );
  const expected = expectedTypeOf(subject, column);
  if (!type) {
    const isPlain = (value: Node): boolean =>
      isWhole(subject, value) || writtenTypeOf(subject, value) === 'double';
    const { parent } = values[0];
    const isConverted = parent?.kind !== 'assignment' || parent.operator === '=';
    return expected === 'double' && isConverted && values.every(isPlain) ? expected : undefined;
  }
  if (/^\p{Lu}/u.test(type)) return type;
  if (values.some(isNull)) return undefined;
  const widens = WIDENING.includes(type) && WIDENING.indexOf(expected ?? '') > WIDENING.indexOf(type);
  return expected === type || widens || partnerOf(column) || isPrinted(column) ? type : undefined;
}

const isWhole = ({ outline }: Subject, value: Node): boolean =>
  /^-?(?:0|[1-9]\d*)$/.test(textOf(outline, value));

/** An `int` is not boxed as a `Double`. */
function cellOf(subject: Subject, type: string, [cell]: Node[]): Code {
  if (!cell) return printed``;
  return printed`${builderFor(subject).of(cell)}${type === 'double' && isWhole(subject, cell) ? '.0' : ''}`;
}

/** Before Java 16, an inner class has no static members. */
function takesStatics(subject: Subject): boolean {
  const owner = subject.fn.parent;
  const isStatic = owner?.children.some(
    (part) => part.syntax === 'modifiers' && /\bstatic\b/.test(textOf(subject.outline, part)),
  );
  return isInPlainClass(subject) && (Boolean(isStatic) || !owner?.parent?.parent?.parent);
}

export const tables: TableIdioms = {
  home: 'type',
  bands({ words, rows, columns, local }, subject) {
    const types = typesOfBands(subject, columns, typeOfColumn);
    const [name, record] = [upperSnakeCase(words), pascalCase(words).replace(/s$/, '')];
    const semantics = semanticsOf(subject);
    const hasRecords = semantics.hasFeature('arrow-switch') && semantics.isFreeName(record, 'declaration');
    if (!types || !hasRecords || !takesStatics(subject)) return undefined;
    const line = (cells: Node[], at: number): Code =>
      printed`new ${record}(${codeOfAll(subject, cells)})${at < rows.length - 1 ? ',' : ');'}`;
    const declaration = stacked([
      printed`private record ${record}(${columns.map((column, at) => `${types[at]} ${column.name}`)}) {}\n`,
      tableLines(`private static final List<${record}> ${name} = List.of(`, rows, line),
    ]);
    return {
      name,
      declaration: importing(declaration, { module: 'java.util', name: 'List' }),
      loop: printed`for (${record} ${local} : ${name})`,
      cells: cellsOf(columns, local, '()'),
    };
  },
  lookup({ words, rows, columns, tests }, subject) {
    const keys = keyTypeOf(tests, subject);
    const type = columns.length === 1 ? typeOfColumn(subject, columns[0]) : undefined;
    if (!keys || !type || !takesStatics(subject) || rows.some(({ cells }) => cells.some(isNull)))
      return undefined;
    const name = upperSnakeCase(words);
    const key = builderFor(subject).of(tests.key);
    const isShort = rows.length <= MOST_PAIRS;
    const line = (cells: Node[], at: number): Code => {
      const pair = printed`${labelAt(subject, tests, at)}, ${cellOf(subject, type, cells)}`;
      return printed`${isShort ? pair : printed`Map.entry(${pair})`}${at < rows.length - 1 ? ',' : ');'}`;
    };
    const open = `private static final Map<${boxed(keys.type)}, ${boxed(type)}> ${name} = Map.${isShort ? 'of' : 'ofEntries'}(`;
    const entry = primary`${name}.get(${key})`;
    return {
      name,
      assumes: keys.assumes,
      declaration: importing(tableLines(open, rows, line), { module: 'java.util', name: 'Map' }),
      found: printed`${name}.containsKey(${key})`,
      missing: printed`!${name}.containsKey(${key})`,
      entry,
      orElse: (cells) =>
        cells.some(isNull) ? entry : primary`${name}.getOrDefault(${key}, ${cellOf(subject, type, cells)})`,
    };
  },
};
