import type { Printer } from '../../src/engine/language/printer';
import { findAll, someNode } from '../../src/engine/outline/walk';
import { primary } from '../../src/engine/rewrite/code';
import { semanticsOf } from '../../src/engine/semantics/semantics';
import { camelCase } from '../../src/engine/text/names';
import {
  C_LIKE_PRINTER,
  declaredWith,
  initialiser,
  kindOfLiterals,
  negatedIf,
  TYPE_ALIAS,
} from '../shared/printer';
import { goLoops } from './idioms/loops';
import { repeats } from './idioms/repeats';
import { switchIdiom } from './idioms/switches';
import { tables } from './idioms/tables';
import { table } from './table';

export const goPrinter: Printer = {
  ...C_LIKE_PRINTER,
  locals: { holds: 'copy' },
  updatesAsItAssigns: true,
  booleans: { testsOnlyBooleans: true, hazards: /\btype \w+ bool\b/ },
  parenthesised: false,
  words: { ...C_LIKE_PRINTER.words, null: 'nil' },
  lineWidth: 110,
  terminator: () => '',
  wrap: (operands, operator, { indent, unit }) => operands.join(` ${operator}\n${indent}${unit}`),
  parameter: ({ name, type = 'any' }) => `${name} ${type}`,
  withDefault: undefined,
  declare: (variable) =>
    variable.type
      ? `var ${variable.name} ${variable.type}${initialiser(variable)}`
      : `${variable.name} := ${variable.value}`,
  endlessLoop: 'for',
  importLine: ({ module }) => `import "${module}"`,
  hasTrailingCommas: true,
  // Only a file that imports `slices` shows that its Go has it.
  membership({ value, constants, isNegated, source }, subject) {
    const { written = '' } = semanticsOf(subject).typeOf(source.value);
    const hasSlices = findAll(subject.file.root, 'import').some(({ imported }) =>
      imported.some(({ name, source }) => name === 'slices' && source.replaceAll('"', '') === name),
    );
    const isHidden = someNode(
      subject.fn,
      (node) => node.kind === 'name' && node.text === 'slices' && node.access !== 'read',
    );
    return hasSlices &&
      !isHidden &&
      /^(?:string|rune|byte|u?int\d*)$/.test(written) &&
      kindOfLiterals(subject, source.constants)
      ? negatedIf(isNegated, primary`slices.Contains([]${written}{${constants}}, ${value})`)
      : undefined;
  },
  table,
  tables,
  switch: switchIdiom,
  repeats,
  constant: { name: camelCase, declare: (constant) => declaredWith('const', constant) },
  // A plain word could be a variable of one of the package's tests.
  alias: { ...TYPE_ALIAS, name: (words) => camelCase(words.length > 1 ? words : [...words, 'type']) },
  loops: goLoops,
};
