import type { TableIdioms } from '../../../src/engine/language/idioms/tables';
import type { Code } from '../../../src/engine/language/printer';
import type { Node } from '../../../src/engine/outline/nodes';
import { constantValueOf } from '../../../src/engine/outline/operators';
import { builderFor } from '../../../src/engine/rewrite/builder';
import { binding, primary, printed } from '../../../src/engine/rewrite/code';
import { assumingOwnKind, kindOfLabels } from '../../../src/engine/semantics/keys';
import { upperSnakeCase } from '../../../src/engine/text/names';
import {
  cellsOf,
  codeOfAll,
  comparesWith,
  isNull,
  labelAt,
  packed,
  tableLines,
} from '../../shared/idioms/tables';

export const tables: TableIdioms = {
  home: 'type',
  hasMutableStrings: true,
  holders: /^pair$/,
  lookup({ words, rows, tests }, subject) {
    const kind = kindOfLabels(tests.labels, subject);
    // A hash tells `1` from `1.0`, and a named label may be a class or a range.
    const assumes = kind === 'string' ? [] : assumingOwnKind(subject, tests.key, tests.labels);
    if (!assumes || !comparesWith(tests, /^(?:==|include\?|case)$/)) return undefined;
    const name = upperSnakeCase(words);
    const key = builderFor(subject).of(tests.key);
    const line = (cells: Node[], at: number): Code =>
      printed`${labelAt(subject, tests, at)} => ${packed(subject, cells, '[]')},`;
    return {
      name,
      assumes,
      declaration: tableLines(`${name} = {`, rows, line, '}.freeze'),
      found: printed`${name}.key?(${key})`,
      missing: printed`!${name}.key?(${key})`,
      unlessFound: (exit) =>
        /[\n#]/.test(exit.text) ? undefined : printed`${exit} unless ${name}.key?(${key})`,
      entry: primary`${name}[${key}]`,
      orElse: (cells) => primary`${name}.fetch(${key}, ${packed(subject, cells, '[]')})`,
    };
  },
  bands({ words, rows, columns }, subject) {
    const name = upperSnakeCase(words);
    const isTruthy = rows.every(({ cells }) =>
      cells.every((cell) => !isNull(cell) && constantValueOf(cell) !== false),
    );
    return {
      name,
      declaration: tableLines(
        `${name} = [`,
        rows,
        (cells) => printed`[${codeOfAll(subject, cells)}],`,
        '].freeze',
      ),
      cells: cellsOf(columns),
      first: (test, fallback) =>
        isTruthy
          ? binding(
              'or',
            )`${name}.find { |${columns[0].name}, _| ${test} }&.last || ${packed(subject, [fallback], '[]')}`
          : undefined,
    };
  },
  unpack: (names, entry) => printed`${names} = ${entry}`,
};
