import type { Printer } from '../../src/engine/language/printer';
import { primary, printed } from '../../src/engine/rewrite/code';
import { C_LIKE_PRINTER, declaredWith, isOfOneKind, negatedIf } from '../shared/printer';

export const swiftPrinter: Printer = {
  ...C_LIKE_PRINTER,
  parenthesised: false,
  words: { ...C_LIKE_PRINTER.words, null: 'nil' },
  lineWidth: 120,
  terminator: () => '',
  clauseSeparator: ',',
  declare: (variable) => declaredWith(variable.isMutable ? 'var' : 'let', variable),
  lambda: (parameters, body) => primary`{ ${parameters.length ? printed`${parameters} in ` : ''}${body} }`,
  membership: ({ value, constants, isNegated, source }, subject) =>
    source.operator.length === 2 && isOfOneKind(subject, source)
      ? negatedIf(isNegated, primary`[${constants}].contains(${value})`)
      : undefined,
};
