import type { EffectRules } from '../../src/engine/language/effects';
import { anyOf } from '../../src/engine/text/names';
import { paths } from '../shared/design';
import { COMMON_EFFECTS, INERT_SYNTAX, PLAIN_OPERATORS } from '../shared/effects';

export const phpEffects: EffectRules = {
  ...COMMON_EFFECTS,
  pureFunctions:
    paths(`isset empty count strlen str_(contains|starts_with|ends_with|repeat) str(r?i?pos|tolower|toupper|cmp)
    substr [lr]?trim implode explode in_array array_(keys|values|key_exists|sum) min max abs round floor ceil intval
    is_(array|string|int|float|bool|null|numeric|object) ctype_\\w+`),
  plainOperators: anyOf(String.raw`${PLAIN_OPERATORS} \. <=> instanceof`),
  inertSyntax: anyOf(`${INERT_SYNTAX} name variable_name cast_expression array_element_initializer`),
  failingSyntax: anyOf('cast_expression'),
  changingSyntax: anyOf(
    '(echo|unset)_statement print_intrinsic shell_command_expression reference_assignment_expression',
  ),
  tiedToPlace: /\bstatic [\w$]|\b__LINE__\b/,
  aliasing: /&|\bstatic\b/,
};
