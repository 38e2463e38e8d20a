import type { ConstantSyntax } from '../../src/engine/language/naming';
import type { Literal } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { tokensIn } from '../../src/engine/outline/tokens';
import { ancestors, enclosing } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';

/** A plain `int` beside an operator. A call may be a macro, which can paste or quote its argument. */
function isPlainOperand(literal: Literal, outline: Outline): boolean {
  const fn = enclosing(literal, 'function');
  if (!fn?.isUnit || tokensIn(outline, fn.body).some(({ hidden }) => hidden)) return false;
  // In C++11, a `constexpr` function can declare nothing.
  if (/\bconste(?:xpr|val)\b/.test(bareCodeOf(outline, { start: fn.start, end: fn.nameStart }))) return false;
  const isWrapped = [...ancestors(literal)].some(
    ({ kind, start }) => start > fn.body.start && (kind === 'call' || kind === 'type'),
  );
  return (
    /^(?:\d{1,9}|0x[\da-f]{1,7})$/i.test(textOf(outline, literal)) &&
    literal.parent?.kind === 'binary' &&
    !isWrapped
  );
}

export const cConstants: ConstantSyntax = {
  home: 'function',
  canReplace: isPlainOperand,
};
