// How a C-like language spells new code. A language spreads `C_LIKE_PRINTER` and says where it differs.
import type { ExpressionCode, Membership, NewVariable, Printer } from '../../src/engine/language/printer';
import type { Subject } from '../../src/engine/language/subject';
import type { ValueKind } from '../../src/engine/language/types';
import type { Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { binding, printed } from '../../src/engine/rewrite/code';
import { typeNamed } from '../../src/engine/semantics/declarations';
import { semanticsOf } from '../../src/engine/semantics/semantics';
import { closingNameOf, sourcesOf } from '../../src/engine/semantics/sources';
import { sole } from '../../src/engine/text/collections';
import { camelCase, pascalCase } from '../../src/engine/text/names';
import type { Prose } from '../../src/engine/text/prose';
import { isOperand } from './operands';

/** For `wrap`, where a line goes on only if it ends in an operator. */
export const wrapAfterOperator: Printer['wrap'] = (operands, operator, { indent, unit }) =>
  operands.join(` ${operator}\n${indent}${unit}${unit}`);

/** For `wrap`: one operand a line, between the parentheses of the statement. */
export function wrapInside(operands: string[], link: string, indent: string, unit: string): string {
  return `\n${indent}${unit}${operands.join(link.replace('\n', `\n${indent}${unit}`))}\n${indent}`;
}

/** What follows a declared name: ` = value`, or nothing. */
export const initialiser = ({ value }: NewVariable): string => (value === undefined ? '' : ` = ${value}`);

/** For `parameter`: `name: Type`, with `unknown` for a type that the source does not give. */
export function typeAfter(unknown?: string): Printer['parameter'] {
  return ({ name, type = unknown }) => (type ? `${name}: ${type}` : name);
}

/** `keyword name: Type = value`. It takes the type `unknown` when it has no value to infer one from. */
export function declaredWith(keyword: string, variable: NewVariable, unknown?: string): string {
  const named = typeAfter(variable.value === undefined ? unknown : undefined)(variable);
  return `${keyword} ${named}${initialiser(variable)}`;
}

/** `Type name`, or `var name = value`. */
export function typeFirst(unknown: string, string = 'var'): Pick<Printer, 'declare' | 'parameter'> {
  const inferred = ({ value, isString }: NewVariable): string =>
    value === undefined ? unknown : isString ? string : 'var';
  return {
    declare: (variable) => `${variable.type ?? inferred(variable)} ${variable.name}${initialiser(variable)}`,
    parameter: ({ name, type = unknown }) => `${type} ${name}`,
  };
}

/** For `lambda`: `a => body`, with parentheses around any other number of parameters. */
export function arrow(sign: string): NonNullable<Printer['lambda']> {
  return (parameters, body) =>
    binding('loose')`${parameters.length === 1 ? parameters : printed`(${parameters})`} ${sign} ${body}`;
}

export function negatedIf(isNegated: boolean, test: ExpressionCode): ExpressionCode {
  return isNegated ? binding('unary')`!${test}` : test;
}

/** The one kind of all these literals. Undefined if they differ, or any is no literal. */
export function kindOfLiterals(subject: Subject, constants: Node[]): ValueKind | undefined {
  const literals = constants.map((node) => (node.kind === 'unary' ? node.operand : node));
  return sole([
    ...new Set(
      literals.map((node) => (node.kind === 'literal' ? semanticsOf(subject).provedKindOf(node) : undefined)),
    ),
  ]);
}

/** Whether the value is proved to be of its constants' own kind, so that no conversion takes part in comparing them. */
export function isOfOneKind(subject: Subject, { value, constants }: Membership['source']): boolean {
  const kind = kindOfLiterals(subject, constants);
  return kind !== undefined && kind !== 'number' && semanticsOf(subject).provedKindOf(value) === kind;
}

/** What it takes for the value to be of its constants' own kind. */
export function assumedOfOneKind(
  subject: Subject,
  { value, constants }: Membership['source'],
): Prose[] | undefined {
  const kind = kindOfLiterals(subject, constants);
  const semantics = semanticsOf(subject);
  if (kind && kind !== 'number' && semantics.provedKindOf(value) === kind) return [];
  if (kind === 'string') return semantics.assuming(value, 'string');
  // A number that comes as text is what a loose comparison is for.
  const isText = [value, ...sourcesOf(subject, value)].some((one) => GIVES_TEXT.test(closingNameOf(one)));
  return kind === 'integer' && !isText ? semantics.assuming(value, 'integer') : undefined;
}

const GIVES_TEXT = /^(?:prompt|question|value|val|textContent|innerText|innerHTML|getAttribute|getItem)$/;

/** Whether the value is of an enum of this file, and the constants are its variants. */
export function isOfOneEnum(subject: Subject, { value, constants }: Membership['source']): boolean {
  const type = typeNamed(subject.file, semanticsOf(subject).typeOf(value).written ?? '');
  const isVariant = (one: Node): boolean =>
    one.kind === 'member' &&
    textOf(subject.outline, one.object) === type?.name &&
    type.variants.includes(one.name);
  return type?.form === 'enum' && constants.every(isVariant);
}

export const C_LIKE_PRINTER: Printer = {
  block: { open: ' {', close: '}' },
  parenthesised: true,
  words: { and: '&&', or: '||', not: '!', elseIf: 'else if', true: 'true', false: 'false', null: 'null' },
  lineWidth: 100,
  terminator: () => ';',
  wrap: (operands, operator, { indent, unit }) => operands.join(`\n${indent}${unit}${unit}${operator} `),
  variableName: camelCase,
  dot: '.',
  ...typeFirst('Object', 'String'),
  withDefault: (parameter, value) => `${parameter} = ${value}`,
  isOperand,
  caseSeparator: () => ', ',
};

export const TYPE_ALIAS: NonNullable<Printer['alias']> = {
  name: pascalCase,
  declare: ({ name, type }) => `type ${name} = ${type}`,
};
