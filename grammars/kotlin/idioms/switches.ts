import type { SwitchIdiom } from '../../../src/engine/language/idioms/switches';
import { printed } from '../../../src/engine/rewrite/code';
import { hasPlainLabels, headed, labelsOr, oneLinerOf } from '../../shared/idioms/switches';
import { comparesWith } from '../../shared/idioms/tables';

export const switchIdiom: SwitchIdiom = {
  takes: [],
  write(parts, subject) {
    if (!comparesWith(parts.tests, /^==$/) || !hasPlainLabels(parts, subject, /^(?:String|Int|Char)$/))
      return undefined;
    const lines = parts.cases.map((one) => {
      const head = printed`${labelsOr(subject, one, ', ', 'else')} ->`;
      return oneLinerOf(one) ? printed`${head} ${one.body}` : headed(subject, head, one.body);
    });
    return { code: headed(subject, printed`when (${parts.key})`, lines) };
  },
};
