import type { LoopIdioms } from '../../../src/engine/language/idioms/loops';
import { textOf } from '../../../src/engine/outline/outline';
import { enclosing } from '../../../src/engine/outline/walk';
import { printed } from '../../../src/engine/rewrite/code';
import { functionsNamed } from '../../../src/engine/semantics/calls';
import { bareCodeOf } from '../../../src/engine/semantics/code-view';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { stated } from '../../shared/loops';

const IN_ORDER = 'is an array with the keys 0, 1, 2… in order';

export const phpLoops: LoopIdioms = {
  length: /^(?:count|sizeof)\(\)$/,
  copiesItems: () => true,
  header({ source, sequence, item, index, reads }, subject) {
    // A function may take its argument by reference.
    const isLent = reads.some((read) => {
      const call = enclosing(read, 'call');
      return (
        call &&
        !semanticsOf(subject).isPure(call) &&
        (functionsNamed(subject.file, call.name).some(({ parameters }) =>
          parameters.some((one) => textOf(subject.file, one).includes('&')),
        ) ||
          /sort$|^array_(?:push|pop|shift|unshift|splice|walk)$|^(?:shuffle|settype|preg_match)/.test(
            call.name,
          ))
      );
    });
    const header = printed`foreach (${source} as ${index ? `${index} => ` : ''}${item})`;
    return isLent || bareCodeOf(subject.outline, subject.fn).replaceAll(' ', '').includes(`&${item}`)
      ? undefined
      : { header, assumes: stated(subject, sequence, IN_ORDER) };
  },
};
