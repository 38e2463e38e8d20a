import type { EffectRules } from '../../src/engine/language/effects';
import { isComparison } from '../../src/engine/outline/operators';
import { anyOf } from '../../src/engine/text/names';
import { paths } from '../shared/design';
import { COMMON_EFFECTS, INERT_SYNTAX } from '../shared/effects';

export const swiftEffects: EffectRules = {
  ...COMMON_EFFECTS,
  pureFunctions: paths('min max abs floor ceil round sqrt pow new:(String|Int|Double|Float)'),
  pureMethods: anyOf('hasPrefix hasSuffix lowercased uppercased trimmingCharacters isMultiple rounded'),
  callbackMethods: anyOf('contains allSatisfy filter map first'),
  plainOperators: anyOf(String.raw`[-+*/%&|^~!] << >> is as[?!]? \.\.[.<]`),
  // Integers overflow, and a range may not run backwards.
  failingOperators: anyOf(String.raw`[-+*/%] as! \.\.[.<]`),
  inertSyntax: anyOf(INERT_SYNTAX),
  aliasing: /\binout\b/,
  neverFails: (node) => node.kind === 'member' || isComparison(node),
};
