import type { ErrorSyntax, JoinedHead } from '../../src/engine/language/errors';
import type { Handler } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { caughtTypes, choiceLines, exceptions, returnsValue } from '../shared/errors';

function joinHeads(
  handlers: Handler[],
  variable: string | undefined,
  outline: Outline,
): JoinedHead | undefined {
  const [first] = handlers;
  const [start, end] = [first?.types[0]?.start, (first?.variable ?? first?.types.at(-1))?.end];
  if (start === undefined || end === undefined) return undefined;
  const text =
    `${caughtTypes(handlers, outline).join(' | ')} ${variable ?? first?.variable?.text ?? ''}`.trimEnd();
  // The variable of a `catch` outlives it.
  const isRenamed = new Set(handlers.map((handler) => handler.variable?.text)).size > 1;
  return {
    edit: { start, end, text },
    doubt: isRenamed ? 'Check that no later code reads the variable of a `catch` that is gone.' : undefined,
  };
}

const EMPTIEST = new Map([
  ['array', '[]'],
  ['iterable', '[]'],
  ['string', "''"],
  ['int', '0'],
  ['float', '0.0'],
  ['bool', 'false'],
]);

export const phpErrors: ErrorSyntax = exceptions({
  quits: /^(?:die|exit)$/,
  checkAt: (node) =>
    node.kind === 'unary' &&
    node.operator === '@' &&
    node.operand.kind === 'call' &&
    node.parent?.kind === 'statement'
      ? { source: node.operand, does: 'ignore' }
      : undefined,
  succeed(fn, outline, value) {
    const type = fn.returnType ? textOf(outline, fn.returnType) : '';
    if (type === 'void' || (!type && !value && !returnsValue(fn))) return 'return';
    return `return ${value ?? EMPTIEST.get(type) ?? 'null'}`;
  },
  crash: (error) => [`error_log((string) ${error})`, 'exit(1)'],
  joinHeads,
  isA: (variable, type) => `${variable} instanceof ${type}`,
  choose: (choices) =>
    choiceLines(
      choices,
      ['match (true) {', '}'],
      ({ test, value }) => `${test} => ${value},`,
      (value) => `default => ${value},`,
    ),
});
