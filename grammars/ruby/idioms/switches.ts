import type { SwitchIdiom } from '../../../src/engine/language/idioms/switches';
import { indented, printed, stacked } from '../../../src/engine/rewrite/code';
import { kindOfLabels } from '../../../src/engine/semantics/keys';
import { labelsOr } from '../../shared/idioms/switches';
import { comparesWith } from '../../shared/idioms/tables';

export const switchIdiom: SwitchIdiom = {
  takes: [],
  write({ key, cases, tests }, subject) {
    // `when` asks the label, and a named one may be a class or a range.
    const hasOwnEquality = subject.file.units.some(({ name }) => name === '==');
    if (!kindOfLabels(tests.labels, subject) || hasOwnEquality || !comparesWith(tests, /^(?:==|include\?)$/))
      return undefined;
    const lines = cases.flatMap((one) => [
      printed`${one.labels.length ? 'when ' : ''}${labelsOr(subject, one, ', ', 'else')}`,
      indented(one.body),
    ]);
    return { code: stacked([printed`case ${key}`, ...lines, 'end']) };
  },
};
