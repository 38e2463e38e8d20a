import type { TableIdioms } from '../../../src/engine/language/idioms/tables';
import type { Code } from '../../../src/engine/language/printer';
import type { Node } from '../../../src/engine/outline/nodes';
import { builderFor } from '../../../src/engine/rewrite/builder';
import { binding, operand, primary, printed } from '../../../src/engine/rewrite/code';
import { bareCodeOf } from '../../../src/engine/semantics/code-view';
import { upperSnakeCase } from '../../../src/engine/text/names';
import {
  codeOfAll,
  commonTypeOf,
  comparesWith,
  expectedTypeOf,
  isPrinted,
  labelAt,
  tableLines,
  writtenTypeOf,
} from '../../shared/idioms/tables';

export const tables: TableIdioms = {
  home: 'module',
  hoistsFunctions: true,
  lookup({ words, rows, columns, tests }, subject) {
    const [column] = columns;
    const [keyType = '', type = ''] = [tests.labels, column.values].map((values) =>
      commonTypeOf(subject, values),
    );
    const areLiterals = [...tests.labels, ...column.values].every(({ kind }) => kind === 'literal');
    // A whole literal also passes for a `Long`, and an `Int` does not.
    const isTaken = type !== 'Int' || expectedTypeOf(subject, column) === type || isPrinted(column);
    const isKeyPlain = /^(?:String|Int|Char)$/.test(keyType) && keyType === writtenTypeOf(subject, tests.key);
    // A public inline function cannot see a private table.
    const isInline = /\binline\b/.test(
      bareCodeOf(subject.outline, { start: subject.fn.extent.start, end: subject.fn.nameStart }),
    );
    if (columns.length > 1 || !type || !areLiterals || !isTaken || !isKeyPlain || isInline) return undefined;
    if (!comparesWith(tests, /^(?:==|case)$/)) return undefined;
    const name = upperSnakeCase(words);
    const key = builderFor(subject).of(tests.key);
    const line = (cells: Node[], at: number): Code =>
      printed`${labelAt(subject, tests, at)} to ${codeOfAll(subject, cells)},`;
    return {
      name,
      declaration: tableLines(`private val ${name} = mapOf(`, rows, line, ')'),
      found: printed`${operand(key, 'sum')} in ${name}`,
      missing: printed`${operand(key, 'sum')} !in ${name}`,
      entry: primary`${name}.getValue(${key})`,
      orElse: (cells) => binding('loose')`${name}[${key}] ?: ${codeOfAll(subject, cells)}`,
    };
  },
};
