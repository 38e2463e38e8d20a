import type { Printer } from '../../src/engine/language/printer';
import { binding, operand, primary } from '../../src/engine/rewrite/code';
import { camelCase } from '../../src/engine/text/names';
import { questionMarkChoice } from '../shared/idioms/conditionals';
import { isOperand } from '../shared/operands';
import { C_LIKE_PRINTER, negatedIf } from '../shared/printer';
import { isWordOperator } from './flow';
import { phpLoops } from './idioms/loops';
import { optional } from './idioms/optional';
import { repeats } from './idioms/repeats';
import { switchIdiom } from './idioms/switches';
import { tables } from './idioms/tables';
import { table } from './table';

export const phpPrinter: Printer = {
  ...C_LIKE_PRINTER,
  optional,
  conditionals: { choice: questionMarkChoice },
  locals: { holds: 'copy' },
  updatesAsItAssigns: true,
  booleans: { testsAnyValue: true, truthOf: (value) => binding('unary')`(bool) ${operand(value)}` },
  words: { ...C_LIKE_PRINTER.words, elseIf: 'elseif' },
  lineWidth: 120,
  variableName: (words) => `$${camelCase(words)}`,
  dot: '->',
  parameter: ({ name, type }) => `${type ? `${type} ` : ''}$${name.replace(/^\$/, '')}`,
  declare: ({ name, value = 'null' }) => `${name} = ${value}`,
  lambda: (parameters, body) => binding('loose')`fn(${parameters}) => ${body}`,
  hasTrailingCommas: true,
  membership: ({ value, constants, isNegated, source }) =>
    negatedIf(
      isNegated,
      primary`in_array(${value}, [${constants}]${source.operator.length === 3 ? ', true' : ''})`,
    ),
  isOperand: (node, operator, subject) =>
    !isWordOperator(node, subject) && isOperand(node, operator, subject),
  table,
  loops: phpLoops,
  tables,
  switch: switchIdiom,
  repeats,
};
