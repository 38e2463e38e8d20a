// Whether a variable can be reached other than by its name in its own function.
import { languageOf } from '../language/language';
import type { Name } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import type { Variable } from '../outline/variable';
import { enclosing } from '../outline/walk';

/** Through a closure, a pointer or a reference. A closure that only reads it has `seen` it, not `written` it. */
export function isAliased(outline: Outline, variable: Variable, how: 'seen' | 'written'): boolean {
  const home = enclosing(variable.declaration, 'function');
  const isLent = (use: Name): boolean =>
    ((how === 'seen' || use.access !== 'read') && enclosing(use, 'function') !== home) ||
    (use.parent?.kind === 'unary' && use.parent.operator.startsWith('&')) ||
    Boolean(languageOf(outline).types.mayLend?.(use, outline));
  return isDeclaredShared(outline, variable.declaration) || variable.references.some(isLent);
}

function isDeclaredShared(outline: Outline, name: Name): boolean {
  const declarer = name.parent?.kind === 'binding' ? name.parent.parent : name.parent;
  if (!declarer) return false;
  const header = declarer.kind === 'parameter' ? declarer : { start: declarer.start, end: name.start };
  return languageOf(outline).effects.aliasing?.test(textOf(outline, header)) ?? false;
}
