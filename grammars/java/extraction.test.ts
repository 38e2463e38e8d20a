import { describe, expect, it } from 'vitest';
import { dedent } from '../testing';
import { extractMarked } from '../testing-extraction';

describe('an exact extraction', () => {
  it("declares what the handlers around it catch, and the method's type parameters", async () => {
    const before = `
      class Main {
          static <T> void subject(Writer out, List<T> items) {
              try {
                  ⟦for (T item : items) {
                      out.write(item.toString());
                  }⟧
              } catch (IOException | IllegalStateException e) {
                  log(e);
              }
          }
      }`;
    const after = `
      class Main {
          static <T> void subject(Writer out, List<T> items) {
              try {
                  nameThis(out, items);
              } catch (IOException | IllegalStateException e) {
                  log(e);
              }
          }

          private static <T> void nameThis(Writer out, List<T> items) throws IOException {
              for (T item : items) {
                  out.write(item.toString());
              }
          }
      }`;
    expect(await extractMarked('java', before)).toBe(dedent(after));
  });

  it('declares nothing where nothing can throw', async () => {
    const before = `
      class Main {
          int subject(int values[], String... names) throws IOException {
              int total;
              ⟦total = names.length;
              for (var value : values) total += Math.abs(value);⟧
              return total;
          }
      }`;
    const after = `
      class Main {
          int subject(int values[], String... names) throws IOException {
              int total;
              total = computeTotal(values, names);
              return total;
          }

          private int computeTotal(int[] values, String[] names) {
              int total = names.length;
              for (var value : values) total += Math.abs(value);
              return total;
          }
      }`;
    expect(await extractMarked('java', before)).toBe(dedent(after));
  });
});

it.each([
  [
    'a final field',
    `
      class Main {
          final int size;
          Main(int rows) {
              ⟦size = rows * 2;⟧
          }
      }`,
    'draft: A `final` field',
  ],
  [
    'a constant that is a case label',
    `
      class Main {
          void subject(int kind) {
              final int first = 1;
              ⟦switch (kind) {
                  case first: log(kind);
              }⟧
          }
      }`,
    'draft: `first` is a compile-time constant',
  ],
  [
    'a rethrow that rests on what the block throws',
    `
      class Main {
          void subject(Reader in) throws IOException {
              try {
                  ⟦in.read();⟧
              } catch (Exception e) {
                  throw e;
              }
          }
      }`,
    'draft: Narrow the `throws` clause',
  ],
  [
    'two results',
    `
      class Main {
          int subject(int a) {
              ⟦int low = a - 1;
              int high = a + 1;⟧
              return low * high;
          }
      }`,
    'refused: The code after it needs `low` and `high`',
  ],
  [
    'a constant that decides a branch',
    `
      class Main {
          void subject() {
              final int tries = 3;
              ⟦int wait;
              if (tries > 0) wait = 1;
              log(wait);⟧
          }
      }`,
    'draft: `tries` is a compile-time constant',
  ],
  [
    'a `var` from a method that a base may overload',
    `
      class Main extends Base {
          double width(double share) { return share; }
          void subject() {
              var columns = width(2);
              ⟦log(columns);⟧
          }
      }`,
    'draft: Write the type of `columns`',
  ],
  [
    'a `var` from a field that a base may hide',
    `
      class Main {
          static double rate;
          class Savings extends Account {
              void subject() {
                  var step = rate;
                  ⟦log(step);⟧
              }
          }
      }`,
    'draft: Write the type of `step`',
  ],
  [
    'a type parameter that hides the class’s',
    `
      class Main<T> {
          List<T> items;
          <T> void subject(T label) {
              var all = items;
              ⟦log(all);⟧
          }
      }`,
    'draft: Write the type of `all`',
  ],
])('makes no promise about %s', async (_, before, outcome) => {
  expect(await extractMarked('java', before)).toContain(outcome);
});

it.each([
  [
    'a constant that only meets variables',
    `
      class Main {
          void subject(int count) {
              final int step = 2;
              ⟦log(count * step);⟧
          }
      }`,
    '(int count, int step)',
  ],
])('writes the right type for %s', async (_, before, written) => {
  expect(await extractMarked('java', before)).toContain(written);
});
