import { describe, expect, it } from 'vitest';
import { extractMarked } from '../shared/extraction-testing';
import { dedent } from '../testing';

describe('an exact extraction', () => {
  it('passes in an output that only some paths set', async () => {
    const before = `
      def subject(level):
          verdict = "normal"
          ⟦if level > 3:
              verdict = "high"  # rare⟧
          return verdict`;
    const after = `
      def subject(level):
          verdict = "normal"
          verdict = _adjust_verdict(level, verdict)
          return verdict


      def _adjust_verdict(level, verdict):
          if level > 3:
              verdict = "high"  # rare
          return verdict`;
    expect(await extractMarked('python', before)).toBe(dedent(after));
  });

  it('makes a method, and turns `continue` into `return`', async () => {
    const before = `
      class Till:
          async def subject(self, items: list[str]) -> None:
              for item in items:
                  ⟦if not item:
                      continue
                  await self.__scan(item)⟧`;
    const after = `
      class Till:
          async def subject(self, items: list[str]) -> None:
              for item in items:
                  await self._process_item(item)

          async def _process_item(self, item) -> None:
              if not item:
                  return
              await self.__scan(item)`;
    expect(await extractMarked('python', before)).toBe(dedent(after));
  });

  it("repeats a `global` statement, and leaves a string's lines alone", async () => {
    const before = `
      def subject(rows):
          global seen
          if rows:
              # Print the banner.
              ⟦seen += 1
              print("""a
              b""")⟧`;
    const after = `
      def subject(rows):
          global seen
          if rows:
              _print_banner()


      # Print the banner.
      def _print_banner():
          global seen
          seen += 1
          print("""a
              b""")`;
    expect(await extractMarked('python', before)).toBe(dedent(after));
  });

  it('stands before a decorated function, which may be called at once', async () => {
    const before = `
      @run_now
      def subject(rows):
          ⟦total = sum(rows)
          print(total)⟧`;
    const after = `
      def _print_total(rows):
          total = sum(rows)
          print(total)


      @run_now
      def subject(rows):
          _print_total(rows)`;
    expect(await extractMarked('python', before)).toBe(dedent(after));
  });
});

it.each([
  [
    'a name that may be unbound',
    `
      def subject(rows):
          ⟦for row in rows:
              last = row⟧
          if rows:
              print(last)`,
    'draft: Give `last` a value first',
  ],
  [
    'a write that a handler reads',
    `
      def subject(job):
          step = 0
          try:
              ⟦step = 1
              job.run()⟧
          except OSError:
              print(step)`,
    'draft: If the helper fails half-way',
  ],
  [
    'a write that outlives a suppressed error',
    `
      def subject(job):
          step = 0
          with suppress(OSError):
              ⟦step = 1
              job.run()⟧
          return step`,
    'draft: If the helper fails half-way',
  ],
  [
    "a lambda that sees the loop's last value",
    `
      def subject(rows, out):
          for row in rows:
              ⟦out.append(lambda: row)⟧`,
    'draft: A closure shares `row`',
  ],
  [
    'a generator expression that runs later',
    `
      def subject(rows, limit):
          ⟦small = (row for row in rows if row < limit)⟧
          limit = 0
          return list(small)`,
    'draft: A generator expression reads `limit`',
  ],
  [
    'a temporary file that would go too soon',
    `
      def subject():
          ⟦handle = NamedTemporaryFile()
          path = handle.name⟧
          return read(path)`,
    'draft: `handle` would be released',
  ],
  [
    '`locals()`',
    `
      def subject(a):
          ⟦b = a + 1⟧
          return "{b}".format(**locals())`,
    'refused: `subject` looks at its own variables',
  ],
  [
    'a `yield`',
    `
      def subject(rows):
          ⟦for row in rows:
              yield row⟧`,
    'refused: `yield row` on line 3 has to stay',
  ],
])('makes no promise about %s', async (_, before, outcome) => {
  expect(await extractMarked('python', before)).toContain(outcome);
});

describe('an object with a finaliser', () => {
  const withBody = (body: string): string =>
    `class Door:\n    def __del__(self): shut()\nclass Gate(Door): pass\ndef make(): return Gate()\ndef subject():\n    ${body}\n    rest()\n`;

  it.each([
    ['⟦door = make()\n    walk(door)⟧', 'sooner than it is now'],
    ['door = Door()\n    ⟦door = None\n    wave()⟧', 'later than it is now'],
  ])('makes a draft of %j', async (body, reason) => {
    expect(await extractMarked('python', withBody(body))).toContain(reason);
  });
});
