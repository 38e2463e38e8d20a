import { describe, expect, test } from 'vitest';
import { loadReader } from '../../../grammars/load';
import { dedent, outlineFor, subjectFor } from '../../../grammars/testing';
import { Analyser } from '../analyser';
import { suppressionsOn, unsafeCodeIn } from './markers';
import { maintainabilityOf, measure } from './measure';
import { DEFAULT_PROFILE, flagsOf, isHotspot, PROFILES } from './profiles';

async function figures(language: string, text: string) {
  const outline = await outlineFor(language, dedent(text));
  return Object.fromEntries(outline.units.map((fn) => [fn.name, measure(outline, fn).metrics]));
}

describe('what is a function', () => {
  test('a nested named function is left out of its parent; any other closure is part of it', async () => {
    const found = await figures(
      'javascript',
      `
      function outer(rows) {
        const keep = (row) => {
          if (row) return true;
        };
        rows.forEach((row) => {
          if (keep(row)) show(row);
        });
      }`,
    );
    expect(found).toEqual({
      outer: { loc: 5, nesting: 2, params: 1, cyclomatic: 2, cognitive: 2 },
      keep: { loc: 3, nesting: 1, params: 1, cyclomatic: 2, cognitive: 1 },
    });
  });

  test('an anonymous function with none around it is named after its place', async () => {
    const found = await figures('javascript', `app.get("/users", (request, reply) => { reply.send(1); });`);
    expect(Object.keys(found)).toEqual(['app.get("/users") callback']);
  });

  test('loose statements are a unit only when they hold control flow', async () => {
    expect(await figures('python', 'import os\nlimit = 3\n')).toEqual({});
    const found = await figures('python', 'import os\nlimit = 3\ndef f():\n    pass\nif limit:\n    f()\n');
    expect(found['(top level)']).toEqual({ loc: 3, nesting: 1, params: 0, cyclomatic: 2, cognitive: 1 });
  });

  test('a signature without a body is none', async () => {
    const found = await figures(
      'typescript',
      'interface A { f(): void }\nfunction g(a: string): void;\nfunction g(a: unknown) {}',
    );
    expect(Object.keys(found)).toEqual(['g']);
  });
});

describe('cognitive', () => {
  test.each([
    ['a && b && c', 1],
    ['a && (b && c)', 1],
    ['a && (b || c) && d', 3],
    ['a && !(b && c)', 2],
    ['a ?? b?.c', 0],
    ['a ? (b ? 1 : 2) : 3', 3],
  ])('%s costs %i', async (expression, cognitive) => {
    expect((await figures('javascript', `function f() { return ${expression}; }`)).f.cognitive).toBe(
      cognitive,
    );
  });

  test('each function in a recursion cycle pays one, and its callers do not', async () => {
    const found = await figures(
      'go',
      'func even(n int) { odd(n) }\nfunc odd(n int) { even(n) }\nfunc run() { even(2) }',
    );
    expect([found.even.cognitive, found.odd.cognitive, found.run.cognitive]).toEqual([1, 1, 0]);
  });

  test.each([
    [
      'java',
      'class A { int f(int a) { return f(a, 1); } int g(A b) { return b.g(b); } public void h() { super.h(); } }',
    ],
    ['python', 'class A:\n    def open(self):\n        return open("x")\ndef run(run):\n    run()'],
    ['javascript', 'const api = { parse: function (s) { return parse(s); } };'],
  ])('a namesake is no recursion in %s', async (language, text) => {
    expect(new Set(Object.values(await figures(language, text)).map(({ cognitive }) => cognitive))).toEqual(
      new Set([0]),
    );
  });

  test('every increment points at its source', async () => {
    const { outline, increments } = await subjectFor(
      'python',
      'def f(a):\n    for b in a:\n        if b and a:\n            pass\n        elif a:\n            pass\n',
    );
    const shown = increments.map(
      ({ start, end, cognitive }) => `${outline.text.slice(start, end)} +${cognitive}`,
    );
    expect(shown).toEqual(['for +1', 'if +2', 'and +1', 'elif +1']);
  });
});

