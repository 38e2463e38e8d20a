// Defaults for a C-like language whose errors are exceptions.
import type { Choice, ErrorSyntax } from '../../src/engine/language/errors';
import type { FunctionNode, Handler, Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { findAll, walkFlow } from '../../src/engine/outline/walk';
import { isReturnOfValue } from '../../src/engine/semantics/exits';
import { scopesOf } from '../../src/engine/semantics/scopes';

export function returnsValue(fn: FunctionNode): boolean {
  return findAll(fn.body, 'exit', walkFlow).some(isReturnOfValue);
}

/** The value last given to the variable before `at`. */
export function sourceOf(variable: string, at: Node, outline: Outline): Node | undefined {
  const name = findAll(at, 'name').find(({ text }) => text === variable);
  const written = (name && scopesOf(outline).variableOf(name))?.references.findLast(
    ({ access, start }) => access !== 'read' && start < at.start,
  );
  const giver = written?.parent;
  return giver?.kind === 'binding' || giver?.kind === 'assignment' ? giver.values.at(-1) : undefined;
}

/** Every type that the handlers catch, once, in order. */
export function caughtTypes(handlers: Handler[], outline: Outline): string[] {
  return [...new Set(handlers.flatMap(({ types }) => types.map((type) => textOf(outline, type))))];
}

/** `choose` as a chain of `?:`, one choice a line. `head` is the declaration up to its `=`. */
export function conditionalChain(head: string, choices: Choice[], unit: string): string[] {
  const links = choices.map(({ test, value }, index) =>
    index < choices.length - 1 ? `${unit}${test} ? ${value} :` : `${unit}${value};`,
  );
  return [`${head} =`, ...links];
}

/** `nothing` is the language's null; all else that is given replaces a default. */
export function exceptions({
  nothing = 'null',
  ...own
}: Pick<ErrorSyntax, 'quits'> & Partial<ErrorSyntax> & { nothing?: string }): ErrorSyntax {
  const { terminator = ';' } = own;
  return {
    catchAll: /^(?:[\w.:\\]*[.:\\])?(?:Exception|BaseException|Throwable|StandardError)$/,
    terminator,
    or: '||',
    succeed(fn, _outline, value) {
      const result = value ?? (returnsValue(fn) ? nothing : '');
      return `return ${result}`.trimEnd() + terminator;
    },
    declare: (name, value, { type = 'var' } = {}) => `${type} ${name} = ${value}${terminator}`,
    ...own,
  };
}
