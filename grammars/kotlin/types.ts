import type { TypeRules } from '../../src/engine/language/types';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { DECIMAL, SMALL_INTEGER, tableOf, usualLiterals } from '../shared/typing';

/** A `size` or `length` of the file's own, which is not declared to be a whole number. */
const OWN_MEASURE =
  /\b(?:size|length):(?!:|Int\b|Long\b)|\bva[lr][ <](?:[\w.<>?,*]+\.)?(?:size|length)\b(?!:)/;

export const kotlinTypes: TypeRules = {
  isStatic: true,
  kinds: {
    boolean: /^Boolean$/,
    integer: /^(?:Int|Long|Short|Byte)$/,
    number: /^(?:Double|Float)$/,
    string: /^String$/,
    character: /^Char$/,
    list: /^(?:(?:Mutable|Array)?List|Array)<(.+)>$/,
    set: /^(?:Mutable|Hash)?Set<(.+)>$/,
    map: /^(?:Mutable|Hash)?Map<.+>$/,
  },
  literals: [...usualLiterals('String', 'Char', 'Boolean'), [SMALL_INTEGER, 'Int'], [DECIMAL, 'Double']],
  results: tableOf('integer: *.size *.length *.lastIndex'),
  mayMislead: (node, { file }) => node.kind === 'member' && OWN_MEASURE.test(bareCodeOf(file)),
};
