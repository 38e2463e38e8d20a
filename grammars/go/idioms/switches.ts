import type { SwitchIdiom } from '../../../src/engine/language/idioms/switches';
import { indented, printed, stacked } from '../../../src/engine/rewrite/code';
import { labelsOr } from '../../shared/idioms/switches';

export const switchIdiom: SwitchIdiom = {
  takes: ['break'],
  write({ key, cases }, subject) {
    const lines = cases.flatMap((one) => [
      printed`${one.labels.length ? 'case ' : ''}${labelsOr(subject, one, ', ', 'default')}:`,
      indented(one.body),
    ]);
    return { code: stacked([printed`switch ${key} {`, ...lines, '}']) };
  },
};
