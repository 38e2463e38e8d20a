import type { RepeatIdioms } from '../../../src/engine/language/idioms/repeats';
import { printed } from '../../../src/engine/rewrite/code';
import { bracketed, itemTypeOf } from '../../shared/idioms/repeats';
import { columnNames } from '../../shared/idioms/tables';

export const repeats: RepeatIdioms = {
  // A struct would be copied into the array, and a loop's variable cannot be passed with `ref`.
  list: (repeat, isTall, subject) =>
    repeat.holes.every(({ parent, start }) => parent?.kind !== 'other' || parent.start === start) &&
    /^(?:string|int|long|double|decimal|bool)$/.test(itemTypeOf(repeat, subject) ?? '')
      ? bracketed(repeat, isTall, isTall ? 'new[]\n{' : 'new[] { ', isTall ? '}' : ' }')
      : undefined,
  header: ({ columns }, list) => printed`foreach (var ${columnNames(columns)} in ${list})`,
};
