import type { Printer } from '../../src/engine/language/printer';
import { primary } from '../../src/engine/rewrite/code';
import { cPrinter } from '../c/printer';
import { table } from './table';

export const cppPrinter: Printer = {
  ...cPrinter,
  words: { ...cPrinter.words, null: 'nullptr' },
  declare: (variable, file) => cPrinter.declare({ ...variable, type: variable.type ?? 'auto' }, file),
  lambda: (parameters, body) =>
    primary`[&](${parameters.map((name) => `const auto& ${name}`)}) { return ${body}; }`,
  table,
};
