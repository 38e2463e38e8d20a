import type { Printer } from '../../src/engine/language/printer';
import { importing, primary } from '../../src/engine/rewrite/code';
import { semanticsOf } from '../../src/engine/semantics/semantics';
import { upperSnakeCase } from '../../src/engine/text/names';
import { typedConditionals } from '../shared/idioms/conditionals';
import { arrow, C_LIKE_PRINTER, isOfOneKind, negatedIf } from '../shared/printer';
import { table } from './table';

export const javaPrinter: Printer = {
  ...C_LIKE_PRINTER,
  // A box, and whatever can hold one, shows which type the arms were converted to.
  conditionals: typedConditionals(
    /^(?!(?:java\.lang\.)?(?:Object|Number|Comparable|Serializable|Integer|Long|Short|Byte|Double|Float|Character|Boolean)\b)[A-Z]\w+/,
  ),
  locals: { holds: 'shared', booleanType: 'boolean' },
  booleans: { comparesOnlyBooleans: true },
  withDefault: undefined,
  lambda: arrow('->'),
  importLine: ({ module, name }) => `import ${module}.${name};`,
  equalsMethod: 'equals',
  membership({ value, constants, isNegated, source }, subject) {
    const { kind, written } = semanticsOf(subject).typeOf(source.value);
    // A list holds boxes, which are equal only to boxes of their own type. `==` compares strings by reference.
    const isAlike =
      source.operator === 'equals' ? kind === 'string' : written === 'int' || written === 'char';
    if (!isAlike || !isOfOneKind(subject, source)) return undefined;
    // `List.of` throws on null, as `value.equals` does and `"a".equals` does not.
    const [name, maker] = source.isValueFirst || kind !== 'string' ? ['List', 'of'] : ['Arrays', 'asList'];
    const test = primary`${name}.${maker}(${constants}).contains(${value})`;
    return importing(negatedIf(isNegated, test), { module: 'java.util', name });
  },
  table,
  // Being final makes it a constant expression, which narrows and interns as the literal did.
  constant: { name: upperSnakeCase, declare: ({ name, type, value }) => `final ${type} ${name} = ${value}` },
};
