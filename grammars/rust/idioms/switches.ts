import type { SwitchIdiom } from '../../../src/engine/language/idioms/switches';
import { bare, findAll } from '../../../src/engine/outline/walk';
import { printed, stacked } from '../../../src/engine/rewrite/code';
import { kindOfLabels } from '../../../src/engine/semantics/keys';
import { headed, labelsOr, oneLinerOf } from '../../shared/idioms/switches';
import { writtenTypeOf } from '../../shared/idioms/tables';

export const switchIdiom: SwitchIdiom = {
  takes: [],
  write(parts, subject) {
    const { key, cases, tests } = parts;
    const kind = kindOfLabels(tests.labels, subject);
    const type = writtenTypeOf(subject, tests.key) ?? '';
    // What is matched lives until the match ends, and a `String` matches no literal.
    const fits = kind === 'string' ? type === '&str' : kind && /^(?:[iu](?:\d+|size)|char)$/.test(type);
    if (!fits || findAll(tests.key, 'call').length) return undefined;
    const lines = cases.map((one) => {
      const head = printed`${labelsOr(subject, one, ' | ', '_')} =>`;
      const only = oneLinerOf(one);
      const isValue =
        only &&
        (only.kind === 'exit' ||
          bare(only).kind === 'assignment' ||
          (only.parent?.kind === 'block' && only.parent.tail === only));
      return isValue
        ? printed`${head} ${stacked(one.body).text.replace(/;$/, '')},`
        : headed(subject, head, one.body);
    });
    const rest = cases.at(-1)?.labels.length ? [printed`_ => {}`] : [];
    return { code: headed(subject, printed`match ${key}`, [...lines, ...rest]) };
  },
};
