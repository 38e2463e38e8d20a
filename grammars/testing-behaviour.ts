// Runs a generated JavaScript function on many inputs, to see whether a rewrite changes what it does.
type Compiled = (
  see: (value: unknown) => unknown,
  later: (() => unknown)[],
) => (...input: unknown[]) => unknown;

export function compile(text: string): Compiled | undefined {
  try {
    return new Function('see', 'later', `let x = 1, y = 0;\n${text}\nreturn subject;`) as Compiled;
  } catch {
    return undefined;
  }
}

const VALUES = [0, 1, 2, NaN, undefined, 'text'];

/** All that the function can be seen to do, for each pair of inputs. */
export function behaviourOf(compiled: Compiled, values: unknown[] = VALUES): string[] {
  return values.flatMap((a) =>
    values.map((b) => {
      const trace: unknown[] = [];
      const later: (() => unknown)[] = [];
      const attempt = (action: () => unknown): void => {
        try {
          trace.push('gave', action());
        } catch (error) {
          trace.push('threw', error instanceof Error ? error.name : error);
        }
      };
      const see = (value: unknown): unknown => (trace.push(value), value);
      attempt(() => compiled(see, later)(a, b, [b, 1, a]));
      later.forEach(attempt);
      return trace.map(String).join();
    }),
  );
}
