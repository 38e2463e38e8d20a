import type { Printer } from '../../src/engine/language/printer';
import { binding, primary, printed } from '../../src/engine/rewrite/code';
import { hasFeature } from '../../src/engine/semantics/dialect';
import { upperSnakeCase } from '../../src/engine/text/names';
import { assumedOfOneKind, C_LIKE_PRINTER, declaredWith, negatedIf, wrapInside } from '../shared/printer';
import { javascriptLoops } from './idioms/loops';
import { repeats } from './idioms/repeats';
import { switchIdiom } from './idioms/switches';
import { tables } from './idioms/tables';
import { conditionals, markup, optional, promises } from './idioms/web';
import { table } from './table';

export const javascriptPrinter: Printer = {
  ...C_LIKE_PRINTER,
  conditionals,
  optional,
  promises,
  markup,
  locals: { holds: 'shared' },
  updatesAsItAssigns: true,
  booleans: {
    testsAnyValue: true,
    truthFunction: 'Boolean',
    truthOf: (value) => primary`Boolean(${value})`,
    settled: ['let', 'const'],
  },
  terminator: (file) => (hasFeature(file, 'semicolons') ? ';' : ''),
  continuesLine: /[([`+*/<-]/,
  wrap: (operands, operator, { indent, unit }) => wrapInside(operands, ` ${operator}\n`, indent, unit),
  parameter: ({ name }) => name,
  unset: 'undefined',
  declare(variable, file) {
    const keyword = variable.isMutable || variable.value === undefined ? 'let' : 'const';
    return declaredWith(hasFeature(file, 'block-scoped-variables') ? keyword : 'var', variable);
  },
  lambda: (parameters, body) =>
    binding('loose')`(${parameters}) => ${body.text.startsWith('{') ? printed`(${body})` : body}`,
  hasTrailingCommas: true,
  // `includes` compares as `===` does.
  membership({ value, constants, isNegated, source }, subject) {
    const assumes = source.operator.length === 3 ? [] : assumedOfOneKind(subject, source);
    return assumes && { ...negatedIf(isNegated, primary`[${constants}].includes(${value})`), assumes };
  },
  table,
  tables,
  switch: switchIdiom,
  repeats,
  constant: { name: upperSnakeCase, declare: (constant, file) => javascriptPrinter.declare(constant, file) },
  loops: javascriptLoops,
};
