import type { OptionalIdioms } from '../../../src/engine/language/idioms/optional';
import { isOptionalChain } from '../../../src/engine/outline/operators';

export const optional: OptionalIdioms = {
  marks: { member: '&' },
  nullTests: { '==': 'missing', '!=': 'missing' },
  ownTest: (test) =>
    test.kind === 'call' && test.name === 'nil?' && test.receiver && !isOptionalChain(test)
      ? { path: test.receiver, rulesOut: 'missing', isPositive: false }
      : undefined,
  fallbacks: { falsy: '||' },
  nothing: 'nil',
  falsy: ['false'],
  falseOfNothing: /^==$/,
  skipsOneLink: true,
  readsByCalling: true,
};
