import type { NamingFacet } from '../../src/engine/language/naming';
import type { Node } from '../../src/engine/outline/nodes';
import { ancestors } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { javascriptNaming } from '../javascript/naming';

/** Bounds, base types, and the types that bring in type variables of their own. */
const NO_ALIAS_INSIDE =
  /^(type_parameters|extends_type_clause|class_heritage|conditional_type|index_signature|ambient_declaration)$/;

function isOutOfBounds(node: Node): boolean {
  return [...ancestors(node)].some(({ syntax }) => NO_ALIAS_INSIDE.test(syntax));
}

export const typescriptNaming: NamingFacet = {
  ...javascriptNaming,
  aliases: {
    // One class with its type argument is a name already. An async function's type must be `Promise` by name.
    isCandidate: (node, outline) =>
      node.syntax === 'generic_type' &&
      /^(?!Promise<).*<.*[<,[{|]/s.test(bareCodeOf(outline, node)) &&
      !isOutOfBounds(node),
    standsAlone: (type, outline) =>
      /\b(this|typeof|infer)\b/.test(bareCodeOf(outline, type)) ? 'no' : 'yes',
  },
};
