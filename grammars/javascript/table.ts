import type { Printer } from '../../src/engine/language/printer';
import { textOf } from '../../src/engine/outline/outline';
import { upperSnakeCase } from '../../src/engine/text/names';
import { rowLines, whenPresent } from '../shared/tables';

export const table: Printer['table'] = (source, subject) => {
  const name = upperSnakeCase(source.words);
  const key = textOf(subject.outline, source.key);
  const rows = rowLines(source, subject, (label, value) => `[${label}, ${value}],`);
  const end = subject.language.printer.terminator(subject.file);
  // `??` would take a `null` in the table for a missing key.
  const hasNull = source.rows.some(({ value }) => value.kind === 'literal' && value.form === 'null');
  const isWholeValue = /^(exit|assignment|call)$/.test(source.rows[0]?.value.parent?.kind ?? '');
  return {
    name,
    home: 'module',
    declaration: [`const ${name} = new Map([`, ...rows, `])${end}`],
    use:
      source.fallback && !hasNull && isWholeValue
        ? [source.statementWith(`${name}.get(${key}) ?? ${source.fallback}`)]
        : whenPresent(source, `if (${name}.has(${key}))`, `${name}.get(${key})`),
    todo: [
      `Check that \`${key}\` has the very type of the keys, and that every name in \`${name}\` is defined above it.`,
    ],
  };
};
