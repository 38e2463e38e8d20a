import type { Printer } from '../../src/engine/language/printer';
import { binding, operand, primary } from '../../src/engine/rewrite/code';
import { snakeCase, upperSnakeCase } from '../../src/engine/text/names';
import { isOperand } from '../shared/operands';
import { typeAfter, wrapInside } from '../shared/printer';
import { pythonLoops } from './idioms/loops';
import { repeats } from './idioms/repeats';
import { switchIdiom } from './idioms/switches';
import { tables } from './idioms/tables';
import { table } from './table';

export const pythonPrinter: Printer = {
  conditionals: {
    breaksOnlyInBrackets: true,
    choice: (test, whenTrue, whenFalse) => binding('loose')`${whenTrue} if ${test} else ${whenFalse}`,
  },
  locals: { holds: 'shared' },
  booleans: { testsAnyValue: true, truthFunction: 'bool', truthOf: (value) => primary`bool(${value})` },
  block: { open: ':', close: '' },
  parenthesised: false,
  words: { and: 'and', or: 'or', not: 'not ', elseIf: 'elif', true: 'True', false: 'False', null: 'None' },
  filler: 'pass',
  lineWidth: 88,
  terminator: () => '',
  wrap: (operands, operator, { indent, unit }) => `(${wrapInside(operands, `\n${operator} `, indent, unit)})`,
  variableName: snakeCase,
  dot: '.',
  parameter: typeAfter(),
  withDefault: (parameter, value) => [parameter, value].join(parameter.includes(':') ? ' = ' : '='),
  declare: ({ name, value = 'None' }) => `${name} = ${value}`,
  lambda: (parameters, body) => binding('loose')`lambda${parameters.length ? ' ' : ''}${parameters}: ${body}`,
  importLine: ({ module, name }) => (name ? `from ${module} import ${name}` : `import ${module}`),
  hasTrailingCommas: true,
  // `in` also takes what is only equal, which `is` does not.
  membership: ({ value, constants, isNegated, source }) =>
    source.operator.startsWith('is')
      ? undefined
      : binding('comparison')`${operand(value, 'sum')} ${isNegated ? 'not in' : 'in'} (${constants})`,
  // `not` binds more loosely than a comparison.
  isOperand: (node, _operator, subject) =>
    node.syntax === 'comparison_operator' || isOperand(node, 'and', subject),
  table,
  tables,
  switch: switchIdiom,
  repeats,
  caseSeparator: () => ' | ',
  // The underscore keeps it out of `import *`.
  constant: {
    name: (words) => `_${upperSnakeCase(words)}`,
    declare: ({ name, value }) => `${name} = ${value}`,
  },
  loops: pythonLoops,
};
