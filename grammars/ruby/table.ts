import type { Printer } from '../../src/engine/language/printer';
import { textOf } from '../../src/engine/outline/outline';
import { upperSnakeCase } from '../../src/engine/text/names';
import { indented, rowLines } from '../shared/tables';

export const table: Printer['table'] = (source, subject) => {
  const name = upperSnakeCase(source.words);
  const key = textOf(subject.outline, source.key);
  const otherwise = source.otherwise.length ? ['else', ...indented(source, source.otherwise)] : [];
  return {
    name,
    home: subject.fn.owner ? 'type' : 'module',
    declaration: [
      `${name} = {`,
      ...rowLines(source, subject, (label, value) => `${label} => ${value},`),
      '}.freeze',
    ],
    use: source.fallback
      ? [source.statementWith(`${name}.fetch(${key}, ${source.fallback})`)]
      : [
          `if ${name}.key?(${key})`,
          ...indented(source, [source.statementWith(`${name}[${key}]`)]),
          ...otherwise,
          'end',
        ],
    todo: [
      `A hash compares keys with \`eql?\`, so check that \`${key}\` was never matched by class, range or pattern, and that no caller changes a value.`,
    ],
  };
};
