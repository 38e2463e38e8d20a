import type { TypeRules } from '../../src/engine/language/types';
import { textOf } from '../../src/engine/outline/outline';
import { tableOf } from '../shared/typing';

export const rubyTypes: TypeRules = {
  isStatic: false,
  logicGivesOperand: true,
  kinds: {},
  results: tableOf('boolean: *.nil?() *.empty?() *.is_a?() *.include?() *.key?()'),
  sortOf(node, { outline }) {
    if (node.kind === 'collection')
      return node.form === 'record' ? 'map' : node.form === 'list' ? 'list' : undefined;
    // A symbol is read as a string.
    return node.kind === 'literal' && /^(?::|%s)/.test(textOf(outline, node)) ? 'other' : undefined;
  },
  // Between unrelated classes, `<` gives nil.
  mayMislead: (node, { outline }) =>
    node.kind === 'binary' &&
    /^[<>]/.test(node.operator) &&
    /\b[A-Z]\w*[a-z]|\bclass\b/.test(textOf(outline, node)),
};
