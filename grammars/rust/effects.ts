import type { EffectRules } from '../../src/engine/language/effects';
import type { Node } from '../../src/engine/outline/nodes';
import { isComparison } from '../../src/engine/outline/operators';
import { anyOf } from '../../src/engine/text/names';
import { paths } from '../shared/design';
import { COMMON_EFFECTS, COMMON_HINTS, INERT_SYNTAX } from '../shared/effects';

/** `Some(x)`, `Shape::Circle(r)`: by a convention that the compiler warns about, no function is named so. */
const isConstructor = (node: Node): boolean =>
  node.kind === 'call' && node.form === 'call' && /^\p{Lu}/u.test(node.name);

export const rustEffects: EffectRules = {
  ...COMMON_EFFECTS,
  pureFunctions: paths('(std|core).cmp.(min|max) (String|Vec).new'),
  pureMethods:
    anyOf(`len is_(empty|some|none|ok|err) contains(_key)? starts_with ends_with trim(_start|_end)? as_(str|bytes)
    to_(ascii_)?(lower|upper)case to_string abs pow sqrt (checked|saturating|wrapping)_(add|sub|mul)
    is_(ascii_)?(digit|alphabetic|alphanumeric|whitespace|lowercase|uppercase)`),
  collectionMethods: anyOf('get first last'),
  // Integers overflow.
  failingOperators: anyOf('[-+*/%] << >>'),
  inertSyntax: anyOf(
    `${INERT_SYNTAX} (type_cast|unit)_expression (shorthand_)?field_initializer(_list)? mutable_specifier`,
  ),
  tiedToPlace: /(?<!' )\bstatic \w|\bline ! /,
  ownEffects: (node) => (isConstructor(node) ? 'none' : undefined),
  // Nothing is null.
  neverFails: (node) =>
    node.kind === 'member' ||
    isConstructor(node) ||
    isComparison(node) ||
    (node.kind === 'unary' && node.operator === '&'),
  hints: {
    ...COMMON_HINTS,
    alwaysMutating: anyOf(String.raw`pop fetch_\w+ borrow_mut`),
    mutating: anyOf('splice'),
  },
};
