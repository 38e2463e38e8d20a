import type { ErrorSyntax, JoinedHead } from '../../src/engine/language/errors';
import type { Handler } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { findAll, walk } from '../../src/engine/outline/walk';
import { code } from '../../src/engine/text/prose';
import { caughtTypes, conditionalChain, exceptions } from '../shared/errors';

/** One `catch` takes several types through a filter. */
function joinHeads(
  handlers: Handler[],
  variable: string | undefined,
  outline: Outline,
): JoinedHead | undefined {
  const [first] = handlers;
  const start = first?.types[0]?.start;
  const isPlain = ({ types, children }: Handler): boolean =>
    types.length > 0 && !children.some(({ syntax }) => syntax === 'catch_filter_clause');
  if (!first || start === undefined || !handlers.every(isPlain)) return undefined;
  const used = new Set(findAll(first.parent?.parent ?? first, 'name', walk).map(({ text }) => text));
  const name = variable ?? first.variable?.text ?? (used.has('error') ? 'caughtError' : 'error');
  const filter = caughtTypes(handlers, outline).map((type) => `${name} is ${type}`);
  const end = (first.variable ?? first.types[0] ?? first).end;
  return {
    edit: { start, end, text: `Exception ${name}) when (${filter.join(' || ')}` },
    doubt: `${code(name)} is now an \`Exception\`: check that each use of it still compiles, and that the name is free.`,
  };
}

export const csharpErrors: ErrorSyntax = exceptions({
  quits: /^(?:System\.)?Environment\.(?:Exit|FailFast)$/,
  succeed(fn, outline, value) {
    if (fn.isGenerator) return 'yield break';
    const type = fn.returnType ? textOf(outline, fn.returnType) : 'void';
    if (type === 'void' || (fn.isAsync && !type.includes('<'))) return 'return';
    return `return ${value ?? 'default'}`;
  },
  crash: (error) => [`Console.Error.WriteLine(${error})`, 'Environment.Exit(1)'],
  joinHeads,
  isA: (variable, type) => `${variable} is ${type}`,
  choose: conditionalChain,
});
