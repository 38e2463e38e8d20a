import type { RepeatIdioms } from '../../../src/engine/language/idioms/repeats';
import type { Column } from '../../../src/engine/language/idioms/tables';
import type { Node } from '../../../src/engine/outline/nodes';
import { binding } from '../../../src/engine/rewrite/code';
import { kindOfLabels } from '../../../src/engine/semantics/keys';
import { bracketed } from '../../shared/idioms/repeats';
import { commonTypeOf, writtenTypeOf } from '../../shared/idioms/tables';

import { repeats as javascriptRepeats } from '../../javascript/idioms/repeats';

export const repeats: RepeatIdioms = {
  header: javascriptRepeats.header,
  // Each use has to take the union of the values, so none may depend on which it is.
  list(repeat, isTall, subject) {
    const isLoose = ({ parent }: Node): boolean =>
      parent?.kind !== 'index' ||
      /^(?:any|Record<string,.*)$/.test(writtenTypeOf(subject, parent.object) ?? '');
    const isAlike = ({ values }: Column): boolean =>
      kindOfLabels(values, subject) !== undefined ||
      /^(?:string|number|boolean)$/.test(commonTypeOf(subject, values) ?? '');
    const isTied =
      repeat.columns.length > 1 &&
      repeat.holes.some((hole) => hole.parent?.kind === 'call' && hole.parent.arguments.length > 1);
    if (isTied || !repeat.holes.every(isLoose) || !repeat.columns.every(isAlike)) return undefined;
    return binding('comparison')`${bracketed(repeat, isTall, '[', ']')} as const`;
  },
};
