import type { Check, ErrorSyntax } from '../../src/engine/errors/syntax';
import type { Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { exceptions } from '../shared/errors';

/** What is done with a `Result`: `runCatching { … }.getOrElse { … }`. */
function checkAt(node: Node): Check | undefined {
  if (node.kind !== 'call' || node.receiver?.kind !== 'call') return undefined;
  const { receiver: source, name } = node;
  const [argument] = node.arguments;
  if (
    argument?.kind === 'function' &&
    (name === 'onFailure' || (name === 'getOrElse' && node.arguments.length === 1))
  )
    return { source, variable: argument.parameters[0]?.names[0]?.text ?? 'it', does: argument.body };
  if (source.name !== 'runCatching') return undefined;
  return /^getOr(Null|Default)$/.test(name) ? { source, does: 'default', fallback: argument } : undefined;
}

export const errors: ErrorSyntax = exceptions({
  quits: /^(?:exitProcess|System\.exit)$/,
  throws: /^(?:error|require|requireNotNull|check|checkNotNull)$/,
  program: /^(?:suspend )?fun main\(/m,
  failureIn: (node, outline) =>
    node.kind === 'call' && node.callee && textOf(outline, node.callee) === 'Result.failure'
      ? node.arguments[0]
      : undefined,
  checkAt,
  terminator: '',
  labelSeparator: ', ',
  crash: (error) => [`System.err.println(${error})`, 'exitProcess(1)'],
  declare: (name, value, { reassigned } = {}) => `${reassigned ? 'var' : 'val'} ${name} = ${value}`,
  withDefault: (parameter, value) => `${parameter} = ${value}`,
  isA: (variable, type) => `${variable} is ${type}`,
  choose: (name, choices, { unit }) => [
    `val ${name} = when {`,
    ...choices.map(
      ({ test, value }, index) => `${unit}${index < choices.length - 1 ? test : 'else'} -> ${value}`,
    ),
    '}',
  ],
});
