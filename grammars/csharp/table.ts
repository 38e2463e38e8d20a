import type { Printer } from '../../src/engine/language/printer';
import { textOf } from '../../src/engine/outline/outline';
import { pascalCase } from '../../src/engine/text/names';
import { rowLines, typesOf, typeTodo, whenPresent } from '../shared/tables';

export const table: Printer['table'] = (source, subject) => {
  const name = pascalCase(source.words);
  const key = textOf(subject.outline, source.key);
  const types = typesOf(source, subject);
  const type = `Dictionary<${types.key ?? 'object'}, ${types.value ?? 'object'}>`;
  const rows = rowLines(source, subject, (label, value) => `[${label}] = ${value},`);
  const lookUp = `${name}.TryGetValue(${key}, out var found)`;
  return {
    name,
    home: 'type',
    declaration: [`private static readonly ${type} ${name} = new ${type}`, '{', ...rows, '};'],
    use: source.fallback
      ? [source.statementWith(`${lookUp} ? found : ${source.fallback}`)]
      : whenPresent(source, `if (${lookUp})`, 'found'),
    todo: [typeTodo(name, types)],
  };
};
