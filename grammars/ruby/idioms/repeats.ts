import type { RepeatIdioms } from '../../../src/engine/language/idioms/repeats';
import { ancestors, findAll } from '../../../src/engine/outline/walk';
import { printed } from '../../../src/engine/rewrite/code';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { bracketed } from '../../shared/idioms/repeats';
import { columnNames } from '../../shared/idioms/tables';

export const repeats: RepeatIdioms = {
  // A variable that is first set in a block ends with it.
  list: (repeat, isTall, subject) => {
    const [step] = repeat.holes.map((hole) =>
      [hole, ...ancestors(hole)].findLast(
        (node) => node.parent?.kind === 'block' && node.parent.parent?.kind === 'function',
      ),
    );
    const sets =
      step &&
      findAll(step, 'name').some(
        (name) => name.access !== 'read' && semanticsOf(subject).variableOf(name)?.declaration === name,
      );
    return sets ? undefined : bracketed(repeat, isTall, '[', ']');
  },
  header: ({ columns }, list) => printed`${list}.each do |${columnNames(columns)}|`,
};
