import type { Printer } from '../../src/engine/language/printer';
import { upperSnakeCase } from '../../src/engine/text/names';
import { questionMarkChoice, typedConditionals } from '../shared/idioms/conditionals';
import { arrow, C_LIKE_PRINTER } from '../shared/printer';
import { javaLoops } from './idioms/loops';
import { membership } from './idioms/membership';
import { repeats } from './idioms/repeats';
import { switchIdiom } from './idioms/switches';
import { tables } from './idioms/tables';
import { table } from './table';

export const javaPrinter: Printer = {
  ...C_LIKE_PRINTER,
  // A box, and whatever can hold one, shows which type the arms were converted to.
  conditionals: {
    ...typedConditionals(
      /^(?!(?:java\.lang\.)?(?:Object|Number|Comparable|Serializable|Integer|Long|Short|Byte|Double|Float|Character|Boolean)\b)[A-Z]\w+/,
    ),
    choice: questionMarkChoice,
  },
  locals: { holds: 'shared', booleanType: 'boolean' },
  updatesAsItAssigns: true,
  booleans: { comparesOnlyBooleans: true },
  withDefault: undefined,
  lambda: arrow('->'),
  importLine: ({ module, name }) => `import ${module}.${name};`,
  equalsMethod: 'equals',
  caselessMethod: 'equalsIgnoreCase',
  membership,
  table,
  tables,
  switch: switchIdiom,
  repeats,
  // Being final makes it a constant expression, which narrows and interns as the literal did.
  constant: { name: upperSnakeCase, declare: ({ name, type, value }) => `final ${type} ${name} = ${value}` },
  loops: javaLoops,
};
