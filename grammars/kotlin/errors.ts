import type { Check, ErrorSyntax, JoinedHead } from '../../src/engine/language/errors';
import type { Handler, Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { code } from '../../src/engine/text/prose';
import { caughtTypes, choiceLines, exceptions } from '../shared/errors';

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

/** One `catch` takes one type, so the joined one takes all, and throws again what is none of its own. */
function joinHeads(
  handlers: Handler[],
  variable: string | undefined,
  outline: Outline,
): JoinedHead | undefined {
  const [first] = handlers;
  const [statement] = first?.body.statements ?? [];
  const last = first?.parent?.kind === 'try' ? first.parent.handlers.at(-1) : undefined;
  if (!first?.variable || !statement || handlers.at(-1) !== last) return undefined;
  const name = [variable, first.variable.text].find((text) => text && text !== '_') ?? 'error';
  const tests = caughtTypes(handlers, outline).map((type) => `${name} !is ${type}`);
  const gap = outline.lines.opensLine(statement.start) ? `\n${outline.lines.indentAt(statement.start)}` : ' ';
  const guard = `if (${tests.join(' && ')}) throw ${name}${gap === ' ' ? ';' : ''}`;
  return {
    edit: {
      start: first.variable.start,
      end: first.body.start + 1,
      text: `${name}: Throwable) {${gap}${guard}`,
    },
    doubt: `${code(name)} is now a \`Throwable\`: check that each use of it still compiles.`,
  };
}

export const errors: ErrorSyntax = exceptions({
  quits: /^(?:exitProcess|System\.exit)$/,
  throws: /^(?:error|require|requireNotNull|check|checkNotNull)$/,
  failureIn: (node, outline) =>
    node.kind === 'call' && node.callee && textOf(outline, node.callee) === 'Result.failure'
      ? node.arguments[0]
      : undefined,
  checkAt,
  joinHeads,
  crash: (error) => [`System.err.println(${error})`, 'exitProcess(1)'],
  isA: (variable, type) => `${variable} is ${type}`,
  choose: (choices) =>
    choiceLines(
      choices,
      ['when {', '}'],
      ({ test, value }) => `${test} -> ${value}`,
      (value) => `else -> ${value}`,
    ),
});
