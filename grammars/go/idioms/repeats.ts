import type { RepeatIdioms } from '../../../src/engine/language/idioms/repeats';
import type { Node } from '../../../src/engine/outline/nodes';
import { printed } from '../../../src/engine/rewrite/code';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { bracketed, itemTypeOf } from '../../shared/idioms/repeats';
import { columnNames, writtenTypeOf } from '../../shared/idioms/tables';

export const repeats: RepeatIdioms = {
  list(repeat, isTall, subject) {
    // A literal also passes for a type that is declared as a string, and a variable does not.
    const takesString = ({ kind, parent }: Node): boolean => {
      if (kind === 'name') return true;
      if (parent?.kind === 'index')
        return Boolean(writtenTypeOf(subject, parent.object)?.startsWith('map[string]'));
      if (parent?.kind !== 'call') return false;
      const isAppended =
        parent.name === 'append' && writtenTypeOf(subject, parent.arguments[0]) === '[]string';
      return (
        isAppended ||
        /^(?:strings|fmt|os|errors|log)\./.test(semanticsOf(subject).libraryNameOf(parent) ?? '')
      );
    };
    const type = itemTypeOf(repeat, subject);
    return /^(?:string|int|float64)$/.test(type ?? '') && repeat.holes.every(takesString)
      ? bracketed(repeat, isTall, `[]${type}{`, '}')
      : undefined;
  },
  header: ({ columns }, list) => printed`for _, ${columnNames(columns)} := range ${list}`,
};
