import { describe, expect, test } from 'vitest';
import type { Run } from '../../engine/compare/interpreter';
import type { Input, Value } from '../../engine/compare/values';
import { TOP_LEVEL } from '../../engine/outline/units';
import { javaScriptForTests } from './testing';

const LIMITS = { steps: 20_000, output: 10_000 };
const number = (value: number): Value => ({ kind: 'number', value });
const STAND_IN: Value = { kind: 'stand-in' };

/** The target is between « and », or else the whole text. */
async function load(marked: string, language = 'javascript', name = 'f') {
  const text = marked.replace(/[«»]/g, '');
  const extent = marked.includes('«')
    ? { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 }
    : { start: 0, end: text.length };
  return (await javaScriptForTests()).load({ file: { path: 'a', language, text }, name, extent });
}

async function runs(
  code: string,
  inputs: Partial<Input>[],
  language?: string,
  name?: string,
): Promise<Run[]> {
  const loaded = await load(code, language, name);
  if ('reason' in loaded) throw new Error(loaded.reason);
  return loaded.run(
    inputs.map((input) => ({ arguments: [], world: {}, ...input })),
    LIMITS,
  );
}

const run = async (code: string, input: Partial<Input> = {}, language?: string, name?: string) =>
  (await runs(code, [input], language, name))[0]!;

const told = ({ events, endings }: Run) => [
  ...events.map(({ text }) => text),
  ...endings.map((end) =>
    end.kind === 'returned' ? end.value : end.kind === 'threw' ? `${end.type} by ${end.by}` : end.limit,
  ),
];

test('gives the result, the lines, the branches and the changes, from a fresh state each time', async () => {
  const code = `let count = 0;
«function f(items, n) {
  if (n > 1)
    items.push(++count);
  else return null
  return { b: new Set([2, 1]), a: items };
}»
console.log(f([], 5));`;
  const input = (n: number) => ({ arguments: [{ kind: 'list', items: [] } as Value, number(n)] });
  const [first, second, third] = await runs(code, [input(2), input(2), input(0)]);
  expect(first).toMatchObject({
    endings: [{ kind: 'returned', value: '{ a: [1], b: new Set([1, 2]) }', line: 6 }],
    lines: [3, 4, 6],
    changes: { items: '[1]', count: '1' },
  });
  expect(second).toEqual(first);
  expect(third!.branches).not.toEqual(first!.branches);
  expect(await load(code)).toMatchObject({ lines: [3, 4, 5, 6] });
});

test.each([
  [
    'import db from "db";\n«export function f() { return db.find(1).name }»',
    ['db.find(1)', 'db.find(1).name'],
  ],
  [
    'const { a } = require("a");\nconst log = a();\n«const f = () => { log.level = 2 }»',
    ['log.level = 2', 'undefined'],
  ],
  [
    'const A = (() => { for (;;); })(), B = null.x, C = 3;\n«function f() { return [A, B, C] }»',
    ['[A, B, 3]'],
  ],
  ['const T = {};\nT.a = 1;\n«module.exports = function () { return T }»', ['{ a: 1 }']],
  ['«async f() { return this.db.get(this.#id) }»', ['this.db.get(this.#id)', 'this.db.get(this.#id)']],
  [
    'class A extends B {\n#n = 2\nconstructor() { super(); boom() }\n«get f() { return this.#g() }»\n#g() { return this.#n } }',
    ['2'],
  ],
  ['class A {\n«constructor() { this.a = 1 }»\n}', ['A { a: 1 }']],
  ['class A {\nn = 1;\n«f = () => this.n»\n}', ['1']],
  ['const o = {\nn: 4,\n«f() { return this.n }»\n}', ['4']],
  ['function outer(p) {\nconst g = () => 1;\n«function f() { return [g(), p] }»\n}', ['[1, p]']],
  [
    'app.get("/",\n«async () => { await new Promise((done) => setTimeout(done, 5)); return 1 }»)',
    ['setTimeout(<function>, 5)', '1'],
  ],
  ['function* f() { yield 1; console.warn("a", [2]) }', ['1', '[warn] a [2]', 'undefined']],
  [
    'function f() { try { throw new NotFound(1) } catch (e) { if (e instanceof NotFound) throw e } }',
    ['new NotFound(1)', 'NotFound by code'],
  ],
  ['function f() { return null.a }', ['TypeError by language']],
  [
    'function f() { a: for (const x of xs) switch (1) { case 0: case 1: continue a } return xs.map((x) => x.id) }',
    ['[xs[0].id]'],
  ],
  [
    'function f() { return [new Date(), Date.now() === +new Date()] }',
    ['[new Date("2024-01-15T12:00:00.000Z"), true]'],
  ],
  [
    'function f() { const [n, set] = useState(1); return <a onClick={() => set(n + 1)}>{n}</a> }',
    ['setState1(2)', '{ children: [1], props: { onClick: <function> }, type: "a" }'],
  ],
])('runs %s', async (code, expected) => {
  expect(told(await run(code))).toEqual(expected);
});

test('runs TypeScript with enums and decorators, and a script', async () => {
  const code = `enum Size { Small, Large }
@Injectable({ a: ')' })
export class A {
  private seen: number[];
  constructor(@Inject(B) private readonly db: Db) {}
  «@Get() f(size: Size): string { this.last = size; return Size[size] + this.db.name; }»
}`;
  const result = await run(code, { arguments: [{ kind: 'named', name: 'Size.Large' }] }, 'typescript');
  expect(told(result)).toEqual(['"Large<this.db.name>"']);
  expect(result.changes).toEqual({ 'this.last': '1' });
  expect(told(await run('const a = await 2;\nconsole.log(a);', {}, 'javascript', TOP_LEVEL))).toEqual([
    '2',
    'undefined',
  ]);
});

test('a stand-in that fails rejects where it is awaited', async () => {
  const world = { get: { kind: 'stand-in', answers: [{ fails: 'Error' }] } as Value };
  expect(told(await run('function f() { return get().catch(() => 0) }', { world }))).toEqual(['get()', '0']);
  expect(told(await run('function f() { get() }', { world }))).toEqual(['get()', 'Error by stand-in']);
});

describe('limits', () => {
  test.each([
    ['for (;;) try { for (;;); } catch {}', 'steps'],
    ['const again = () => Promise.resolve().then(again); again()', 'steps'],
    ['/(a+)+$/.test("a".repeat(60) + "b")', 'steps'],
    ['try { f(bad) } catch {}', 'depth'],
    ['const all = []; for (;;) all.push(new Uint8Array(3e7))', 'memory'],
    ['for (;;) console.log("on and on")', 'output'],
  ])('%s is stopped, and the next run is sound', async (body, limit) => {
    const [bad, good] = await runs(`function f(bad) { if (!bad) return 1; ${body} }`, [
      { arguments: [STAND_IN] },
      {},
    ]);
    expect(bad!.endings).toMatchObject([{ kind: 'stopped', limit, line: 1 }]);
    expect(told(good!)).toEqual(['1']);
  });

  test('a syntax error is named', async () => {
    expect(await load('function f() {\n  return 1 +;\n}')).toEqual({
      reason: expect.stringContaining('line 2'),
    });
  });

  test('nothing of the host is there', async () => {
    const code =
      'function f() { return Function("return [typeof fetch, typeof process, typeof std, typeof os]")() }';
    expect(told(await run(code))).toEqual(['["undefined", "undefined", "undefined", "undefined"]']);
  });
});
