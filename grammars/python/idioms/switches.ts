import type { SwitchIdiom } from '../../../src/engine/language/idioms/switches';
import { printed } from '../../../src/engine/rewrite/code';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { headed, labelsOr } from '../../shared/idioms/switches';
import { comparesWith } from '../../shared/idioms/tables';

export const switchIdiom: SwitchIdiom = {
  takes: [],
  write({ key, cases, tests }, subject) {
    // A bare name in a pattern takes any value.
    const arePatterns = tests.labels.every(({ kind }) => kind !== 'name');
    if (
      !arePatterns ||
      !comparesWith(tests, /^(?:==|in)$/) ||
      !semanticsOf(subject).hasFeature('match-statement')
    )
      return undefined;
    const lines = cases.map((one) =>
      headed(subject, printed`case ${labelsOr(subject, one, ' | ', '_')}`, one.body),
    );
    return { code: headed(subject, printed`match ${key}`, lines) };
  },
};
