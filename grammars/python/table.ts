import type { Printer } from '../../src/engine/language/printer';
import { textOf } from '../../src/engine/outline/outline';
import { upperSnakeCase } from '../../src/engine/text/names';
import { indented, rowLines } from '../shared/tables';

export const table: Printer['table'] = (source, subject) => {
  const name = upperSnakeCase(source.words);
  const key = textOf(subject.outline, source.key);
  const otherwise = source.otherwise.length ? ['else:', ...indented(source, source.otherwise)] : [];
  return {
    name,
    home: 'module',
    declaration: [
      `${name} = {`,
      ...rowLines(source, subject, (label, value) => `${label}: ${value},`),
      '}',
      '',
    ],
    use: source.fallback
      ? [source.statementWith(`${name}.get(${key}, ${source.fallback})`)]
      : [
          `if ${key} in ${name}:`,
          ...indented(source, [source.statementWith(`${name}[${key}]`)]),
          ...otherwise,
        ],
    todo: [
      `Check that \`${key}\` is always hashable, and that every name in \`${name}\` is defined above it.`,
    ],
  };
};
