import type { OptionalIdioms } from '../../../src/engine/language/idioms/optional';
import { maskedTextOf } from '../../../src/engine/semantics/code-view';

/** `?->`, `match`, a promoted parameter, an enum, or what else came with PHP 8. */
const SINCE_8 =
  /\?->|\bmatch\s*\(|[(,]\s*(?:public|private|protected)\s|\b(?:readonly|enum|mixed)\s|\bstr_(?:contains|starts_with|ends_with)\(/;

export const optional: OptionalIdioms = {
  marks: { member: '?' },
  nullTests: { '===': 'missing', '!==': 'missing' },
  ownTest(test) {
    const [path, other] = test.kind === 'call' && !test.receiver ? test.arguments : [];
    if (test.kind !== 'call' || !path || other) return undefined;
    if (test.name === 'is_null') return { path, rulesOut: 'missing', isPositive: false };
    return test.name === 'isset' ? { path, rulesOut: 'unset', isPositive: true } : undefined;
  },
  fallbacks: { missing: '??' },
  fills: '??=',
  nothing: 'null',
  isThere: '!== null',
  falsy: ['false', '0', "''", '[]'],
  falseOfNothing: /^===$/,
  // `??` asks `__isset`, which a comparison does not.
  accepts: (_tested, link, { file }) =>
    link ? SINCE_8.test(maskedTextOf(file)) : !maskedTextOf(file).includes('__get'),
};
