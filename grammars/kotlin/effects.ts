import type { EffectRules } from '../../src/engine/language/effects';
import { anyOf } from '../../src/engine/text/names';
import { JAVA_METHODS, javaEffects } from '../java/effects';
import { paths } from '../shared/design';
import { ARITHMETIC, INERT_SYNTAX } from '../shared/effects';

export const kotlinEffects: EffectRules = {
  ...javaEffects,
  pureFunctions: paths('(kotlin.math.|Math.)(?!random)\\w+ minOf maxOf (list|set|map)Of empty(List|Set|Map)'),
  pureMethods: anyOf(`${JAVA_METHODS} isNot(Empty|Blank) isNullOr(Empty|Blank) lowercase uppercase
    to(Int|Long|Double)(OrNull)? is(Digit|Letter|Whitespace)`),
  collectionMethods: anyOf('get getOrDefault getOrNull split'),
  callbackMethods: anyOf('any all none count filter map (first|last)(OrNull)? find'),
  plainOperators: anyOf(String.raw`${ARITHMETIC} !! is as\?? \.\.<? until downTo to and or xor shl u?shr`),
  failingOperators: anyOf('[/%] as'),
  inertSyntax: anyOf(INERT_SYNTAX),
  neverFails: (node) => node.kind === 'binary' && (node.operator === 'is' || node.operator === 'as?'),
};
