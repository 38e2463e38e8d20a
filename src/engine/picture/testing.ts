import fc from 'fast-check';
import type { Diagram } from './model';

/** One line for each box: its number, indentation, text, and where it leads. */
export function listingOf({ boxes, links }: Diagram): string[] {
  return boxes.map(({ kind, keyword, text, depth }, index) => {
    const ways = links.filter(({ from }) => from === index).map((link) => `${link.kind} ${link.to}`);
    const code = `${keyword} ${text.join('; ')}`.trim();
    return `${index} ${'  '.repeat(depth)}${kind}: ${code}${ways.length ? ` > ${ways.sort().join(', ')}` : ''}`;
  });
}

/** JavaScript functions of every shape, one statement to a line, in which each statement can be reached. */
export function programs(): fc.Arbitrary<string> {
  const test = fc.constantFrom('a > b', 'ready(a)', 'order.items.length > 0 && customer.isMember');
  const work = fc.constantFrom(
    'a += 1;',
    'b = describe(a, "a rather long text that has to wrap somewhere");',
  );
  const statement = (depth: number, jumps: string[]): fc.Arbitrary<string> => {
    const guard = fc
      .tuple(test, fc.constantFrom('return a;', 'throw b;', ...jumps))
      .map(([t, exit]) => `if (${t}) {\n${exit}\n}`);
    if (depth === 0) return fc.oneof(work, guard);
    const list = (inner: string[]): fc.Arbitrary<string> =>
      fc.array(statement(depth - 1, inner), { minLength: 1, maxLength: 3 }).map((all) => all.join('\n'));
    const [block, pass] = [list(jumps), list(['break;', 'continue;'])];
    return fc.oneof(
      work,
      guard,
      fc.tuple(test, block).map(([t, x]) => `if (${t}) {\n${x}\n}`),
      fc.tuple(test, block, block).map(([t, x, y]) => `if (${t}) {\n${x}\n} else {\n${y}\n}`),
      pass.map((x) => `for (const c of a) {\n${x}\n}`),
      fc.tuple(test, pass).map(([t, x]) => `do {\n${x}\n} while (${t});`),
      fc
        .tuple(block, block)
        .map(([x, y]) => `switch (a) {\ncase 1:\n${x}\ncase 2:\nb++;\nbreak;\ndefault:\n${y}\n}`),
      fc.tuple(block, block).map(([x, y]) => `try {\n${x}\n} catch (e) {\n${y}\n}`),
    );
  };
  return fc
    .array(statement(3, []), { minLength: 1, maxLength: 4 })
    .map((all) => `function subject(a, b) {\n${all.join('\n')}\n}\n`);
}
