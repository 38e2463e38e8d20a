import type { Column, KeyTests, TableIdioms } from '../../../src/engine/language/idioms/tables';
import type { Subject } from '../../../src/engine/language/subject';
import type { Node } from '../../../src/engine/outline/nodes';
import { ancestors, findAll, someNode, walk } from '../../../src/engine/outline/walk';
import { quoted } from '../../../src/engine/rewrite/wording';
import { alwaysExits } from '../../../src/engine/semantics/exits';
import { rootNameOf } from '../../../src/engine/semantics/fixed-names';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { sole } from '../../../src/engine/text/collections';
import { code, type Prose } from '../../../src/engine/text/prose';
import { tables as javascriptTables, listOfBands, mapLookup } from '../../javascript/idioms/tables';
import {
  enumOf,
  expectedTypeOf,
  isNull,
  isPrinted,
  partnerOf,
  writtenTypeOf,
} from '../../shared/idioms/tables';

const PLAIN = /^(?:string|number|boolean)$/;

/** Whether the type means the same at the top of the file. */
function isNameable({ fn, outline }: Subject, type: string): boolean {
  const isGeneric = [fn, ...ancestors(fn)].some(({ children }) =>
    children.some(({ syntax }) => syntax === 'type_parameters'),
  );
  const isLocal = findAll(fn, 'type', walk).length > 0 || outline.frame;
  return (
    PLAIN.test(type) ||
    !(isGeneric || isLocal || /\b(?:typeof|this|Promise|void|is|any|unknown)\b/.test(type))
  );
}

function plainTypeOf(subject: Subject, value: Node): string | undefined {
  const kind = semanticsOf(subject).provedKindOf(value);
  const type = kind === 'integer' ? 'number' : kind;
  return enumOf(subject, value) ?? (type && PLAIN.test(type) ? type : undefined);
}

/** The type for a column, and whether code that is not in view could need its literals' own. */
function typeOfColumn(subject: Subject, column: Column): { type: string; assumes: Prose[] } | undefined {
  const expected = expectedTypeOf(subject, column);
  const [value] = column.values;
  const isCompound = value.parent?.kind === 'assignment' && value.parent.operator !== '=';
  if (expected && !isCompound && isNameable(subject, expected)) return { type: expected, assumes: [] };
  const type = sole([
    ...new Set(column.values.filter((one) => !isNull(one)).map((one) => plainTypeOf(subject, one))),
  ]);
  if (!type || column.values.slice(0, -1).some(isNull)) return undefined;
  if (isCompound || partnerOf(column) || isPrinted(column) || !PLAIN.test(type)) return { type, assumes: [] };
  const isOwnType = (node: Node): boolean =>
    node.syntax === 'literal_type' || node.syntax === 'index_type_query';
  return someNode(subject.file.root, isOwnType, walk)
    ? undefined
    : { type, assumes: [`Any ${code(type)} will do for the compiler where ${quoted(subject, value)} stood`] };
}

/** Whether the tests narrow nothing that other code needs, and the compiler counts on no case being covered. */
function keepsTypes({ key, statements, otherwise }: KeyTests, subject: Subject): boolean {
  const root = rootNameOf(key);
  const isPlain = PLAIN.test(writtenTypeOf(subject, key) ?? '') || key.kind === 'call';
  const tested = (use: Node): boolean =>
    use.parent?.kind === 'binary' || use.parent?.kind === 'switch' || use.parent?.kind === 'literal';
  const pathAround = (use: Node): Node =>
    use.parent?.kind === 'member' && use.end - use.start < key.end - key.start ? pathAround(use.parent) : use;
  const uses =
    (root && semanticsOf(subject).variableOf(root)?.references) ?? findAll(subject.fn, 'self', walk);
  const leaves = someNode(statements[0] ?? key, ({ kind }) => kind === 'exit');
  const end = leaves && !otherwise ? Infinity : (statements.at(-1)?.end ?? 0);
  const isHarmless = (use: Node): boolean => {
    const path = pathAround(use);
    const isKey = semanticsOf(subject).isSameCode(path, key);
    // Other fields of an object whose tag is tested may be there for some tags alone.
    return isKey ? tested(path) || isPlain : isPlain || !root;
  };
  const within = uses.filter(
    ({ start }) => start > key.start && (start < end || otherwise?.some(alwaysExits)),
  );
  return within.every(isHarmless) && (isPlain || otherwise !== undefined);
}

export const tables: TableIdioms = {
  ...javascriptTables,
  bands(table, subject) {
    const [bounds, ...columns] = table.columns;
    const types = columns.flatMap((column) => typeOfColumn(subject, column) ?? []);
    // A closure does not see that its variable was narrowed.
    if (types.length < columns.length || writtenTypeOf(subject, table.key) !== 'number') return undefined;
    const fields = [
      `${bounds.name}: number`,
      ...types.map(({ type }, at) => `${columns[at]?.name}: ${type}`),
    ];
    const isInferred = types.every(({ type }) => PLAIN.test(type));
    const bands = listOfBands(table, subject, isInferred ? undefined : `{ ${fields.join('; ')} }[]`);
    return bands && { ...bands, assumes: types.flatMap(({ assumes }) => assumes) };
  },
  lookup(table, subject) {
    const { tests, columns } = table;
    const types = columns.flatMap((column) => typeOfColumn(subject, column) ?? []);
    if (types.length < columns.length || !keepsTypes(tests, subject)) return undefined;
    const written = writtenTypeOf(subject, tests.key);
    const fields = types.map(({ type }, at) => `${columns[at]?.name}: ${type}`);
    const keyType = written && isNameable(subject, written) ? written : 'unknown';
    const valueType = sole(types)?.type ?? `{ ${fields.join('; ')} }`;
    const lookup = mapLookup(table, subject, `<${keyType}, ${valueType}>`);
    return lookup && { ...lookup, assumes: [lookup, ...types].flatMap(({ assumes }) => assumes ?? []) };
  },
};
