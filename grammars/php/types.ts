import type { Sort, TypeRules } from '../../src/engine/language/types';
import type { Name } from '../../src/engine/outline/nodes';
import type { Outline } from '../../src/engine/outline/outline';
import { bareCodeBefore } from '../../src/engine/semantics/code-view';
import { isOneOf } from '../../src/engine/text/collections';
import { tableOf } from '../shared/typing';

const results = tableOf<Sort>(`
  count: count() sizeof() strlen() mb_strlen()
  boolean: isset() empty() in_array() array_key_exists() is_array() is_string() is_int() is_null() is_numeric()
  boolean: str_contains() str_starts_with() str_ends_with()
  string: trim() strtolower() strtoupper() implode() sprintf()
`);

/** Nothing at a call shows that an argument is taken by reference. */
function mayLend({ parent, start }: Name, outline: Outline): boolean {
  if (parent?.kind === 'assignment') return parent.syntax === 'reference_assignment_expression';
  if (parent?.kind === 'parameter') return bareCodeBefore(outline, start).endsWith('&');
  if (parent?.kind === 'call') return parent.receiver !== undefined || !results.has(`${parent.name}()`);
  return !isOneOf(parent?.kind, 'binary', 'index', 'exit', 'literal', 'arm', 'not', 'logical', 'ternary');
}

export const phpTypes: TypeRules = {
  isStatic: false,
  checksParameters: true,
  kinds: { boolean: /^bool$/, integer: /^int$/, number: /^float$/, string: /^string$/ },
  results,
  concatenation: '.',
  sortOf: (node) => (node.kind === 'binary' && node.operator === '.' ? 'string' : undefined),
  mayLend,
};
