import type { Printer } from '../../src/engine/language/printer';
import { binding, joined, primary } from '../../src/engine/rewrite/code';
import { semanticsOf } from '../../src/engine/semantics/semantics';
import { snakeCase, upperSnakeCase } from '../../src/engine/text/names';
import { isOperand } from '../shared/operands';
import {
  C_LIKE_PRINTER,
  declaredWith,
  kindOfLiterals,
  negatedIf,
  TYPE_ALIAS,
  typeAfter,
} from '../shared/printer';
import { rustLoops } from './idioms/loops';
import { switchIdiom } from './idioms/switches';
import { table } from './table';

export const rustPrinter: Printer = {
  ...C_LIKE_PRINTER,
  locals: {},
  // A temporary in a tail outlives the locals, which one in a condition does not.
  booleans: {
    testsOnlyBooleans: true,
    settled: ['let mut', 'let'],
    hazards: /\bNot for\b|\b(?:RefCell|Mutex|RwLock)::new\b/,
  },
  parenthesised: false,
  words: { ...C_LIKE_PRINTER.words, null: 'None' },
  wrap: (operands, operator, { indent, unit }) =>
    `${operands.join(`\n${indent}${unit}${operator} `)}\n${indent}`,
  variableName: snakeCase,
  parameter: typeAfter('_'),
  withDefault: undefined,
  endlessLoop: 'loop',
  omitsLastReturn: true,
  declare: (variable) => declaredWith(variable.isMutable ? 'let mut' : 'let', variable),
  lambda: (parameters, body) => binding('loose')`|${parameters}| ${body}`,
  membership({ value, constants, isNegated, source }, subject) {
    const kind = kindOfLiterals(subject, source.constants);
    // A `String` is equal to a literal, but does not match it.
    const matches =
      kind === 'integer' ||
      kind === 'character' ||
      semanticsOf(subject).typeOf(source.value).written === '&str';
    return kind && matches
      ? negatedIf(isNegated, primary`matches!(${value}, ${joined(constants, ' | ')})`)
      : undefined;
  },
  isOperand: (node, operator, subject) => node.kind === 'suspend' || isOperand(node, operator, subject),
  table,
  switch: switchIdiom,
  caseSeparator: () => ' | ',
  constant: { name: upperSnakeCase, declare: (constant) => declaredWith('const', constant) },
  alias: TYPE_ALIAS,
  loops: rustLoops,
};
