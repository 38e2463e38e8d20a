import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dedent, subjectFor } from '../../../grammars/testing';
import { diagramOf } from './diagram';
import { boxAtLine, routeOf } from './route';
import { listingOf, programs } from './testing';

const tints = { essential: [], accidental: [] };
const drawn = async (language: string, code: string, opened?: string[]) =>
  diagramOf(await subjectFor(language, dedent(code)), { tints, opened });
const listed = async (language: string, code: string) =>
  `\n${listingOf(await drawn(language, code)).join('\n')}\n`;

const SEARCH = `
  def find(rows, key):
      """The first live row."""
      seen = 0
      for row in rows:
          if row.dead:
              continue
          seen += 1  # counted
          if row.key == key:
              break
      else:
          raise KeyError(key)
      return row`;

describe('the flow', () => {
  test('of a loop with jumps and an else', async () => {
    expect(await listed('python', SEARCH)).toMatchInlineSnapshot(`
      "
      0 start: find(rows, key) > next 1
      1 work: seen = 0 > next 2
      2 loop: for row in rows > done 8, next 3
      3   decision: if row.dead > no 5, yes 4
      4     jump: continue > jump 2
      5   work: seen += 1 > next 6
      6   decision: if row.key == key > no 2, yes 7
      7     jump: break > jump 10
      8 else: else > next 9
      9   exit: raise KeyError(key)
      10 exit: return row
      "
    `);
  });

  test('of a switch with stacked labels, a case that runs on, and a default in the middle', async () => {
    const code =
      'function f(k) { switch (k) { case 1: case 2: a(); case 3: b(); break; default: c(); break; case 4: return 4; } d(); }';
    expect(await listed('javascript', code)).toMatchInlineSnapshot(`
      "
      0 start: f(k) > next 1
      1 group: switch k > next 2
      2 decision: case 1, 2 > no 4, yes 3
      3   work: a() > next 5
      4 decision: case 3 > no 8, yes 5
      5   work: b() > next 10
      6 else: default > next 7
      7   work: c() > next 10
      8 decision: case 4 > no 6, yes 9
      9   exit: return 4
      10 work: d() > next 11
      11 end: end
      "
    `);
  });

  test('of handlers and a finally', async () => {
    const code =
      'class A { int f() { try { if (bad) throw new X(); go(); } catch (X e) { return 1; } finally { close(); } return 0; } }';
    expect(await listed('java', code)).toMatchInlineSnapshot(`
      "
      0 start: f() > next 1
      1 group: try > error 5, next 2
      2   decision: if bad > no 4, yes 3
      3     exit: throw new X() > error 5
      4   work: go() > next 7
      5 decision: catch X e > yes 6
      6   exit: return 1
      7 group: finally > next 8
      8   work: close() > next 9
      9 exit: return 0
      "
    `);
  });

  test('inside callbacks and markup', async () => {
    const code =
      'function F({ on }) { useEffect(() => { if (!on) return; go(); }); return <p>{on && <B />}{n ? <C /> : null}</p>; }';
    expect(await listed('javascript', code)).toMatchInlineSnapshot(`
      "
      0 start: F(on) > next 1
      1 work: useEffect(() => …) > calls 2, next 5
      2   decision: if !on > no 4, yes 3
      3     exit: return
      4   work: go()
      5 group: return <p>{…}{…}</p> > next 6
      6   decision: if on > no 8, yes 7
      7     work: <B /> > next 8
      8   decision: if n > no 10, yes 9
      9     work: <C /> > next 12
      10   else: else > next 11
      11     work: null > next 12
      12 exit: return it
      "
    `);
  });

  test('of values that are returned without a word', async () => {
    const code =
      'fn f(x: Option<u8>) -> u8 { let Some(n) = x else { return 0; }; match n { 1 => 2, m if m > 9 => { log(m); m } _ => 3 } }';
    expect(await listed('rust', code)).toMatchInlineSnapshot(`
      "
      0 start: f(x) > next 1
      1 decision: let Some(n) = x > no 2, yes 3
      2   exit: return 0
      3 group: match n > next 4
      4 decision: case 1 > no 6, yes 5
      5   exit: 2
      6 decision: case m if m > 9 > no 9, yes 7
      7   work: log(m) > next 8
      8   exit: m
      9 else: default > next 10
      10   exit: 3
      "
    `);
  });

  test('with a goto', async () => {
    const code =
      'int f(int n) {\nagain:\n n--;\n if (n > 9) goto again;\n do { n++; } while (n < 3);\n return n;\n}';
    expect(await listed('c', code)).toMatchInlineSnapshot(`
      "
      0 start: f(n) > next 1
      1 group: again: > next 2
      2 work: n-- > next 3
      3 decision: if n > 9 > no 5, yes 4
      4   jump: goto again > jump 1
      5 loop: do > next 6
      6   work: n++ > next 7
      7 decision: while n < 3 > no 8, yes 5
      8 exit: return n
      "
    `);
  });

  test.each([
    [
      'python',
      'def f(xs):\n    for x in xs:\n        if x > 1:\n            return x\n    return 0',
      'for x in xs',
    ],
    [
      'typescript',
      'function f(xs: number[]) { for (const x of xs) { if (x > 1) return x; } return 0; }',
      'for const x of xs',
    ],
    [
      'go',
      'package p\nfunc f(xs []int) int { for _, x := range xs { if x > 1 { return x } }; return 0 }',
      'for _, x := range xs',
    ],
    ['rust', 'fn f(xs: Vec<u8>) -> u8 { for x in xs { if x > 1 { return x; } } return 0; }', 'for x in xs'],
    [
      'java',
      'class A { int f(int[] xs) { for (int x : xs) { if (x > 1) return x; } return 0; } }',
      'for int x : xs',
    ],
    [
      'csharp',
      'class A { int f(int[] xs) { foreach (var x in xs) { if (x > 1) return x; } return 0; } }',
      'foreach var x in xs',
    ],
    ['cpp', 'int f(V xs) { for (int x : xs) { if (x > 1) return x; } return 0; }', 'for int x : xs'],
    [
      'kotlin',
      'fun f(xs: List<Int>): Int {\n for (x in xs) { if (x > 1) return x }\n return 0\n}',
      'for x in xs',
    ],
    [
      'swift',
      'func f(xs: [Int]) -> Int {\n for x in xs { if x > 1 { return x } }\n return 0\n}',
      'for x in xs',
    ],
    ['ruby', 'def f(xs)\n  for x in xs do\n    return x if x > 1\n  end\n  return 0\nend', 'for x in xs'],
    [
      'php',
      '<?php function f($xs) { foreach ($xs as $x) { if ($x > 1) return $x; } return 0; }',
      'foreach xs as x',
    ],
  ])('is the same in %s', async (language, code, head) => {
    expect(listingOf(await drawn(language, code)).map((line) => line.replaceAll('$', ''))).toEqual([
      '0 start: f(xs) > next 1',
      `1 loop: ${head} > done 4, next 2`,
      '2   decision: if x > 1 > no 1, yes 3',
      '3     exit: return x',
      '4 exit: return 0',
    ]);
  });

  test('reaches every box, leaves only by an exit, and has a box for every statement', async () => {
    const holds = fc.asyncProperty(programs(), async (code) => {
      const diagram = await drawn('javascript', code);
      const { boxes, links } = diagram;
      const reached = new Set([0]);
      for (const index of reached) for (const { from, to } of links) if (from === index) reached.add(to);
      expect(reached.size).toBe(boxes.length);
      for (const [index, { kind }] of boxes.entries()) {
        const ways = links.filter(({ from }) => from === index).map((link) => link.kind);
        if (kind === 'decision') expect(ways.sort()).toEqual(['no', 'yes']);
        else if (kind !== 'exit' && kind !== 'end') expect(ways).not.toEqual([]);
      }
      const unboxed = code
        .split('\n')
        .filter((line, index) => /^(a|b =|if|return)/.test(line) && !boxAtLine(diagram, index + 1));
      expect(unboxed).toEqual([]);
    });
    await fc.assert(holds, { seed: 17, numRuns: 50 });
  });
});

