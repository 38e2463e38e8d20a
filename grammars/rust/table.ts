import type { Printer } from '../../src/engine/language/printer';
import { textOf } from '../../src/engine/outline/outline';
import { upperSnakeCase } from '../../src/engine/text/names';
import { code } from '../../src/engine/text/prose';
import { rowLines, typesOf, typeTodo, whenPresent } from '../shared/tables';

export const table: Printer['table'] = (source, subject) => {
  const key = textOf(subject.outline, source.key);
  if (source.source.kind === 'switch')
    return {
      reason: `The \`match\` on ${code(key)} is a table already, and the compiler checks it for missing cases.`,
    };
  const name = upperSnakeCase(source.words);
  const types = typesOf(source, subject);
  const rows = rowLines(source, subject, (label, value) => `(${label}, ${value}),`);
  return {
    name,
    home: 'module',
    declaration: [`const ${name}: &[(${types.key ?? '_'}, ${types.value ?? '_'})] = &[`, ...rows, '];'],
    use: whenPresent(
      source,
      `if let Some(&(_, entry)) = ${name}.iter().find(|row| row.0 == ${key})`,
      'entry',
    ),
    todo: [typeTodo(name, types), 'A `match` does as well, if the table need not be read elsewhere.'],
  };
};
