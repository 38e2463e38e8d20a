import type { Sort, TypeRules } from '../../src/engine/language/types';
import type { Name } from '../../src/engine/outline/nodes';
import type { Outline } from '../../src/engine/outline/outline';
import { callOn } from '../../src/engine/semantics/call-paths';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { typeText } from '../../src/engine/semantics/declarations';
import { isOneOf } from '../../src/engine/text/collections';
import { cTypes } from '../c/types';
import { tableOf } from '../shared/typing';

const standard = (names: string, rest: string): RegExp =>
  new RegExp(`^(?:const )?(?:::)?std::(?:${names})${rest}(?: ?&)?$`);

/** Nothing at a call shows that an argument is taken by reference. */
function mayLend(use: Name, outline: Outline): boolean {
  let { parent } = use;
  while (parent?.kind === 'group' || parent?.kind === 'ternary') parent = parent.parent;
  if (parent?.kind === 'binary') return parent.operator === '>>';
  if (parent?.kind === 'binding' || parent?.kind === 'parameter')
    return (
      !/^[\w:]+(?: [\w:]+)*[ *]*$/.test(typeText(outline, parent.type) ?? '') ||
      /&\w+=/.test(bareCodeOf(outline, parent.parent ?? parent))
    );
  return callOn(use) !== undefined || isOneOf(parent?.kind, 'call', 'collection', 'other');
}

export const cppTypes: TypeRules = {
  ...cTypes,
  kinds: {
    ...cTypes.kinds,
    string: standard('w?string|string_view', ''),
    list: standard('vector|array|deque|list', '<(?:([^,]+)|.+)>'),
    set: standard('(?:unordered_)?set', '<(?:([^,]+)|.+)>'),
    map: standard('(?:unordered_)?map', '<.+>'),
  },
  results: new Map([
    ...(cTypes.results ?? []),
    ...tableOf<Sort>('count: string.size() string.length() list.size() set.size() map.size()'),
  ]),
  mayLend,
};
