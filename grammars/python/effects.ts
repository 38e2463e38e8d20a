import type { EffectRules } from '../../src/engine/language/effects';
import { textOf } from '../../src/engine/outline/outline';
import { anyOf } from '../../src/engine/text/names';
import { paths } from '../shared/design';
import { ARITHMETIC, COMMON_EFFECTS, COMMON_HINTS, INERT_SYNTAX, shiftEffects } from '../shared/effects';

const ITERATING = 'min max sum any all sorted list set frozenset tuple dict';

export const pythonEffects: EffectRules = {
  ...COMMON_EFFECTS,
  pureFunctions:
    paths(`${ITERATING} len abs round isinstance issubclass callable type int float str bool repr ord chr range
    divmod pow hex bin math.(floor|ceil|trunc|sqrt|pow|exp|log|log2|log10|sin|cos|tan|hypot|gcd|fabs|isnan|isinf|isclose)
    os.path.(join|basename|dirname|splitext) re.(match|fullmatch|search|escape)`),
  iteratingFunctions: anyOf(ITERATING),
  pureMethods: anyOf(`lower upper casefold capitalize [lr]?strip startswith endswith r?split splitlines zfill
    remove(prefix|suffix) is(digit|decimal|numeric|alpha|alnum|space|lower|upper) keys values items`),
  collectionMethods: anyOf('get count index r?find replace title format copy'),
  plainOperators: anyOf(`${ARITHMETIC} //`),
  failingOperators: anyOf(String.raw`//? % \*\* << >>`),
  inertSyntax:
    anyOf(`${INERT_SYNTAX} comparison_operator keyword_argument slice (list|dictionary)_splat pass_statement
    concatenated_string expression_list ellipsis`),
  failingSyntax: anyOf('comparison_operator dictionary_splat'),
  iteratingSyntax: anyOf('list_splat'),
  changingSyntax: anyOf('(delete|print|exec)_statement'),
  ownEffects(node, subject) {
    // `min`, `max` and `sorted` call it.
    const isKey = node.syntax === 'keyword_argument' && /^key\b/.test(textOf(subject.outline, node));
    return isKey ? 'unknown' : shiftEffects(node, subject);
  },
  hints: { ...COMMON_HINTS, alwaysMutating: anyOf('pop popleft setdefault') },
};
