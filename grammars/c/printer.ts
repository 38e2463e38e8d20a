import type { Printer } from '../../src/engine/language/printer';
import { snakeCase } from '../../src/engine/text/names';
import { C_LIKE_PRINTER, initialiser } from '../shared/printer';
import { declared } from './table';

export const cPrinter: Printer = {
  ...C_LIKE_PRINTER,
  words: { ...C_LIKE_PRINTER.words, null: 'NULL' },
  variableName: snakeCase,
  declare: (variable) => declared(variable.type ?? 'int', variable.name) + initialiser(variable),
};
