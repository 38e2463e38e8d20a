import type { Printer } from '../../src/engine/language/printer';
import { textOf } from '../../src/engine/outline/outline';
import { camelCase } from '../../src/engine/text/names';
import { rowLines, typesOf, typeTodo, whenPresent } from '../shared/tables';

export const table: Printer['table'] = (source, subject) => {
  const name = camelCase(source.words);
  const lookUp = `${name}[${textOf(subject.outline, source.key)}]`;
  const types = typesOf(source, subject);
  return {
    name,
    home: 'module',
    declaration: [
      `private let ${name}: [${types.key ?? 'AnyHashable'}: ${types.value ?? 'Any'}] = [`,
      ...rowLines(source, subject, (label, value) => `${label}: ${value},`),
      ']',
    ],
    use: source.fallback
      ? [source.statementWith(`${lookUp} ?? ${source.fallback}`)]
      : whenPresent(source, `if let value = ${lookUp}`, 'value'),
    todo: [typeTodo(name, types), 'The compiler no longer checks that every case is covered.'],
  };
};
