import type { Printer } from '../../src/engine/language/printer';
import { C_LIKE_PRINTER, initialiser } from '../shared/printer';
import { table } from './table';

export const goPrinter: Printer = {
  ...C_LIKE_PRINTER,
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
};
