import type { Printer } from '../../src/engine/language/printer';
import { textOf } from '../../src/engine/outline/outline';
import { upperSnakeCase } from '../../src/engine/text/names';
import { indented, rowLines, typesOf, typeTodo } from '../shared/tables';

/** `char *name`, `int count`. */
export function declared(type: string, name: string): string {
  return / [*&]+$/.test(type) ? type + name : `${type} ${name}`;
}

export const table: Printer['table'] = (source, subject) => {
  const name = upperSnakeCase(source.words);
  const found = source.statementWith(`${name}[row].value`);
  if (!found.startsWith('return'))
    return {
      reason: 'C has no map, and a search that does not return its result reads no better than the cases.',
    };
  const types = typesOf(source, subject);
  const fields = `${declared(types.key ?? 'int', 'key')}; ${declared(types.value ?? 'int', 'value')};`;
  return {
    name,
    home: 'module',
    declaration: [
      `static const struct { ${fields} } ${name}[] = {`,
      ...rowLines(source, subject, (key, value) => `{${key}, ${value}},`),
      '};',
    ],
    use: [
      `for (size_t row = 0; row < sizeof ${name} / sizeof ${name}[0]; row++) {`,
      ...indented(source, [`if (${name}[row].key == ${textOf(subject.outline, source.key)}) ${found}`]),
      '}',
      ...source.otherwise,
    ],
    todo: [typeTodo(name, types)],
  };
};