test('a box takes its mark from the verdict', async () => {
  const subject = await subjectFor('python', dedent(SEARCH));
  const { boxes } = diagramOf(subject, { tints: { essential: [[1, 4]], accidental: [[5, 5]] } });
  expect(boxes.slice(0, 5).map(({ mark }) => mark)).toEqual([
    undefined,
    'essential',
    'essential',
    'accidental',
    undefined,
  ]);
});

describe('folding', () => {
  test('a long function starts small, and opening its folds shows all of it', async () => {
    const rules = Array.from({ length: 60 }, (_, n) => `if (a == ${n}) {\nif (b) {\ngo(${n});\n}\n}`);
    const subject = await subjectFor('javascript', `function f(a, b) {\n${rules.join('\n')}\n}`);
    const opened: string[] = [];
    let { boxes } = diagramOf(subject, { tints });
    expect(boxes.length).toBeLessThanOrEqual(60);
    expect(boxes.at(-2)?.text[0]).toMatch(/^\d+ lines: \d+ decisions$/);
    while (boxes.some(({ fold }) => fold)) {
      opened.push(...boxes.flatMap(({ fold }) => fold ?? []));
      ({ boxes } = diagramOf(subject, { tints, opened }));
    }
    expect(boxes.filter(({ kind }) => kind === 'decision')).toHaveLength(120);
  });

  test.each([
    ['if (a) {', '}'],
    ['{', '}'],
    ['go(() => {', '; if (a) b(); })'],
  ])('hundreds of levels of %s stay within bounds', async (open, close) => {
    const { boxes } = await drawn(
      'javascript',
      `function f(a) {${open.repeat(400)}b();${close.repeat(400)}}`,
    );
    expect(boxes.length).toBeLessThan(200);
    expect(boxes.some(({ kind }) => kind === 'folded')).toBe(true);
  });
});

describe('the route of a run', () => {
  const taken = async (language: string, code: string, path: number[]) =>
    [...routeOf(await drawn(language, code), path).links]
      .map(({ from, to }) => `${from}>${to}`)
      .sort()
      .join(' ');

  test('leaves a loop by the way that it did', async () => {
    expect(await taken('python', SEARCH, [3, 4, 5, 7, 8, 9, 12])).toBe('0>1 1>2 2>3 3>5 5>6 6>7 7>10');
    expect(await taken('python', SEARCH, [3, 4, 11])).toBe('0>1 1>2 2>8 8>9');
    expect(await taken('python', SEARCH, [3, 4, 5, 6, 7, 8, 11])).toBe(
      '0>1 1>2 2>3 2>8 3>4 3>5 4>2 5>6 6>2 8>9',
    );
  });

  test('takes a guard on one line only if it stops there', async () => {
    const code = 'function f(a) {\n if (!a) return 0;\n if (a > 9) return 9;\n return a;\n}';
    expect(await taken('javascript', code, [2, 3])).toBe('0>1 1>3 3>4');
    expect(await taken('javascript', code, [2, 3, 4])).toBe('0>1 1>3 3>5');
  });

  test('passes the cases before the one that ran', async () => {
    const code = 'function f(a) {\n switch (a) {\n case 1:\n one();\n break;\n case 2:\n two();\n }\n}';
    expect(await taken('javascript', code, [2, 7])).toBe('0>1 1>2 2>4 4>5 5>6');
  });
});
