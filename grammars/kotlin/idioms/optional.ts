import type { OptionalIdioms } from '../../../src/engine/language/idioms/optional';

export const optional: OptionalIdioms = {
  marks: { member: '?' },
  nullTests: { '==': 'missing', '!=': 'missing' },
  fallbacks: { missing: '?:' },
  nothing: 'null',
  isThere: '!= null',
  falseOfNothing: /^==$/,
  skipsOneLink: true,
};
