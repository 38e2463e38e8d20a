import type { EffectRules } from '../../src/engine/language/effects';
import { textOf } from '../../src/engine/outline/outline';
import { anyOf } from '../../src/engine/text/names';
import { paths } from '../shared/design';
import { COMMON_EFFECTS, INERT_SYNTAX, volatileEffects } from '../shared/effects';

export const csharpEffects: EffectRules = {
  ...COMMON_EFFECTS,
  pureFunctions:
    paths(`nameof Math.\\w+ [sS]tring.(IsNullOrEmpty|IsNullOrWhiteSpace|Equals|Compare) [cC]har.(Is|To)\\w+
    (int|long|double|decimal).Parse`),
  pureMethods:
    anyOf(`Equals CompareTo ToString Contains(Key|Value) StartsWith EndsWith (Last)?IndexOf Substring
    To(Lower|Upper)(Invariant)? Trim(Start|End)? Split HasFlag`),
  collectionMethods: anyOf('Contains GetValueOrDefault'),
  callbackMethods: anyOf('Any All Count Sum (First|Last)(OrDefault)?'),
  inertSyntax:
    anyOf(String.raw`${INERT_SYNTAX} argument interpolation (negated|constant|relational|or|and)_pattern
    (cast|as|typeof|default|member_binding|element_binding|conditional_access|postfix_unary)_expression`),
  failingSyntax: anyOf('(cast|element_binding)_expression'),
  aliasing: /\b(?:ref|out|in)\b/,
  ownEffects(node, subject) {
    if (node.syntax === 'element_binding_expression') return 'reads';
    const disposes =
      node.kind === 'declaration' && /^(?:await\s+)?using\b/.test(textOf(subject.outline, node));
    return disposes ? 'unknown' : volatileEffects(node, subject);
  },
};
