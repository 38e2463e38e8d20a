import { expect, test } from 'vitest';
import { dedent, rewriteWith } from '../../../../grammars/testing';
import { testsOf } from '../../../../grammars/testing-flow';
import { guardClause } from './guard-clause';

const { rewrites } = testsOf(guardClause);

rewrites(
  'javascript',
  'a pyramid that sets its result returns from each level',
  `
    function label(order) {
      let text;
  -   if (order) {
  -     if (order.paid) {
  -       const day = dayOf(order);
  -       const place = placeOf(order);
  -       track(day, place);
  -       notify(order);
  -       text = day + place;
  -     } else {
  -       text = 'Unpaid';
  -     }
  -   } else {
  -     text =
  -       'Missing';
  -   }
  +   if (!order) {
  +     return 'Missing';
  +   }
  +   if (!order.paid) {
  +     return 'Unpaid';
  +   }
  +   const day = dayOf(order);
  +   const place = placeOf(order);
  +   track(day, place);
  +   notify(order);
  +   text = day + place;
      return text;
    }`,
);

/** The statements of the guard that the short arm becomes. */
async function guardIn(language: string, [head, short, foot = '']: string[]) {
  const end = language === 'go' ? '' : ';';
  const work = ['a', 'b', 'c', 'd', 'e', 'f'].map((step) => `    ${step}()${end}\n`).join('');
  const text = `${head}\n  if (skip) {\n    ${short}\n  } else {\n${work}  }\n  return r${end}\n}${foot}\n`;
  const { after } = await rewriteWith(guardClause, language, text);
  return after && /\(skip\) \{([^]*?)\n {2}\}/.exec(after)![1]!.trim().replace(/\s+/g, ' ');
}

test.each([
  ['java', ['class A { double subject() {\n  double r = 0;', 'r = 5;', '}'], 'return 5;'],
  ['java', ['class A { Object subject() {\n  double r = 0;', 'r = 5;', '}'], 'r = 5; return r;'],
  ['go', ['package a\nfunc subject() any {\n  r := 0.5', 'r = 5'], 'r = 5 return r'],
  ['go', ['package a\nfunc subject() int {\n  var r int\n  defer show(&r)', 'r = 5'], 'r = 5 return r'],
  ['typescript', ['function subject(): A {\n  let r;', 'r = { a, extra };'], 'r = { a, extra }; return r;'],
  ['javascript', ['function subject() {\n  let r;\n  later(() => r);', 'r = 5;'], 'r = 5; return r;'],
  ['javascript', ['let r;\nfunction subject() {', 'r = 5;'], 'r = 5; return r;'],
  ['javascript', ['function subject() {\n  let r;', 'r = () => 5;'], 'r = () => 5; return r;'],
  ['javascript', ['function subject() {\n  let r = 1;', 'r += 5;'], 'r += 5; return r;'],
  ['javascript', ['function subject() {\n  let r, s;', 's = 5;'], undefined],
  ['cpp', ['std::string subject() {\n  std::string r;', "r = 'x';"], "r = 'x'; return r;"],
])('%s: %j', async (language, parts, guard) => {
  expect(await guardIn(language, parts)).toBe(guard);
});

test('a result that a `finally` may read is still assigned', async () => {
  const text = dedent(`
    def subject(skip):
        try:
            if skip:
                r = 5
            else:
                a()
                b()
                c()
                d()
                r = e()
            return r
        finally:
            last = r`);
  const { after } = await rewriteWith(guardClause, 'python', text);
  expect(after).toContain('            r = 5\n            return r\n        a()');
});

rewrites(
  'rust',
  'a result that is the tail of its function',
  `
    fn fee(open: bool) -> u64 {
        let mut fee = 0;
  -     if open {
  -         a();
  -         b();
  -         c();
  -         d();
  -         fee += e();
  -     } else {
  -         fee = 2
  -     }
  +     if !open {
  +         fee = 2;
  +         return fee;
  +     }
  +     a();
  +     b();
  +     c();
  +     d();
  +     fee += e();
        fee
    }`,
);
