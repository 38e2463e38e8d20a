import type { Printer } from '../../src/engine/language/printer';
import { textOf } from '../../src/engine/outline/outline';
import { upperSnakeCase } from '../../src/engine/text/names';
import { rowLines, whenPresent } from '../shared/tables';

export const table: Printer['table'] = (source, subject) => {
  const name = upperSnakeCase(source.words);
  const key = textOf(subject.outline, source.key);
  return {
    name,
    home: 'module',
    declaration: [
      `private val ${name} = mapOf(`,
      ...rowLines(source, subject, (label, value) => `${label} to ${value},`),
      ')',
    ],
    use: source.fallback
      ? [source.statementWith(`${name}.getOrDefault(${key}, ${source.fallback})`)]
      : whenPresent(source, `if (${key} in ${name})`, `${name}.getValue(${key})`),
    todo: [
      `Check that every name in \`${name}\` can be seen from the top of the file. The compiler no longer checks that it covers every case.`,
    ],
  };
};
