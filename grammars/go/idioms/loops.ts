import type { LoopIdioms } from '../../../src/engine/language/idioms/loops';
import { printed } from '../../../src/engine/rewrite/code';
import { semanticsOf } from '../../../src/engine/semantics/semantics';

export const goLoops: LoopIdioms = {
  length: /^len\(\)$/,
  positionsOf: ({ children, names: [index], iterable }) =>
    iterable && children.length === 3 && children[0] === index && index?.reach
      ? { sequence: iterable }
      : undefined,
  copiesItems: (sequence, subject) => !semanticsOf(subject).typeOf(sequence).written?.startsWith('[]*'),
  // A string is ranged over by runes, and an array is copied first.
  header: ({ source, sequence, item, index = '_', type }, subject) => {
    const { written = '', element } = semanticsOf(subject).typeOf(sequence);
    return written.startsWith('[]') && (!type || type === element)
      ? { header: printed`for ${index}, ${item} := range ${source}` }
      : undefined;
  },
};
