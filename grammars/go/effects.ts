import type { EffectRules } from '../../src/engine/language/effects';
import { anyOf } from '../../src/engine/text/names';
import { paths } from '../shared/design';
import { COMMON_EFFECTS, COMMON_HINTS, INERT_SYNTAX, PLAIN_OPERATORS } from '../shared/effects';

export const goEffects: EffectRules = {
  ...COMMON_EFFECTS,
  pureFunctions:
    paths(`len cap min max string byte rune u?int\\d* float\\d+ math.[A-Z]\\w* unicode.(Is|To)\\w+ errors.Is
    strings.(Contains|HasPrefix|HasSuffix|Index|LastIndex|EqualFold|Count|ToLower|ToUpper|Trim|TrimSpace|TrimPrefix|TrimSuffix)
    strings.(Split|Fields|Join|Repeat|ReplaceAll) strconv.(Itoa|Atoi|Quote) bytes.(Equal|HasPrefix) slices.(Contains|Index)`),
  pureMethods: anyOf('Len IsZero Equal'),
  plainOperators: anyOf(String.raw`${PLAIN_OPERATORS} &\^`),
  failingOperators: anyOf('[/%] << >>'),
  inertSyntax: anyOf(
    `${INERT_SYNTAX} literal_value keyed_element variadic_argument type_(assertion|conversion)_expression`,
  ),
  failingSyntax: anyOf('type_(assertion|conversion)_expression'),
  changingSyntax: anyOf('send_statement select_statement'),
  hints: {
    ...COMMON_HINTS,
    writesThroughPointer: anyOf(
      String.raw`(Unmarshal|Decode|Add|Store|Swap|CompareAndSwap)([A-Z]\w*)? \w*Var \w*Scan(f|ln)?`,
    ),
    mayNotReturn: anyOf(`${COMMON_HINTS.mayNotReturn.source} Fatal(f|ln)?`),
  },
};
