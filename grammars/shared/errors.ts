// Defaults for a C-like language whose errors are exceptions.
import type { Choice, ErrorSyntax } from '../../src/engine/language/errors';
import type { Code } from '../../src/engine/language/printer';
import type { FunctionNode, Handler, Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { findAll, walkFlow } from '../../src/engine/outline/walk';
import { indented, stacked } from '../../src/engine/rewrite/code';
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

/** A line for each choice, indented between `open` and `close`. `last` prints the one that needs no test. */
export function choiceLines(
  choices: Choice[],
  [open, close]: [string, string?],
  line: (choice: Choice, index: number) => string,
  last: (value: string) => string = (value) => value,
): { value: Code } {
  const lines = choices.map((choice, at) =>
    at < choices.length - 1 ? line(choice, at) : last(choice.value),
  );
  return { value: stacked([open, indented(lines), ...(close ? [close] : [])]) };
}

export const conditionalChain: ErrorSyntax['choose'] = (choices) =>
  choiceLines(choices, [''], ({ test, value }) => `${test} ? ${value} :`);

/** `nothing` is the language's null; all else that is given replaces a default. */
export function exceptions({
  nothing = 'null',
  ...own
}: Pick<ErrorSyntax, 'quits'> & Partial<ErrorSyntax> & { nothing?: string }): ErrorSyntax {
  return {
    catchAll: /^(?:[\w.:\\]*[.:\\])?(?:Exception|BaseException|Throwable|StandardError)$/,
    succeed(fn, _outline, value) {
      const result = value ?? (returnsValue(fn) ? nothing : '');
      return `return ${result}`.trimEnd();
    },
    ...own,
  };
}
