import type { RepeatIdioms } from '../../../src/engine/language/idioms/repeats';
import { printed } from '../../../src/engine/rewrite/code';
import { namesIn } from '../../../src/engine/rewrite/flow/clashes';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { bracketed } from '../../shared/idioms/repeats';
import { columnNames } from '../../shared/idioms/tables';

export const repeats: RepeatIdioms = {
  // A variable that is first set in a block ends with it.
  list: (repeat, isTall, subject) => {
    const sets = namesIn(repeat.step).some(
      (name) => semanticsOf(subject).variableOf(name)?.declaration === name,
    );
    return sets ? undefined : bracketed(repeat, isTall, '[', ']');
  },
  header: ({ columns }, list) => printed`${list}.each do |${columnNames(columns)}|`,
};
