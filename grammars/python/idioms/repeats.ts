import type { RepeatIdioms } from '../../../src/engine/language/idioms/repeats';
import { primary, printed } from '../../../src/engine/rewrite/code';
import { isOneOf } from '../../../src/engine/text/collections';
import { bracketed } from '../../shared/idioms/repeats';
import { columnNames } from '../../shared/idioms/tables';

export const repeats: RepeatIdioms = {
  list: (repeat, isTall) =>
    isTall ? bracketed(repeat, true, '[', ']', '()') : bracketed(repeat, false, '(', ')', '()'),
  header: ({ columns }, list) => printed`for ${columnNames(columns)} in ${list}`,
  // `getattr` hides a use of the field, which is worth it only where its name is a string already.
  field: (member, object, name, isSpeltOut) => {
    const { parent } = member;
    const isRead =
      parent?.kind === 'assignment'
        ? parent.values.includes(member)
        : !isOneOf(parent?.kind, 'unary', 'other', 'collection', 'loop');
    return isSpeltOut && isRead ? primary`getattr(${object}, ${name})` : undefined;
  },
  interpolated: (before, name, after) => primary`f"${before}{${name}}${after}"`,
};
