import type { ErrorSyntax, JoinedHead } from '../../src/engine/language/errors';
import type { Handler } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { choiceLines, exceptions } from '../shared/errors';

function joinHeads(
  handlers: Handler[],
  variable: string | undefined,
  outline: Outline,
): JoinedHead | undefined {
  const [first] = handlers;
  if (!first || handlers.some(({ syntax }) => syntax !== 'rescue')) return undefined;
  // A bare `rescue` takes `StandardError`, which is not everything.
  const types = handlers.flatMap((handler) =>
    handler.types.length ? handler.types.map((type) => textOf(outline, type)) : ['StandardError'],
  );
  const targetOf = ({ children, types: own }: Handler): string =>
    children
      .slice(own.length, -1)
      .map((target) => textOf(outline, target))
      .join();
  const keepsName = handlers.every((handler) => targetOf(handler) === (variable ?? ''));
  const text = `rescue ${[...new Set(types)].join(', ')}${variable ? ` => ${variable}` : ''}`;
  return {
    edit: { start: first.start, end: first.children.at(-2)?.end ?? first.keyword.end, text },
    doubt: keepsName ? undefined : 'Check that nothing after the handlers reads the name of the error.',
  };
}

export const errors: ErrorSyntax = exceptions({
  quits: /^(?:(?:Kernel|Process)\.)?(?:exit!?|abort)$/,
  nothing: 'nil',
  crash: (error) => [`abort ${error}.to_s`],
  joinHeads,
  isA: (variable, type) => `${variable}.is_a?(${type})`,
  choose: (choices) =>
    choiceLines(
      choices,
      [''],
      ({ test, value }, index) => `${index ? 'elsif' : 'if'} ${test} then ${value}`,
      (value) => `else ${value}\nend`,
    ),
});
