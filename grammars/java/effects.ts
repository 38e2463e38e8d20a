import type { EffectRules } from '../../src/engine/language/effects';
import { anyOf } from '../../src/engine/text/names';
import { paths } from '../shared/design';
import {
  COMMON_EFFECTS,
  COMMON_HINTS,
  INERT_SYNTAX,
  PLAIN_OPERATORS,
  volatileEffects,
} from '../shared/effects';

export const JAVA_METHODS = `equals equalsIgnoreCase compareTo hashCode toString length size isEmpty isBlank isPresent charAt
  contains(Key|Value)? startsWith endsWith (i|lastI)ndexOf substring to(Lower|Upper)Case trim strip keySet entrySet`;

export const javaEffects: EffectRules = {
  ...COMMON_EFFECTS,
  pureFunctions:
    paths(`Math.(?!random)\\w+ Character.(is|to)\\w+ String.valueOf (java.util.)?Objects.(equals|isNull|nonNull)
    (Integer|Long|Double|Boolean).(parse\\w+|valueOf|compare|toString|isNaN) (java.util.)?(List|Set|Map).of`),
  pureMethods: anyOf(JAVA_METHODS),
  collectionMethods: anyOf('get getOrDefault values matches split'),
  getters: anyOf(String.raw`(get(?!And)|is|has)[A-Z]\w*`),
  plainOperators: anyOf(`${PLAIN_OPERATORS} instanceof`),
  inertSyntax: anyOf(
    `${INERT_SYNTAX} (cast|array_creation)_expression dimensions(_expr)? class_literal modifiers`,
  ),
  failingSyntax: anyOf('(cast|array_creation)_expression'),
  ownEffects: volatileEffects,
  neverFails: (node) => node.kind === 'binary' && node.operator === 'instanceof',
  hints: { ...COMMON_HINTS, alwaysMutating: anyOf(String.raw`pop \w+AndGet getAnd\w+`) },
};
