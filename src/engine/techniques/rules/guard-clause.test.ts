import { expect, test } from 'vitest';
import { dedent, rewriteWith } from '../../../../grammars/testing';
import { testsOf } from '../../../../grammars/testing-flow';
import { guardClause } from './guard-clause';

const { rewrites } = testsOf(guardClause);

rewrites(
  'javascript',
  'a pyramid with an error in each else',
  `
    function pay(user) {
  -   if (user) {
  -     if (user.card) { // on file
  -       if (user.total <= limit) {
  -         return charge(user);
  -       } else {
  -         throw new Error('limit');
  -       }
  -     } else {
  -       // Guests have none.
  -       throw new Error('card');
  -     }
  -   } else {
  -     throw new Error('user');
  -   }
  +   if (!user) {
  +     throw new Error('user');
  +   }
  +   if (!user.card) {
  +     // Guests have none.
  +     throw new Error('card');
  +   }
  +   // on file
  +   if (!(user.total <= limit)) {
  +     throw new Error('limit');
  +   }
  +   return charge(user);
    }
`,
);

rewrites(
  'javascript',
  'the style of the file, and a template left alone',
  `
    function show(items) {
      if (!items) return

      for (const item of items) {
  -     if (item.shown) {
  -       open(item)
  -       print(\`a
  +     if (!item.shown) continue
  +
  +     open(item)
  +     print(\`a
            b\`)
  -       close(item)
  -     }
  +     close(item)
      }
    }
`,
);

rewrites(
  'javascript',
  'a short arm before a long else',
  `
    load((error, data) => {
      if (error) {
        done(error);
  -   } else {
  -     const rows = parse(data);
  -     for (const row of rows) {
  -       keep(row);
  -     }
  -     done(null, rows);
  -   }
  +     return;
  +   }
  +   const rows = parse(data);
  +   for (const row of rows) {
  +     keep(row);
  +   }
  +   done(null, rows);
    });
`,
);

rewrites(
  'javascript',
  'a nested chain stays one, and an arm gets braces',
  `
    function f(all) {
      for (const n of all) {
  -     if (n.a) a(n);
  -     else if (n.b) continue;
  -     else {
  -       for (const m of n) {
  -         b(m);
  -         c(m);
  -       }
  -       d(n);
  -     }
  +     if (n.a) {
  +       a(n);
  +       continue;
  +     } else if (n.b) continue;
  +     for (const m of n) {
  +       b(m);
  +       c(m);
  +     }
  +     d(n);
      }
    }
`,
);

rewrites(
  'typescript',
  'a function that gives a value on some paths',
  `
    function find(text: string): number | undefined {
  -   if (text.length > 0) {
  -     a();
  -     b();
  -     c();
  -     return 1;
  -   }
  +   if (text.length === 0) {
  +     return undefined;
  +   }
  +   a();
  +   b();
  +   c();
  +   return 1;
    }
`,
);

rewrites(
  'python',
  'the last arm of a chain, with the comments under it',
  `
    class Till:
        rate = 1

        def ring(self, item):
            if item is None:
                return 0
  -         elif item.code not in self.seen:
  -             a()
  -             b()
  -             c()
  -             return 1
  -             # Done.
  +         if item.code in self.seen:
  +             return None
  +         a()
  +         b()
  +         c()
  +         return 1
  +         # Done.
`,
);

rewrites(
  'python',
  '`pass` gives way to the exit',
  `
    def run(jobs):
        for job in jobs:
            if job.done:
  -             pass
  -         else:
  -             a()
  -             b()
  -             c()
  -             d()
  -             e()
  +             continue
  +         a()
  +         b()
  +         c()
  +         d()
  +         e()
`,
);

rewrites(
  'go',
  'initialisers come out only where the main path needs them',
  `
    import "strconv"

    func sum(a, b string) (int, error) {
  -   if x, err := strconv.Atoi(a); err == nil {
  -     if y, err := strconv.Atoi(b); err == nil {
  -       if err := check(x, y); err == nil {
  -         return x + y, nil
  -       } else {
  -         return 0, err
  -       }
  -     } else {
  -       return 0, err
  -     }
  -   } else {
  -     return 0, err
  -   }
  +   x, err := strconv.Atoi(a)
  +   if err != nil {
  +     return 0, err
  +   }
  +   y, err := strconv.Atoi(b)
  +   if err != nil {
  +     return 0, err
  +   }
  +   if err := check(x, y); err != nil {
  +     return 0, err
  +   }
  +   return x + y, nil
    }
`,
);

rewrites(
  'java',
  'the exit moves up when the block never ends',
  `
    class A {
      int steps(int n) {
  -     if (n > 0) {
  -       while (true) {
  -         if (--n == 0) return 1;
  -         step();
  -       }
  -     }
  -     return -1;
  +     if (n <= 0) return -1;
  +     while (true) {
  +       if (--n == 0) return 1;
  +       step();
  +     }
      }
    }
`,
);

rewrites(
  'rust',
  'tail values, and a pattern as let-else',
  `
    fn area(text: &str, on: bool) -> Option<usize> {
  -     if on {
  -         if let Some(rest) = text.strip_prefix('#') {
  -             let a = rest.len();
  -             let b = a + 1;
  -             Some(a * b)
  -         } else {
  -             None
  -         }
  -     } else {
  -         Some(0)
  -     }
  +     if !on {
  +         return Some(0);
  +     }
  +     let Some(rest) = text.strip_prefix('#') else {
  +         return None;
  +     };
  +     let a = rest.len();
  +     let b = a + 1;
  +     Some(a * b)
    }
`,
);

