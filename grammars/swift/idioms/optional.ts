import type { OptionalIdioms } from '../../../src/engine/language/idioms/optional';

export const optional: OptionalIdioms = {
  marks: { member: '?', index: '?', call: '?' },
  nullTests: { '==': 'missing', '!=': 'missing' },
  fallbacks: { missing: '??' },
  nothing: 'nil',
  isThere: '!= nil',
  falseOfNothing: /^==$/,
  // Without a `!`, what is used is the optional itself.
  accepts: ({ parent }) => parent?.kind === 'unary',
};
