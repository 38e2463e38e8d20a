import type { RepeatIdioms } from '../../../src/engine/language/idioms/repeats';
import { importing, printed } from '../../../src/engine/rewrite/code';
import { bracketed, itemTypeOf } from '../../shared/idioms/repeats';
import { columnNames } from '../../shared/idioms/tables';

export const repeats: RepeatIdioms = {
  list(repeat, isTall, subject) {
    const type = itemTypeOf(repeat, subject);
    if (!type || type.includes('<')) return undefined;
    // `List.of` takes no null, and no comma after its last item.
    return isTall || repeat.columns[0].values[0].kind === 'name'
      ? bracketed(repeat, isTall, `new ${type}[] {`, '}')
      : importing(bracketed(repeat, false, 'List.of(', ')'), { module: 'java.util', name: 'List' });
  },
  header: (repeat, list, subject) =>
    printed`for (${itemTypeOf(repeat, subject) ?? 'var'} ${columnNames(repeat.columns)} : ${list})`,
};
