import type { Sort, TypeRules } from '../../src/engine/language/types';
import { remembered, textOf, type Outline } from '../../src/engine/outline/outline';
import { tableOf } from '../shared/typing';

const COLLECTIONS = tableOf<Sort>(`
  list: list list_comprehension
  set: set set_comprehension
  map: dictionary dictionary_comprehension
`);

const ARRAY_LIBRARY =
  /^(?:numpy|pandas|polars|torch|tensorflow|jax|scipy|xarray|sympy|sqlalchemy|pyspark|z3)\b/;

/** With arrays, tables and queries, `a < b` is another of them. */
const redefinesTests = remembered(
  (file: Outline): boolean =>
    file.contents.imports.some(({ imported }) => imported.some(({ source }) => ARRAY_LIBRARY.test(source))) ||
    file.units.some(({ name }) => /^__(?:[lg][te]|eq|ne)__$/.test(name)),
);

export const pythonTypes: TypeRules = {
  isStatic: false,
  failsWhenUnset: true,
  logicGivesOperand: true,
  kinds: {
    boolean: /^bool$/,
    integer: /^int$/,
    number: /^float$/,
    string: /^str$/,
    list: /^[lL]ist(?:\[([^|]+)\])?$/,
    set: /^[sS]et(?:\[([^|]+)\])?$/,
    map: /^[dD]ict(?:\[[^|]+\])?$/,
  },
  results: tableOf(`
    boolean: bool() isinstance() issubclass() callable() hasattr() any() all() *.startswith() *.endswith() string.startswith()
    boolean: string.endswith() *.isdigit() *.isalpha() *.isalnum() *.isspace() *.isupper() *.islower() *.isnumeric()
    boolean: *.isdecimal() *.issubset() *.issuperset() *.isdisjoint()
    count: len() ord() string.count() list.count() string.index() list.index()
    integer: int() hash() string.find() string.rfind() range()[]
    number: float()
    string: str() repr() chr() input() string.strip() string.lstrip() string.rstrip() string.lower() string.upper()
    string: string.title() string.capitalize() string.replace() string.format() string.join()
    list: list() sorted() string.split() string.splitlines() list.copy()
    set: set() set.union() set.intersection() set.difference() set.copy()
    map: dict() map.copy()
    null: list.append() list.extend() list.sort() set.add() set.discard()
    other: map.items() map.keys() map.values()
  `),
  sortOf(node, subject, of) {
    if (node.kind === 'literal')
      return /^(?:r?[bt]r?['"]|[\d.].*j$)/i.test(textOf(subject.outline, node)) ? 'other' : undefined;
    if (node.kind === 'collection' || node.kind === 'comprehension') return COLLECTIONS.get(node.syntax);
    if (node.kind !== 'other' || node.syntax !== 'comparison_operator') return undefined;
    return !redefinesTests(subject.file) || node.children.every(of) ? 'boolean' : undefined;
  },
  mayMislead: (node, { file }) =>
    node.kind !== 'not' && !(node.kind === 'binary' && /^[a-z]/.test(node.operator)) && redefinesTests(file),
};
