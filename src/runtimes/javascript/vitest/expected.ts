import { parseExpressionAt, type AnyNode } from 'acorn';
import { applyEdits, type Edit } from '../../../engine/text/edits';
import { childrenOf } from '../syntax';

/** A string, which stays as it is, or a piece of a shown value that is not JavaScript. */
const PIECE =
  /"(?:\\.|[^"\\])*"|<function>|<\w+>|new [\w$]*\(…\)(?: \{ [^{}]* \})?|[\w$]+ (?=\{)|#[\w$]+: |…[^,\]]*/g;

/** A value as the harness shows it, as something for `toEqual`. Undefined if it cannot be written down. */
export function expected(shown: string): string | undefined {
  let isWritable = true;
  const text = shown.replace(PIECE, (piece) => {
    if (piece.startsWith('"')) return piece;
    if (piece.startsWith('new ')) return 'expect.any(Error)';
    if (piece === '<function>') return 'expect.any(Function)';
    if (/^[#…]|^<getter>/.test(piece)) isWritable = false;
    return piece.startsWith('<') ? 'expect.anything()' : '';
  });
  if (!isWritable) return undefined;
  try {
    const root = parseExpressionAt(text, 0, { ecmaVersion: 'latest' });
    return root.end === text.length ? applyEdits(text, mocksIn(root, text)) : undefined;
  } catch {
    return undefined;
  }
}

/** A mock or a class shows as its name, which means nothing in a test. */
function mocksIn(node: AnyNode, text: string): Edit[] {
  const own = text.slice(node.start, node.end);
  if (node.type === 'Property') return mocksIn(node.value, text);
  if (node.type === 'NewExpression' && /^new (?:Set|Map|Date|\w+Array)\(/.test(own))
    return node.arguments.flatMap((one) => mocksIn(one, text));
  if (node.type === 'ArrayExpression' || node.type === 'ObjectExpression')
    return childrenOf(node).flatMap((child) => mocksIn(child, text));
  if (node.type === 'Literal' || /^(?:undefined|NaN|-.*|Infinity|expect\.any.*)$/.test(own)) return [];
  return [{ start: node.start, end: node.end, text: 'expect.anything()' }];
}
