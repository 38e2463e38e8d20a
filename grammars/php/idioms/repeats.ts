import type { RepeatIdioms } from '../../../src/engine/language/idioms/repeats';
import { primary, printed } from '../../../src/engine/rewrite/code';
import { bracketed } from '../../shared/idioms/repeats';
import { columnNames } from '../../shared/idioms/tables';

export const repeats: RepeatIdioms = {
  // An array would be copied into the list, and a variable may be passed by reference.
  list: (repeat, isTall) =>
    repeat.holes.some(({ kind }) => kind === 'name') ? undefined : bracketed(repeat, isTall, '[', ']'),
  header: ({ columns }, list) =>
    printed`foreach (${list} as ${columns.length > 1 ? printed`[${columnNames(columns)}]` : columns[0].name})`,
  interpolated: (before, name, after) => primary`"${before}{${name}}${after}"`,
};
