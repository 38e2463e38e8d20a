import type { Printer } from '../../src/engine/language/printer';
import { binding, operand, primary, printed } from '../../src/engine/rewrite/code';
import { semanticsOf } from '../../src/engine/semantics/semantics';
import { isOperand } from '../shared/operands';
import { C_LIKE_PRINTER, declaredWith, isOfOneKind, typeAfter, wrapAfterOperator } from '../shared/printer';
import { isOpenEnded } from './flow';
import { kotlinLoops } from './idioms/loops';
import { optional } from './idioms/optional';
import { switchIdiom } from './idioms/switches';
import { tables } from './idioms/tables';
import { table } from './table';

export const kotlinPrinter: Printer = {
  ...C_LIKE_PRINTER,
  optional,
  locals: { holds: 'shared', narrows: true },
  booleans: { settled: ['var', 'val'] },
  lineWidth: 120,
  terminator: () => '',
  wrap: wrapAfterOperator,
  parameter: typeAfter('Any'),
  declare: (variable) => declaredWith(variable.isMutable ? 'var' : 'val', variable, 'Any'),
  lambda: (parameters, body) => primary`{ ${parameters.length ? printed`${parameters} -> ` : ''}${body} }`,
  // Comparing a nullable value casts it, which `in` does not; and a set of `Int`s holds no `Long`.
  equalsMethod: 'equals',
  membership: ({ value, constants, isNegated, source }, subject) =>
    source.operator.length === 2 &&
    isOfOneKind(subject, source) &&
    /^(?:String|Int|Char)$/.test(semanticsOf(subject).typeOf(source.value).written ?? '')
      ? binding('comparison')`${operand(value, 'sum')} ${isNegated ? '!in' : 'in'} setOf(${constants})`
      : undefined,
  isOperand: (node, operator, subject) => isOperand(node, operator, subject) && !isOpenEnded(node),
  oneLineGuard: ({ arm, header, exit }) =>
    arm.parent?.kind === 'branch' && arm.parent.arms.length === 1 && /^(return|continue|break)\b/.test(exit)
      ? `${header} ${exit}`
      : undefined,
  table,
  tables,
  switch: switchIdiom,
  caseSeparator: (form) => (form === 'condition' ? ' || ' : ', '),
  loops: kotlinLoops,
};
