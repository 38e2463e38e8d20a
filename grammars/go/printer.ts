import type { Printer } from '../../src/engine/language/printer';
import { camelCase } from '../../src/engine/text/names';
import { C_LIKE_PRINTER, declaredWith, initialiser, TYPE_ALIAS } from '../shared/printer';
import { table } from './table';

export const goPrinter: Printer = {
  ...C_LIKE_PRINTER,
  locals: { holds: 'copy' },
  booleans: { hazards: /\btype \w+ bool\b/ },
  parenthesised: false,
  words: { ...C_LIKE_PRINTER.words, null: 'nil' },
  lineWidth: 110,
  terminator: () => '',
  wrap: (operands, operator, { indent, unit }) => operands.join(` ${operator}\n${indent}${unit}`),
  parameter: ({ name, type = 'any' }) => `${name} ${type}`,
  withDefault: undefined,
  declare: (variable) =>
    variable.type
      ? `var ${variable.name} ${variable.type}${initialiser(variable)}`
      : `${variable.name} := ${variable.value}`,
  importLine: ({ module }) => `import "${module}"`,
  table,
  constant: { name: camelCase, declare: (constant) => declaredWith('const', constant) },
  // A plain word could be a variable of one of the package's tests.
  alias: { ...TYPE_ALIAS, name: (words) => camelCase(words.length > 1 ? words : [...words, 'type']) },
};
