import type { EffectRules } from '../../src/engine/language/effects';
import { anyOf } from '../../src/engine/text/names';
import { paths } from '../shared/design';
import { ARITHMETIC, COMMON_EFFECTS, COMMON_HINTS, INERT_SYNTAX, shiftEffects } from '../shared/effects';

export const rubyEffects: EffectRules = {
  ...COMMON_EFFECTS,
  pureFunctions: paths('Math.\\w+ Integer Float String'),
  pureMethods:
    anyOf(String.raw`(nil|empty|zero|positive|negative|even|odd|is_a|kind_of|respond_to|key|has_key|eql|between)\?
    (start|end)_with\? length size downcase upcase capitalize [lr]?strip split to_(s|i|f|sym) abs round floor ceil keys`),
  collectionMethods: anyOf(String.raw`include\? fetch dig first last values join`),
  callbackMethods: anyOf(String.raw`(any|all|none)\? count sum min max map select reject find`),
  getters: anyOf(String.raw`\w+\?`),
  plainOperators: anyOf(String.raw`${ARITHMETIC} <=> defined\?`),
  inertSyntax: anyOf(`${INERT_SYNTAX} hash_key_symbol`),
  failingSyntax: anyOf('range'),
  changingSyntax: anyOf('subshell'),
  ownEffects: shiftEffects,
  hints: { ...COMMON_HINTS, mutating: anyOf('unshift') },
};
