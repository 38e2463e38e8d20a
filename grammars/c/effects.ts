import type { EffectRules, Effects } from '../../src/engine/language/effects';
import type { Subject } from '../../src/engine/language/subject';
import type { Node } from '../../src/engine/outline/nodes';
import { anyOf } from '../../src/engine/text/names';
import { paths } from '../shared/design';
import { COMMON_EFFECTS, INERT_SYNTAX, volatileEffects } from '../shared/effects';
import { bodiesOf } from './macros';

/** A macro stands for any code, unless the file defines it as a plain constant. */
function macroEffects(node: Node, subject: Subject): Effects | undefined {
  const bodies = node.kind === 'name' ? bodiesOf(node.text, subject) : [];
  return bodies.every((body) => /^\(?(?:-?[\d.]\w*|"|'.*')\)?$/.test(body)) ? undefined : 'unknown';
}

export const C_FUNCTIONS = `(std.)?(strlen|strn?cmp|strr?chr|strstr|memcmp|[fl]?abs|floor|ceil|round|to(upper|lower))
  (std.)?is(alpha|digit|alnum|space|upper|lower|punct)`;

export const cEffects: EffectRules = {
  ...COMMON_EFFECTS,
  pureFunctions: paths(C_FUNCTIONS),
  // A signed overflow is undefined.
  failingOperators: anyOf('[-+*/%] << >>'),
  inertSyntax: anyOf(
    `${INERT_SYNTAX} (cast|sizeof|comma)_expression concatenated_string sized_type_specifier`,
  ),
  aliasing: /&|\b(?:static|extern)\b/,
  ownEffects: (node, subject) => macroEffects(node, subject) ?? volatileEffects(node, subject),
};
