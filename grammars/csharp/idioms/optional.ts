import type { OptionalIdioms } from '../../../src/engine/language/idioms/optional';
import { textOf } from '../../../src/engine/outline/outline';
import { ancestors, enclosing } from '../../../src/engine/outline/walk';
import { maskedTextOf } from '../../../src/engine/semantics/code-view';
import { semanticsOf } from '../../../src/engine/semantics/semantics';

export const optional: OptionalIdioms = {
  marks: { member: '?', index: '?' },
  nullTests: { '==': 'missing', '!=': 'missing', is: 'missing', 'is not': 'missing' },
  ownTest: (test, { outline }) =>
    test.kind === 'binary' && textOf(outline, test.right) === 'not null'
      ? { path: test.left, rulesOut: 'missing', isPositive: true }
      : undefined,
  fallbacks: { missing: '??' },
  nothing: 'null',
  isThere: '!= null',
  falseOfNothing: /^(?:==|[<>]=?)$/,
  accepts(tested, link, subject) {
    // An expression tree holds no `?.`, a nullable value is unwrapped by it, and an `out` would not be assigned.
    const isQuery =
      enclosing(tested, 'function')?.form === 'closure' ||
      [...ancestors(tested)].some(({ syntax }) => syntax === 'query_expression');
    const isNullableValue =
      (link?.kind === 'member' && /^(?:(?:Has)?Value|GetValueOrDefault)$/.test(link.name)) ||
      /^(?!string)\w+\?$/.test(link ? '' : (semanticsOf(subject).typeOf(tested).written ?? ''));
    const assigns = /\bout\b/.test(textOf(subject.outline, link?.parent ?? tested));
    const overloads = /\bUnity|\bMonoBehaviour|\boperator\s*==/.test(maskedTextOf(subject.file));
    return !isQuery && !isNullableValue && !assigns && !overloads;
  },
};
