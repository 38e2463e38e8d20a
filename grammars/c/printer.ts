import type { Printer } from '../../src/engine/language/printer';
import { pascalCase, snakeCase } from '../../src/engine/text/names';
import { typedConditionals } from '../shared/idioms/conditionals';
import { isOperand } from '../shared/operands';
import { C_LIKE_PRINTER, initialiser } from '../shared/printer';
import { switchIdiom } from './idioms/switches';
import { isOneOperand, macroIn } from './macros';
import { declared, table } from './table';

export const cPrinter: Printer = {
  ...C_LIKE_PRINTER,
  conditionals: typedConditionals(/^(?:const )?char ?\*$/, /^(?:int|long|double|char|bool) \w+$/),
  booleans: { testsAnyValue: true, hazards: /\btypedef\b[^;]*\bbool;|\boperator ?(?:[!<>=&|]|bool)/ },
  words: { ...C_LIKE_PRINTER.words, null: 'NULL' },
  variableName: snakeCase,
  parameter: ({ name, type = 'int' }) => declared(type, name),
  withDefault: undefined,
  declare: (variable) =>
    declared(variable.type ?? (variable.isString ? 'const char *' : 'int'), variable.name) +
    initialiser(variable),
  endlessTest: '1',
  isOperand(node, operator, subject) {
    const macro = macroIn(node, subject);
    return macro ? isOneOperand(macro, subject) : isOperand(node, operator, subject);
  },
  table,
  switch: switchIdiom,
  constant: {
    // A header may well define `SIZE_LIMIT`, and a macro would replace the new name.
    name: (words) => `k${pascalCase(words)}`,
    // Unlike a `const int`, this is a constant expression, as the literal was.
    declare: ({ name, value }) => `enum { ${name} = ${value} }`,
  },
};
