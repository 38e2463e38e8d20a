import type { Printer } from '../../src/engine/language/printer';
import { textOf } from '../../src/engine/outline/outline';
import { camelCase } from '../../src/engine/text/names';
import { rowLines, typesOf, typeTodo, whenPresent } from '../shared/tables';

export const table: Printer['table'] = (source, subject) => {
  const { outline } = subject;
  const name = camelCase(source.words);
  const types = typesOf(source, subject);
  const width = Math.max(...source.rows.map(({ key }) => key.end - key.start)) + 1;
  const rows = rowLines(source, subject, (label, value) => `${`${label}:`.padEnd(width)} ${value},`);
  const header = `if entry, ok := ${name}[${textOf(outline, source.key)}]; ok`;
  const returns = source.rows[0]?.value.parent?.kind === 'exit';
  return {
    name,
    home: 'module',
    declaration: [`var ${name} = map[${types.key ?? 'any'}]${types.value ?? 'any'}{`, ...rows, '}'],
    use: returns
      ? [...whenPresent({ ...source, otherwise: [] }, header, 'entry'), ...source.otherwise]
      : whenPresent(source, header, 'entry'),
    todo: [typeTodo(name, types)],
  };
};
