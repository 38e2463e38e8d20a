import type { Printer } from '../../src/engine/language/printer';
import { textOf } from '../../src/engine/outline/outline';
import { someNode } from '../../src/engine/outline/walk';
import { primary, printed } from '../../src/engine/rewrite/code';
import { isOperand } from '../shared/operands';
import { C_LIKE_PRINTER, declaredWith, isOfOneKind, negatedIf, typeAfter } from '../shared/printer';
import { swiftConditionals } from './idioms/conditionals';
import { optional } from './idioms/optional';
import { table } from './table';

const STANDARD = /^([=!]==?|[<>]=?|[-+*/%&|^]|is|as[?!]?)$/;

export const swiftPrinter: Printer = {
  ...C_LIKE_PRINTER,
  optional,
  conditionals: swiftConditionals,
  locals: {},
  booleans: { testsOnlyBooleans: true, settled: ['var', 'let'] },
  parenthesised: false,
  words: { ...C_LIKE_PRINTER.words, null: 'nil' },
  lineWidth: 120,
  terminator: () => '',
  clauseSeparator: ',',
  parameter: typeAfter('Any'),
  declare: (variable) => declaredWith(variable.isMutable ? 'var' : 'let', variable, 'Any'),
  lambda: (parameters, body) => primary`{ ${parameters.length ? printed`${parameters} in ` : ''}${body} }`,
  membership: ({ value, constants, isNegated, source }, subject) =>
    source.operator.length === 2 && isOfOneKind(subject, source)
      ? negatedIf(isNegated, primary`[${constants}].contains(${value})`)
      : undefined,
  // An operator of the user's own may have any precedence.
  isOperand: (node, operator, subject) =>
    isOperand(node, operator, subject) &&
    !someNode(node, (inner) => inner.kind === 'binary' && !STANDARD.test(inner.operator)),
  unless: ({ condition }, { outline }) => `guard ${textOf(outline, condition)} else`,
  oneLineGuard: ({ header, exit }) =>
    header.startsWith('guard') && /^(return|continue|break)\b/.test(exit)
      ? `${header} { ${exit} }`
      : undefined,
  table,
};
