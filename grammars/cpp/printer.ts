import type { Printer } from '../../src/engine/language/printer';
import { primary } from '../../src/engine/rewrite/code';
import { cPrinter } from '../c/printer';
import { C_LIKE_PRINTER } from '../shared/printer';
import { table } from './table';

export const cppPrinter: Printer = {
  ...cPrinter,
  words: { ...cPrinter.words, null: 'nullptr' },
  withDefault: C_LIKE_PRINTER.withDefault,
  declare: (variable, file) =>
    cPrinter.declare(
      { ...variable, type: variable.type ?? (variable.isString ? 'std::string' : 'auto') },
      file,
    ),
  endlessTest: 'true',
  lambda: (parameters, body) =>
    primary`[&](${parameters.map((name) => `const auto& ${name}`)}) { return ${body}; }`,
  table,
  constant: cPrinter.constant && {
    ...cPrinter.constant,
    declare: ({ name, value }) => `const int ${name} = ${value}`,
  },
};
