import type { FlowSyntax } from '../../src/engine/language/flow';

/** For `wrap`, where a line goes on only if it ends in an operator. */
export const wrapAfterOperator: FlowSyntax['wrap'] = (operands, operator, { indent, unit }) =>
  operands.join(` ${operator}\n${indent}${unit}${unit}`);

/** For `wrap`: one operand a line, between the parentheses of the statement. */
export function wrapInside(operands: string[], link: string, indent: string, unit: string): string {
  return `\n${indent}${unit}${operands.join(link.replace('\n', `\n${indent}${unit}`))}\n${indent}`;
}