rewrites(
  'rust',
  'a final return becomes the tail',
  `
    fn twice(n: u32) -> u32 {
  -     if n > 0 {
  -         a();
  -         b();
  -         let m = n * 2;
  -         return m;
  -     }
  -     1
  +     if n == 0 {
  +         return 1;
  +     }
  +     a();
  +     b();
  +     let m = n * 2;
  +     m
    }
`,
);

const STEPS = 'a();\nb();\nc();\nd();';

const HOLDERS: Record<string, (condition: string) => string> = {
  javascript: (test) => `function f(x, y) {\n  if (${test}) {\n${STEPS}\n  }\n}\n`,
  python: (test) => `def f(x, y, n: int):\n    if ${test}:\n${STEPS.replace(/^/gm, '        ')}\n`,
  go: (test) => `const top = 9\nfunc f(x float64, n int, s []int) {\n\tif ${test} {\n${STEPS}\n\t}\n}\n`,
  java: (test) => `class A {\nvoid f(double x, int n, String s) {\n  if (${test}) {\n${STEPS}\n  }\n}\n}\n`,
  rust: (test) => `fn f(x: f64, n: i32, on: bool, s: &str) {\n  if ${test} {\n${STEPS}\n  }\n}\n`,
};

test.each([
  ['javascript', 'x < y', '(!(x < y))'],
  ['javascript', 'x.length > 0', '(!x.length)'],
  ['javascript', 'x.indexOf(y) >= 0', '(x.indexOf(y) < 0)'],
  ['javascript', 'x && y !== 1', '(!x || y === 1)'],
  ['javascript', 'x < 1 && y < 1', '(!(x < 1 && y < 1))'],
  ['javascript', '!(x || y) && z', '((x || y) || !z)'],
  ['javascript', 'x ?? y', '(!(x ?? y))'],
  ['javascript', 'x = y()', '(!(x = y()))'],
  ['javascript', 'x instanceof y', '(!(x instanceof y))'],
  ['python', 'x < y', 'not x < y'],
  ['python', '0 <= x < y', 'not 0 <= x < y'],
  ['python', 'len(x) > 2', 'len(x) <= 2'],
  ['python', 'len(x) > n', 'not len(x) > n'],
  ['python', 'x is not None or not y', 'x is None and y'],
  ['python', 'z := y()', 'not (z := y())'],
  ['python', 'x if y else n', 'not (x if y else n)'],
  ['python', '(x)and(y)', 'not (x)or not (y)'],
  ['go', 'x > 0', '!(x > 0)'],
  ['go', 'x > top', '!(x > top)'],
  ['go', 'n < limit', 'n >= limit'],
  ['go', 'len(s) > 0', 'len(s) == 0'],
  ['go', '!(p == Point{})', '(p == Point{})'],
  ['java', 'n < x', '(!(n < x))'],
  ['java', 'n < s.length()', '(n >= s.length())'],
  ['java', 'v.length() > 0', '(!(v.length() > 0))'],
  ['rust', 'x > 0.0', '!(x > 0.0)'],
  ['rust', '!on', 'on'],
  ['rust', 's.find(1).is_some()', 's.find(1).is_none()'],
  ['rust', 'x as i32 >= n', '!(x as i32 >= n)'],
])('%s: the opposite of `%s` is `%s`', async (language, condition, opposite) => {
  const { after } = await rewriteWith(guardClause, language, HOLDERS[language]!(condition));
  expect(/\bif (.*?)(?: \{|:)\n/.exec(after ?? '')?.[1]).toBe(opposite);
});

test('the summary names the first condition and the lines of the others', async () => {
  const text = dedent(`
    def f(a):
        if a.open:
            note(a)
            if a.paid:
                b()
                c()
                d()
                e()
  `);
  const { sketch } = await rewriteWith(guardClause, 'python', text);
  expect([sketch?.summary, sketch?.sites]).toEqual([
    'Leave early unless `a.open` (line 2) holds, so that the 6 lines of the main path move out a level. The same goes for line 4.',
    [
      [2, 8],
      [4, 8],
    ],
  ]);
});

rewrites(
  'python',
  'the last level of a pyramid, however short',
  `
    def report(rows, out):
        for row in rows:
            if row is None:
                continue
  -         if row.ready:
  -             try:
  -                 out.append(show(row))
  -             except ValueError:
  -                 out.append("bad")
  -         else:
  -             out.append("late")
  +         if not row.ready:
  +             out.append("late")
  +             continue
  +         try:
  +             out.append(show(row))
  +         except ValueError:
  +             out.append("bad")`,
);

test('an else with a small test of its own is a guard only beside a far longer arm', async () => {
  const after = async (steps: number) => {
    const work = Array.from({ length: steps }, (_, step) => `        step${step}(job)\n`).join('');
    const text = `def run(job, loud):\n    if job.due:\n${work}    else:\n        if loud:\n            say(job)\n`;
    return (await rewriteWith(guardClause, 'python', text)).after?.split('\n').slice(1, 6);
  };
  expect(await after(16)).toEqual([
    '    if not job.due:',
    '        if loud:',
    '            say(job)',
    '        return',
    '    step0(job)',
  ]);
  expect(await after(8)).toBeUndefined();
});
