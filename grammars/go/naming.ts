import type { NamingFacet } from '../../src/engine/language/naming';
import type { Node } from '../../src/engine/outline/nodes';
import { ancestors, someNode } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';

const COMPOUND = /^(map|slice|generic|function)_type$/;

/** In the header of an `if`, `for` or `switch`, the brace of `name{…}` would open the body. */
function isLiteralInHeader(node: Node): boolean {
  if (node.parent?.kind !== 'collection') return false;
  const holder = [...ancestors(node)].find(
    ({ kind }) => kind === 'block' || kind === 'arm' || kind === 'loop' || kind === 'switch',
  );
  return holder !== undefined && holder.kind !== 'block';
}

/** A receiver and an embedded field need the type's own name. */
function needsOwnName(node: Node): boolean {
  const holder = [...ancestors(node)].find(({ kind }) => kind === 'parameter' || kind === 'binding');
  if (holder?.kind === 'parameter') return holder.isSelf;
  return holder?.syntax === 'field_declaration' && node.start <= holder.start + 1;
}

export const goNaming: NamingFacet = {
  constants: {
    home: 'function',
    canReplace: () => true,
  },
  aliases: {
    isCandidate: (node) =>
      COMPOUND.test(node.syntax) &&
      !isLiteralInHeader(node) &&
      !needsOwnName(node) &&
      ![...ancestors(node)].some(({ syntax }) => syntax === 'type_parameter_list'),
    standsAlone: (type, outline) =>
      someNode(type, ({ syntax }) => syntax === 'array_type') &&
      /\[[^\]\d]+\]/.test(bareCodeOf(outline, type))
        ? 'no'
        : 'yes',
  },
};
