// What a very small function comes down to.
import { sole } from '../collections';
import { statementsOf } from '../dataflow/sections';
import type { Block, FunctionNode, Node } from '../outline/nodes';
import { bare } from '../outline/walk';

/** `pass`, `...` and `;` are statements with nothing in them. */
export function isEmpty(block: Block): boolean {
  return statementsOf(block)
    .map(bare)
    .every(({ kind, children }) => kind === 'other' && !children.length);
}

/** The only statement, less a `return` before it. */
export function soleExpression({ body }: FunctionNode): Node | undefined {
  const only = sole(statementsOf(body));
  const inner = only && bare(only);
  return inner?.kind === 'exit' && inner.form === 'return' ? inner.values[0] : inner;
}
