import type { Printer } from '../../src/engine/language/printer';
import { binding, operand, primary, printed } from '../../src/engine/rewrite/code';
import { snakeCase } from '../../src/engine/text/names';
import { C_LIKE_PRINTER, negatedIf, wrapAfterOperator } from '../shared/printer';
import { introducedBy, isOperand, mentionedIn, unless } from './conditions';
import { rubyLoops } from './idioms/loops';
import { optional } from './idioms/optional';
import { repeats } from './idioms/repeats';
import { switchIdiom } from './idioms/switches';
import { tables } from './idioms/tables';
import { table } from './table';

export const rubyPrinter: Printer = {
  ...C_LIKE_PRINTER,
  optional,
  conditionals: {
    // A variable that the test assigns is not yet known left of it.
    shortGuard: (test, exit) => (/\w *=(?![=~])/.test(test.text) ? undefined : printed`${exit} if ${test}`),
  },
  locals: { holds: 'copy' },
  updatesAsItAssigns: true,
  booleans: { testsAnyValue: true, truthOf: (value) => binding('unary')`!!${operand(value)}` },
  block: { open: '', close: 'end' },
  parenthesised: false,
  words: { ...C_LIKE_PRINTER.words, elseIf: 'elsif', null: 'nil' },
  terminator: () => '',
  wrap: wrapAfterOperator,
  variableName: snakeCase,
  parameter: ({ name }) => name,
  withDefault: (parameter, value) => `${parameter}${parameter.endsWith(':') ? '' : ' ='} ${value}`,
  declare: ({ name, value = 'nil' }) => `${name} = ${value}`,
  lambda: (parameters, body) => primary`->(${parameters}) { ${body} }`,
  // `include?` asks each constant whether it equals the value, so a value with an `==` of its own is not asked.
  membership: ({ value, constants, isNegated, source }, { file }) =>
    source.operator.length === 2 && !file.units.some(({ name }) => name === '==' || name === '!=')
      ? negatedIf(isNegated, primary`[${constants}].include?(${value})`)
      : undefined,
  isOperand,
  unless,
  oneLineGuard({ arm, header, exit }, { outline }) {
    const isReadFirst = mentionedIn(exit, introducedBy([arm.condition], outline)) !== undefined;
    const isPlainExit = /^(return|next|break|raise|fail|retry|redo)\b(?!.* = )/.test(exit);
    return isPlainExit && !isReadFirst ? `${exit} ${header}` : undefined;
  },
  table,
  tables,
  switch: switchIdiom,
  repeats,
  caseSeparator: (form) => (form === 'pattern' ? ' | ' : ', '),
  loops: rubyLoops,
};