describe('the match discount', () => {
  const nestingOf = async (arms: string, before = '') =>
    (await figures('rust', `${before} fn f(x: X) { match x { ${arms} } }`)).f.nesting;

  test.each([
    ['Some(1) => a(), _ => b()', '', 0],
    ['Kind::A => a(), Kind::B { .. } | Kind::C(_) => b()', '', 0],
    ['Kind::A => a(), _ => b()', 'enum Kind { A, B, C }', 0],
    ['Kind::A => a(), _ => b()', 'enum Kind { A, B, C, D, E, F, G }', 1],
    ['Kind::A => a(), other => b()', '', 1],
    ['K::A | K::B | K::C | K::D | K::E | K::F | K::G => a()', '', 1],
    ['1 => a(), _ => b()', '', 1],
    ['"a" => a(), _ => b()', '', 1],
  ])('%s %s', async (arms, before, nesting) => {
    expect(await nestingOf(arms, before)).toBe(nesting);
  });

  test('covers an enum that a later file declares', async () => {
    const analyser = new Analyser(loadReader);
    await analyser.update({
      path: 'a.rs',
      language: 'rust',
      text: 'fn f(x: Kind) { match x { Kind::A => a(), _ => b() } }',
    });
    await analyser.update({ path: 'b.rs', language: 'rust', text: 'pub enum Kind { A, B }' });
    expect((await analyser.settle()).map(({ functions }) => functions[0].metrics.nesting)).toEqual([0]);
  });
});

describe('profiles', () => {
  const plain = { loc: 10, nesting: 1, params: 1, cyclomatic: 2, cognitive: 1 };

  test.each([
    [{ loc: 50 }, [], false],
    [{ loc: 51 }, ['LOC:Adv'], false],
    [{ loc: 51, params: 6 }, ['LOC:Adv', 'Params:Adv'], true],
    [{ nesting: 5 }, ['Nest:Mod'], true],
    [{ loc: 401 }, ['LOC:Crit'], true],
  ])('%o', (figures, labels, hotspot) => {
    const flags = flagsOf({ ...plain, ...figures }, DEFAULT_PROFILE);
    expect([flags.map(({ label }) => label), isHotspot(flags)]).toEqual([labels, hotspot]);
  });

  test('only strict asks for maintainability', () => {
    expect(
      PROFILES.filter((profile) => flagsOf(plain, profile, () => 19).length).map(({ name }) => name),
    ).toEqual(['strict']);
  });

  test('maintainability follows its formula', async () => {
    const { outline, fn, metrics } = await subjectFor('javascript', 'function f(a) { return a + a; }');
    const volume = 7 * Math.log2(6);
    expect(maintainabilityOf(outline, fn, metrics)).toBeCloseTo(
      ((171 - 5.2 * Math.log(volume) - 0.23) * 100) / 171,
    );
  });
});

describe('markers', () => {
  test.each([
    ['rust', '#[allow(clippy::too_many_lines, reason = "one table")]\nfn f() {}', 'one table'],
    ['rust', '#[allow(clippy::all)] // one table\nimpl A {\n    fn f() {}\n}', 'one table'],
    ['rust', '#![allow(clippy::all)]\nfn f() {}', undefined],
    ['go', '//nolint:gocyclo // one table\nfunc f() {}', 'one table'],
    [
      'javascript',
      '// eslint-disable-next-line complexity -- one table\nexport function f() {}',
      'one table',
    ],
    ['javascript', '/* eslint-disable */\nconst a = 1;\nfunction f() {}', undefined],
    ['python', 'def f():  # noqa: C901 - one table\n    pass', 'one table'],
    ['java', '@SuppressWarnings("all")\nclass A {\n  void f() {}\n}', undefined],
  ])('a suppression in %s: %s', async (language, text, reason) => {
    const { outline, fn } = await subjectFor(language, text);
    expect(suppressionsOn(outline, fn).map((found) => found.reason)).toEqual([reason]);
  });

  test("a neighbour's suppression does not count", async () => {
    const { outline, fn } = await subjectFor('go', '//nolint\nfunc a() {}\n\nfunc subject() {}');
    expect(suppressionsOn(outline, fn)).toEqual([]);
  });

  test.each([
    ['rust', 'fn f() { unsafe { g() } }'],
    ['rust', 'unsafe fn f() {}'],
    ['go', 'func f(p *int) { g(unsafe.Pointer(p)) }'],
  ])('unsafe code in %s: %s', async (language, text) => {
    const { outline, fn } = await subjectFor(language, text);
    expect(unsafeCodeIn(outline, fn)).toHaveLength(1);
  });
});
