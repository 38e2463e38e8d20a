import { describe, expect, it } from 'vitest';
import { subjectOf } from '../../src/engine/metrics/subject';
import { consider } from '../../src/engine/sketches/sketch';
import { extractConstant } from '../../src/engine/techniques/rules/extract-constant';
import { extractFunction } from '../../src/engine/techniques/rules/extract-function';
import { applyEdits } from '../../src/engine/text/edits';
import { dedent, rewriteWith, subjectFor } from '../testing';
import { extractMarked } from '../testing-extraction';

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
          verdict = _determine_verdict(level, verdict)
          return verdict


      def _determine_verdict(level, verdict):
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
                  await self._name_this(item)

          async def _name_this(self, item) -> None:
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

const RUN = '⟦count = len(rows)\n        self.log(count)⟧\n        done()';
const method = (head = 'subject(self, rows)') => `    def ${head}:\n        ${RUN}\n`;

describe('a helper stands outside a class', () => {
  it.each([
    ['that is a protocol', `class Shop(typing.Protocol[T]):\n${method()}`],
    ['that is a protocol by another name', `from typing import Protocol as P\nclass Shop(P):\n${method()}`],
    ['with an unknown decorator', `@audited\nclass Shop(Library):\n${method()}`],
    ['that inherits a metaclass', `class Base(metaclass=Meta): pass\nclass Shop(Base):\n${method()}`],
    ['whose members are listed', `class Shop:\n${method()}print(dir(Shop()))`],
    ['whose dictionary is read', `class Shop:\n${method()}print(Shop.__dict__)`],
    ['whose method runs on other objects', `class Shop:\n${method()}Shop.subject(stall, [])`],
    ['whose body calls the method', `class Shop:\n${method()}    FIRST = subject(None, [])`],
    ['whose objects change class', `class Shop:\n${method()}shop.__class__ = Closed`],
    ['whose method has no `self`', `class Shop:\n${method('subject(rows)')}`],
  ])('%s', async (_, before) => {
    expect(await extractMarked('python', before)).toMatch(/^def _log_count\([^]*^class Shop/m);
  });

  it('but not outside a plain one', async () => {
    const heir =
      'class Stall(Shop):\n    def subject(self, rows): Shop.subject(self, rows)\nprint(vars(args))';
    expect(await extractMarked('python', `@dataclass\nclass Shop:\n${method()}${heir}`)).toContain(
      'self._log_count(rows)',
    );
  });
});

describe('an annotation is not repeated', () => {
  it.each([
    ['where a method hides it', 'class Shop:\n    def list(self): pass\n', 'rows: list[str]'],
    ['where the method itself hides it', 'class Shop:\n', 'rows: subject | None'],
    ['where it makes a call', 'class Shop:\n', 'rows: Annotated[Rows, option()]'],
  ])('%s', async (_, head, parameter) => {
    expect(await extractMarked('python', head + method(`subject(self, ${parameter})`))).toContain(
      'def _log_count(self, rows):',
    );
  });
});

describe('code that depends on where it stands', () => {
  const sample = (above: string, statement: string, below = '') =>
    `${above}\ndef subject(rows, limit):\n    ⟦count = len(rows)\n    ${statement}⟧\n    done()\n${below}`;
  const PEEK = 'def caller(): return sys._getframe(2)\ndef log(text): print(caller(), text)';

  it.each([
    ['@njit(cache=True)', 'print(count)', '', '`njit` may compile'],
    ['from numba import vectorize as fast\n@fast', 'print(count)', '', '`numba` may compile'],
    ['@tf.function', 'print(count)', '', '`tf.function` may compile'],
    ['', 'print(count)', 'fast = njit(subject)', '`njit` may compile'],
    ['', 'print(count)', 'torch.jit.script(model)', '`jit.script` may compile'],
    ['', 'print(count)', 'send(inspect.getsource(subject))', '`inspect.getsource` may compile'],
    ['', 'print(rows.query("price > @limit"))', '', '`query` may look into'],
    ['DEAR = "price > @limit"', 'print(rows.query(DEAR))', '', '`query` may look into'],
    ['', 'print(ne.evaluate("limit * 2"))', '', '`evaluate` may look into'],
    ['', 'print(smf.ols("y ~ I(x / limit)", rows))', '', '`ols` may look into'],
    ['import duckdb', 'db.execute("select * from limit")', '', '`execute` may look into'],
    [PEEK, 'log(count)', '', '`log` may look into'],
    ['', 'print(count)', 'MENU = [*globals().values()]', 'lists its own functions'],
  ])('is a draft: %j %j %j', async (above, statement, below, doubt) => {
    expect(await extractMarked('python', sample(above, statement, below))).toContain(doubt);
  });

  it.each([
    ['@app.route("/")', 'print(count)', ''],
    ['', 'print(count)', 'print(subject.__code__.co_filename)'],
    ['@njit\ndef other(): pass', 'print(count)', 'subject([], 1)'],
    ['', 'db.query("select * from rows limit 1")', ''],
    ['', 'print(count)  # not locals()', ''],
  ])('is not seen in %j %j %j', async (above, statement, below) => {
    expect(await extractMarked('python', sample(above, statement, below))).toMatch(/^def _\w+\(/m);
  });

  it('keeps a variable that a later query reads', async () => {
    const before =
      'def subject(rows):\n    ⟦limit = top(rows)\n    print(limit)⟧\n    rows.query("a > @limit")';
    expect(await extractMarked('python', before)).toContain('`query` may look into');
  });

  it('adds no name to a function that gives its own away', async () => {
    const before = `def outer():\n${method('subject(rows)')}    return locals()`;
    expect(await extractMarked('python', before)).toContain('refused: `outer` looks at its own variables');
  });

  it('keeps `StopIteration` from leaving a coroutine', async () => {
    const before =
      'async def subject(deck):\n    try:\n        ⟦await deal(next(deck))⟧\n    except StopIteration:\n        pass';
    expect(await extractMarked('python', before)).toContain('draft: Catch `StopIteration`');
  });
});

it.each([
  ['open(path) as log, suppress(OSError)', true],
  ['open(path) as log, (suppress(OSError))', true],
  ['safe_block', true],
  ['till.open()', true],
  ['open(path) as log, self._lock', false],
  ['(open(path) as log, open(path) as copy)', false],
])('`with %s` may swallow an error: %s', async (items, swallows) => {
  const before = `
    def subject(job):
        step = 0
        with ${items}:
            ⟦step = 1
            job.run()⟧
        return step
    class Till:
        @contextmanager
        def open(self): yield`;
  expect((await extractMarked('python', before)).includes('fails half-way')).toBe(swallows);
});

describe('overloads stay together', () => {
  const before = `import os
@overload
def subject(size: int): ...
@cached
def subject(size):
    print(size > 250, size >= 250, size < 250)
    done()
`;

  it.each([
    [extractFunction, { lines: [6, 6] as [number, number] }],
    [extractConstant, {}],
  ])('under $id', async (technique, choice) => {
    const { outline, project } = await subjectFor('python', before);
    const outcome = consider(subjectOf(outline, outline.units[1]!, project), technique, choice);
    const after = outcome && 'sketch' in outcome ? applyEdits(before, outcome.sketch.edits) : '';
    expect(after).toMatch(/^import os\n(def )?_[^]*@overload\n.*\n@cached/);
  });
});

it.each([
  ['a pasted method', '    def subject(self, size):\n    ', false],
  ['a compiled function', '@torch.jit.script\ndef subject(size):\n', false],
  ['a plain function', 'def subject(size):\n', true],
])('a constant above %s', async (_, head, isOffered) => {
  const before = `${head}    print(size > 250, size >= 250, size < 250)\n`;
  expect((await rewriteWith(extractConstant, 'python', before)).sketch !== undefined).toBe(isOffered);
});
