import type { TableIdioms } from '../../../src/engine/language/idioms/tables';
import type { Code } from '../../../src/engine/language/printer';
import type { Node } from '../../../src/engine/outline/nodes';
import { builderFor } from '../../../src/engine/rewrite/builder';
import { operand, primary, printed } from '../../../src/engine/rewrite/code';
import { assumingHashable } from '../../../src/engine/semantics/keys';
import { upperSnakeCase } from '../../../src/engine/text/names';
import {
  cellsOf,
  columnNames,
  comparesWith,
  isNull,
  labelAt,
  packed,
  tableLines,
} from '../../shared/idioms/tables';

export const tables: TableIdioms = {
  home: 'module',
  blankLines: 2,
  holders: /^(?:keyword_argument|pair)$/,
  lookup({ words, rows, tests }, subject) {
    const assumes = assumingHashable(subject, tests.key);
    if (!assumes || !comparesWith(tests, /^(?:==|in|case)$/)) return undefined;
    const name = upperSnakeCase(words);
    const key = builderFor(subject).of(tests.key);
    const entryOf = (cells: Node[]): Code => packed(subject, cells, '()');
    return {
      name,
      assumes,
      declaration: tableLines(
        `${name} = {`,
        rows,
        (cells, at) => printed`${labelAt(subject, tests, at)}: ${entryOf(cells)},`,
        '}',
      ),
      found: printed`${operand(key, 'sum')} in ${name}`,
      missing: printed`${operand(key, 'sum')} not in ${name}`,
      entry: primary`${name}[${key}]`,
      orElse: (cells) =>
        primary`${name}.get(${cells.length === 1 && cells.every(isNull) ? key : [key, entryOf(cells)]})`,
    };
  },
  bands({ words, rows, columns }, subject) {
    const name = upperSnakeCase(words);
    const names = columnNames(columns);
    return {
      name,
      declaration: tableLines(
        `${name} = [`,
        rows,
        (cells) => printed`(${cells.map((cell) => packed(subject, [cell], '()'))}),`,
        ']',
      ),
      loop: printed`for ${names} in ${name}`,
      cells: cellsOf(columns),
      hasLoopElse: true,
      first: (test, fallback) =>
        primary`next((${names.slice(1)} for ${names} in ${name} if ${test}), ${packed(subject, [fallback], '()')})`,
    };
  },
  unpack: (names, entry) => printed`${names} = ${entry}`,
};
