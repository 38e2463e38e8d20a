import type { EffectRules } from '../../src/engine/language/effects';
import type { Subject } from '../../src/engine/language/subject';
import type { Node } from '../../src/engine/outline/nodes';
import { remembered, textOf, type Outline } from '../../src/engine/outline/outline';
import { lastNameOf } from '../../src/engine/semantics/call-paths';
import { anyOf } from '../../src/engine/text/names';
import { paths } from '../shared/design';
import { ARITHMETIC, COMMON_EFFECTS, COMMON_HINTS, INERT_SYNTAX, shiftEffects } from '../shared/effects';

const ITERATING = 'min max sum any all sorted list set frozenset tuple dict';

const defaultDictsIn = remembered(
  ({ text }: Outline) =>
    new Set(
      text.match(
        /\b\w+(?=\s*(?::[^=\n]*)?=\s*(?:collections\.)?defaultdict\(|: (?:defaultdict|DefaultDict)\b)/g,
      ),
    ),
);

/** A `defaultdict` makes the item that it is asked for, `key=` is called, and `sum(items, 0)` may use up an iterator. */
function isRisky(node: Node, { outline, file }: Subject): boolean {
  if (node.kind === 'index') return defaultDictsIn(file).has(lastNameOf(node.object) ?? '');
  if (node.kind === 'call') return node.name === 'sum' && node.arguments.length > 1;
  return node.syntax === 'keyword_argument' && /^key\b/.test(textOf(outline, node));
}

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
  ownEffects: (node, subject) => (isRisky(node, subject) ? 'unknown' : shiftEffects(node, subject)),
  hints: { ...COMMON_HINTS, alwaysMutating: anyOf('pop popleft setdefault') },
};
