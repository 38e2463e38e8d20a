import { testsOf } from '../../../../grammars/testing-flow';
import { collapseIfs } from './collapse-ifs';

const { rewrites, declines } = testsOf(collapseIfs);

rewrites(
  'python',
  'three levels, with the parentheses that they need',
  `
    def f(a, b):
  -     if n := a.get(1):
  -         # Either will do.
  -         if a or b:
  -             if not b:
  -                 keep(n)
  +     # Either will do.
  +     if (n := a.get(1)) and (a or b) and not b:
  +         keep(n)
`,
);

rewrites(
  'javascript',
  'a long condition is wrapped',
  `
    function f(order) {
  -   if (order.customer.preferences.wantsPaperInvoices === true) {
  -     if (order.customer.address.country !== order.seller.address.country) {
  -       post(order);
  -     }
  -   }
  +   if (
  +     order.customer.preferences.wantsPaperInvoices === true &&
  +     order.customer.address.country !== order.seller.address.country
  +   ) {
  +     post(order);
  +   }
    }
`,
);

rewrites(
  'java',
  'checks in a row that leave alike',
  `
    class A {
        boolean f(String s) {
  -         if (s == null) return false;
  -         if (s.isEmpty()) return false;
  +         if (s == null || s.isEmpty()) return false;
            return g(s);
        }
    }
`,
);

rewrites(
  'go',
  'an else that holds only an if',
  `
    func f(a bool) {
      if a {
        b()
  -   } else {
  -     if n := g(); n > 0 {
  -       c(n)
  -     } else {
  -       d()
  -     }
  +   } else if n := g(); n > 0 {
  +     c(n)
  +   } else {
  +     d()
      }
    }
`,
);

rewrites(
  'rust',
  'the last arm of a chain',
  `
    fn f(a: bool, b: bool, c: bool) {
        if a {
            x();
  -     } else if b {
  -         if c {
  -             y();
  -         }
  +     } else if b && c {
  +         y();
        }
    }
`,
);

declines('java', 'under an else', '', 'class A {\nvoid f() {\nif (a) {\nif (b) x();\n} else y();\n}\n}');
declines('java', 'with a dangling else', '', 'class A {\nvoid f() {\nif (a)\nif (b) x();\nelse y();\n}\n}');
declines('javascript', 'with an effect between', '', 'function f() {\nif (a) {\nx();\nif (b) y();\n}\n}');
declines(
  'javascript',
  'when the first check does not leave',
  '',
  'function f() {\nif (a) n++;\nif (b) n++;\n}',
);
declines(
  'javascript',
  'for commented steps',
  'comments of their own',
  'function f() {\nif (a) return;\n// Then the key.\nif (b) return;\n}',
);
declines(
  'javascript',
  'into a long condition',
  'too long',
  'function f() {\nif (a && b && c) {\nif (d && e) x();\n}\n}',
);
declines(
  'javascript',
  'when the arms mirror each other',
  'mirror',
  'function f() {\nif (a) {\nif (b) x();\nelse y();\n} else {\nif (b) z();\nelse w();\n}\n}',
);
declines(
  'typescript',
  'when each body has its own narrowing',
  'narrower type',
  "function f(v: V) {\nif (typeof v === 'string') return g(v);\nif (v instanceof Date) return g(v);\n}",
);
declines('go', 'past an inner initialiser', '', 'func f() {\nif a {\nif n := g(); n > 0 {\nx()\n}\n}\n}');
declines(
  'rust',
  'into a let chain',
  'matches a pattern',
  'fn f() {\nif let Some(n) = a {\nif n > 0 {\nx();\n}\n}\n}',
);
declines(
  'python',
  'for bodies that differ only in indentation',
  '',
  'def f():\n    if a:\n        for n in c:\n            x()\n            y()\n        return\n    if b:\n        for n in c:\n            x()\n        y()\n        return',
);

rewrites(
  'python',
  'two leaves with one outcome',
  `
    def f(a, b):
  -     if a:
  -         if b:
  -             free()
  -         else:
  -             pay()
  +     if a and b:
  +         free()
        else:
            pay()
`,
);

rewrites(
  'python',
  'an inner arm that does what the else does',
  `
    def f(best, key, n):
  -     if key in best:
  -         if n < best[key]:
  -             best[key] = n
  -     else:
  +     if key not in best or n < best[key]:
            best[key] = n
`,
);
