import { describe, expect, it } from 'vitest';
import { dedent, outlineFor } from '../../../grammars/testing';
import { TOP_LEVEL } from '../../engine/outline/units';
import { python } from './testing';

const LIMITS = { steps: 5_000, output: 20_000 };
const number = (value) => ({ kind: 'number', value });
const text = (value) => ({ kind: 'text', value });
const list = (...items) => ({ kind: 'list', items });
const standIn = (members = {}, answers = undefined) => ({ kind: 'stand-in', members, answers });

async function load(source, name = 'f') {
  const { units, root } = await outlineFor('python', source);
  const { start, end } = units.find((unit) => unit.name === name) ?? root;
  return python.load({
    file: { path: 'a.py', language: 'python', text: source },
    name,
    extent: { start, end },
  });
}

async function runs(source, inputs, name = 'f') {
  const loaded = await load(source.startsWith('\n') ? dedent(source) : source, name);
  if ('reason' in loaded) throw new Error(loaded.reason);
  return loaded.run(
    inputs.map((input) => ({ arguments: [], world: {}, ...input })),
    LIMITS,
  );
}

const run = async (source, input = {}, name = 'f') => (await runs(source, [input], name))[0];
const texts = ({ events }) => events.map((event) => event.text);

describe('the Python interpreter', () => {
  it('gives the result, the lines, the prints and the changes', async () => {
    const source = `
      import math
      TOTAL = 0
      def f(items, extra=2):
          global TOTAL
          if not items:
              return None
          items.append(extra)
          TOTAL += 1
          print("é", len(items))
          return {"b": math.floor(1.5), "a": {2, 1}}`;
    const [full, again, empty] = await runs(source, [
      { arguments: [list(number(1)), { kind: 'missing' }] },
      { arguments: [list(number(1)), { kind: 'missing' }] },
      { arguments: [list(), number(1)] },
    ]);
    expect(full).toMatchObject({
      endings: [{ kind: 'returned', value: "{'a': {1, 2}, 'b': 1}", line: 10 }],
      events: [{ kind: 'print', text: 'é 2', line: 9 }],
      changes: { items: '[1, 2]', TOTAL: '1' },
      lines: [5, 7, 8, 9, 10],
    });
    expect(again).toEqual(full);
    expect(empty.lines).toEqual([5, 6]);
    expect(empty.branches).not.toEqual(full.branches);
  });

  it('records what is done to stand-ins, and lets them fail', async () => {
    const source = `
      from app import db, NotFound, route, Base, queue
      log = make_logger()
      broken = 1 / 0
      class Thing(Base):
          def __init__(self, size):
              super().__init__(size=size)
      @route("/x")
      async def f(request):
          try:
              row = await db.find(request.id)
          except NotFound:
              log.warning("none", broken)
              raise Missing("no row")
          with db.lock:
              for key, value in row.items():
                  request.seen = f"{key}" + ", ".join(value)
          queue.later(lambda job: job.run())
          return Thing(2).name`;
    const fails = { db: standIn({ find: standIn({}, [{ fails: 'NotFound' }]) }) };
    const [bare, failed] = await runs(source, [
      { arguments: [standIn()] },
      { arguments: [standIn()], world: fails },
    ]);
    expect(texts(bare)).toEqual([
      'db.find(request.id)',
      'db.lock.__enter__()',
      "request.seen = 'db.find(request.id).items()[0][0]db.find(request.id).items()[0][1][0]'",
      'db.lock.__exit__()',
      'queue.later(<function>)',
      'super().__init__(size=2)',
      'argument1.run()',
      '<function>(argument1) gives argument1.run()',
    ]);
    expect(bare.endings[0].value).toBe('self.name');
    expect(texts(failed)).toEqual(['db.find(request.id)', "log.warning('none', broken)"]);
    expect(failed.endings[0]).toMatchObject({ kind: 'threw', type: 'Missing', by: 'code', line: 13 });
  });

  it('runs methods, with or without their class, nested functions and scripts', async () => {
    const methods = `    def f(self, n):\n        self.total += self.twice(n)\n    def twice(self, n):\n        return 2 * n\n`;
    const input = {
      arguments: [number(2)],
      receiver: { kind: 'record', fields: { total: number(1) } },
      times: 2,
    };
    for (const source of [
      methods,
      `from dataclasses import dataclass\n@dataclass\nclass A:\n    total: int\n${methods}`,
    ])
      expect((await run(source, input)).changes).toEqual({ 'self.total': '9' });

    const nested = 'def outer(n):\n  def f():\n    nonlocal n\n    n += 1\n    yield n\n';
    const start = nested.indexOf('def f');
    const file = { path: 'a.py', language: 'python', text: nested };
    const loaded = await python.load({ file, name: 'f', extent: { start, end: nested.length } });
    const [inner] = await loaded.run([{ arguments: [], world: { n: number(4) } }], LIMITS);
    expect([texts(inner), inner.changes]).toEqual([['5'], { n: '5' }]);

    const script = 'name = input("Who?")\nif __name__ == "__main__":\n  print("Hello", name)\n';
    const world = { input: standIn({}, [{ gives: text('you') }]) };
    expect(texts(await run(script, { world }, TOP_LEVEL))).toEqual(["input('Who?')", 'Hello you']);
  });

  it('starts each run afresh, with the same clock and randomness', async () => {
    const source = `
      import random, uuid, os
      from datetime import datetime
      def f(seen=[]):
          seen.append(1)
          return len(seen), random.random(), uuid.uuid4(), datetime.now(), os.path.join("a", "b")`;
    const [first, second] = await runs(source, [{}, {}]);
    expect(first.endings[0].value).toMatch(/^\(1, 0\.844.*datetime\(2024, 1, 15, 12, 0\), 'a\/b'\)$/);
    expect(second).toEqual(first);
  });

  it.each([
    ['steps', 'while True:\n    try:\n      while True: pass\n    except BaseException: pass'],
    ['output', 'while True: print("x" * 1000)'],
    ['memory', 'try: return "x" * 10**9\n  except Exception: return 1'],
    ['depth', 'try: return f()\n  except Exception: return 1'],
  ])('stops at its limit on %s, whatever the code catches', async (limit, body) => {
    expect((await run(`def f():\n  ${body}\n`)).endings).toMatchObject([{ kind: 'stopped', limit }]);
  });

  it('names a syntax error', async () => {
    expect(await load('def f(:\n  pass\n')).toEqual({ reason: 'Python cannot read line 1: invalid syntax.' });
  });

  it('leaves code that gets past the stand-ins with no files, process or way to make code', async () => {
    const source = `
      def f(path):
          escape = __import__("pyodide_js").runPython.constructor
          try:
              made = escape("return process")()
          except Exception as error:
              made = str(error)[:9]
          return __import__("os").path.exists(path), hasattr(__import__("js"), "fetch"), made`;
    const { endings } = await run(source, { arguments: [text(import.meta.filename)] });
    expect(endings[0].value).toBe("(False, False, 'EvalError')");
  });
});
