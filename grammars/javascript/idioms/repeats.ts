import type { RepeatIdioms } from '../../../src/engine/language/idioms/repeats';
import { primary, printed } from '../../../src/engine/rewrite/code';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { bracketed } from '../../shared/idioms/repeats';
import { columnNames } from '../../shared/idioms/tables';

export const repeats: RepeatIdioms = {
  list: (repeat, isTall, subject) =>
    semanticsOf(subject).hasFeature('block-scoped-variables')
      ? bracketed(repeat, isTall, '[', ']')
      : undefined,
  header: ({ columns }, list) =>
    printed`for (const ${columns.length > 1 ? printed`[${columnNames(columns)}]` : columns[0].name} of ${list})`,
  field: (member, object, name) =>
    member.kind === 'member' && !member.parent?.syntax.startsWith('jsx')
      ? primary`${object}${member.optional ? '?.' : ''}[${name}]`
      : undefined,
  interpolated: (before, name, after) => primary`\`${before}\${${name}}${after}\``,
};
