import type { Printer } from '../../src/engine/language/printer';
import { enclosing } from '../../src/engine/outline/walk';
import { binding, importing, joined, operand, primary, printed } from '../../src/engine/rewrite/code';
import { semanticsOf } from '../../src/engine/semantics/semantics';
import { pascalCase } from '../../src/engine/text/names';
import { questionMarkChoice, typedConditionals } from '../shared/idioms/conditionals';
import { arrow, C_LIKE_PRINTER, isOfOneEnum, isOfOneKind, negatedIf, typeFirst } from '../shared/printer';
import { csharpLoops } from './idioms/loops';
import { optional } from './idioms/optional';
import { repeats } from './idioms/repeats';
import { switchIdiom } from './idioms/switches';
import { tables } from './idioms/tables';
import { table } from './table';

export const csharpPrinter: Printer = {
  ...C_LIKE_PRINTER,
  optional,
  conditionals: {
    ...typedConditionals(/^(?:string\??|(?:I?List|IEnumerable|Dictionary)<.*|.*\[\])$/),
    choice: questionMarkChoice,
  },
  locals: { holds: 'copy' },
  booleans: { hazards: /\boperator (?:true|bool)\b/ },
  lineWidth: 120,
  ...typeFirst('object'),
  lambda: arrow('=>'),
  importLine: ({ module }) => `using ${module};`,
  membership({ value, constants, isNegated, source }, subject) {
    // A query's lambda may become an expression tree, which can hold no pattern.
    const takesPatterns =
      semanticsOf(subject).hasFeature('pattern-combinators') &&
      enclosing(source.value, 'function')?.form !== 'closure';
    const isEnum = isOfOneEnum(subject, source);
    if (!isEnum && !isOfOneKind(subject, source)) return undefined;
    if (!takesPatterns) {
      const types = new Set(
        [source.value, ...source.constants].map((one) => semanticsOf(subject).typeOf(one).written),
      );
      const test = negatedIf(isNegated, primary`new[] { ${constants} }.Contains(${value})`);
      return isEnum || (types.size === 1 && !types.has(undefined))
        ? importing(test, { module: 'System.Linq' })
        : undefined;
    }
    const pattern = joined(constants, ' or ');
    return binding(
      'comparison',
    )`${operand(value, 'sum')} is ${isNegated ? printed`not (${pattern})` : pattern}`;
  },
  table,
  tables,
  switch: switchIdiom,
  repeats,
  caseSeparator: () => ' or ',
  constant: { name: pascalCase, declare: ({ name, type, value }) => `const ${type} ${name} = ${value}` },
  loops: csharpLoops,
};
