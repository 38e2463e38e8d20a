import type { Check, ErrorSyntax } from '../../src/engine/language/errors';
import type { Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { exceptions } from '../shared/errors';

/** `try!` crashes; `try?` drops the error, or gives way to the value after `??`. */
function checkAt(node: Node): Check | undefined {
  if (node.kind !== 'unary' || !node.operator.startsWith('try')) return undefined;
  const { operand: source } = node;
  if (node.operator === 'try!') return { source, does: 'crash' };
  const user = node.parent?.kind === 'group' ? node.parent.parent : node.parent;
  if (user?.kind === 'statement') return { source, does: 'ignore' };
  const hasFallback = user?.kind === 'logical' && user.operator === 'coalesce';
  return { source, does: 'default', fallback: hasFallback ? user.children.at(-1) : undefined };
}

export const errors: ErrorSyntax = exceptions({
  quits: /^(?:exit|abort)$/,
  catchAll: /^(?:any )?(?:NS)?Error$/,
  failureIn: (node) =>
    node.kind === 'call' &&
    node.name === 'failure' &&
    node.callee?.kind === 'typeName' &&
    node.parent?.kind !== 'call'
      ? node.arguments[0]
      : undefined,
  checkAt,
  nothing: 'nil',
  crash: (error) => [`fatalError("\\(${error})")`],
  localHandler: {
    declare({ name, messages, variable, body, returnsFor }, outline) {
      const parameters = [
        ...messages.map((message) => `_ ${message}: String`),
        variable ? `_ ${variable}: Error` : [],
      ];
      const result = returnsFor?.returnType ? ` -> ${textOf(outline, returnsFor.returnType)}` : '';
      return [`func ${name}(${parameters.flat().join(', ')})${result} {`, body, '}'];
    },
  },
});
