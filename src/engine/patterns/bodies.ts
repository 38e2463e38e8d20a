// What a very small function comes down to.
import type { Block, FunctionNode, Node } from '../outline/nodes';
import { bare } from '../outline/walk';
import { sole } from '../text/collections';
import { statementsOf } from './sections';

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
