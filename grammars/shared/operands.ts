// Which expressions can stand beside an operator without parentheses.
import type { Printer } from '../../src/engine/language/printer';
import type { Node } from '../../src/engine/outline/nodes';
import { isOneOf } from '../../src/engine/text/collections';

const PRIMARY = new Set<Node['kind']>([
  'name',
  'self',
  'literal',
  'member',
  'index',
  'call',
  'propagate',
  'not',
  'unary',
]);

const ABOVE_LOGIC = new Set<Node['kind']>([...PRIMARY, 'binary', 'patternTest', 'suspend']);

/** `and` under `or` needs no parentheses, but reads better with them. */
export const isOperand: Printer['isOperand'] = (node, operator) => {
  if (node.kind === 'suspend' && node.form === 'yield') return false;
  return (operator === 'not' ? PRIMARY : ABOVE_LOGIC).has(node.kind);
};

/** An expression, its last operand, and so on down: whatever could swallow an operator put after it. */
export function rightEdgeOf(expression: Node): Node[] {
  const edge: Node[] = [];
  for (let node: Node | undefined = expression; node;) {
    edge.push(node);
    node = isOneOf(node.kind, 'logical', 'binary', 'not', 'unary') ? node.children.at(-1) : undefined;
  }
  return edge;
}
