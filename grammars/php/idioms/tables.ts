import type { KeyTests, TableIdioms } from '../../../src/engine/language/idioms/tables';
import type { Code } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import type { Node } from '../../../src/engine/outline/nodes';
import { ancestors } from '../../../src/engine/outline/walk';
import { builderFor } from '../../../src/engine/rewrite/builder';
import { binding, primary, printed } from '../../../src/engine/rewrite/code';
import { assumingOwnKind } from '../../../src/engine/semantics/keys';
import { upperSnakeCase } from '../../../src/engine/text/names';
import type { Prose } from '../../../src/engine/text/prose';
import {
  cellsOf,
  codeOfAll,
  columnNames,
  isInPlainClass,
  isNull,
  labelAt,
  packed,
  tableLines,
} from '../../shared/idioms/tables';

/** What must hold for `==`, `===` and an array's keys all to agree. Each treats `"1"` in its own way. */
export function assumingPlainKeys({ key, labels }: KeyTests, subject: Subject): Prose[] | undefined {
  const mayBeNumeric = (label: Node): boolean =>
    label.kind === 'literal' && label.form === 'string' && /^\s*[-+]?\.?\d/.test(String(label.value ?? 0));
  return labels.some(mayBeNumeric) ? undefined : assumingOwnKind(subject, key, labels);
}

/** Before PHP 8.2, a trait has no constants. */
function placeFor(subject: Subject, words: string[]): Record<'name' | 'path' | 'open', string> | undefined {
  const name = upperSnakeCase(words);
  if (![...ancestors(subject.fn)].some((above) => above.kind === 'type' && above.form !== 'module'))
    return { name, path: name, open: `const ${name} = [` };
  return isInPlainClass(subject)
    ? { name, path: `self::${name}`, open: `private const ${name} = [` }
    : undefined;
}

export const tables: TableIdioms = {
  home: 'type',
  hoistsFunctions: true,
  holders: /^argument$/,
  lookup({ words, rows, tests }, subject) {
    const assumes = assumingPlainKeys(tests, subject);
    const place = placeFor(subject, words);
    const cells = rows.flatMap((row) => row.cells);
    if (!assumes || !place || cells.some(isNull)) return undefined;
    const { name, path, open } = place;
    const line = (row: Node[], at: number): Code =>
      printed`${labelAt(subject, tests, at)} => ${packed(subject, row, '[]')},`;
    const entry = primary`${path}[${builderFor(subject).of(tests.key)}]`;
    return {
      name,
      assumes,
      declaration: tableLines(open, rows, line, '];'),
      found: printed`isset(${entry})`,
      missing: printed`!isset(${entry})`,
      entry,
      orElse: (row) => binding('loose')`${entry} ?? ${packed(subject, row, '[]')}`,
    };
  },
  bands({ words, rows, columns }, subject) {
    const place = placeFor(subject, words);
    return (
      place && {
        name: place.name,
        declaration: tableLines(place.open, rows, (cells) => printed`[${codeOfAll(subject, cells)}],`, '];'),
        loop: printed`foreach (${place.path} as [${columnNames(columns)}])`,
        cells: cellsOf(columns),
      }
    );
  },
  unpack: (names, entry) => printed`[${names}] = ${entry}`,
};
