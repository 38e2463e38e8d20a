import { testsOf } from '../../../../grammars/testing-flow';
import { removeElse } from './remove-else';

const { rewrites, declines } = testsOf(removeElse);

rewrites(
  'python',
  'a chain comes apart, and a string keeps its lines',
  `
    def f(x):
        if x is None:
            raise ValueError("é 🌍")
  -     elif x == 0:
  +     if x == 0:
            return ""
  -     # The usual case.
  -     else:
  -         a = """one
  +     # The usual case.
  +     a = """one
            two"""
  -         b = a * x
  -         return b
  +     b = a * x
  +     return b
`,
);

rewrites(
  'java',
  'braces on lines of their own, in a loop',
  `
    class A {
        void f(int[] all) {
            for (int n : all)
            {
                if (n < 0)
                {
                    continue;
                }
  -             else // Keep it.
  -             {
  -                 int twice = n * 2;
  -                 keep(twice);
  -             }
  +             // Keep it.
  +             int twice = n * 2;
  +             keep(twice);
                count++;
            }
        }
    }
`,
);

rewrites(
  'go',
  'the initialiser comes out',
  `
    func f(text string) int {
  -   if n, err := parse(text); err != nil {
  +   n, err := parse(text)
  +   if err != nil {
        return 0
  -   } else {
  -     keep(n)
      }
  +   keep(n)
      return 1
    }
`,
);

rewrites(
  'rust',
  'a tail that more code follows gets a semicolon',
  `
    fn f(x: bool) {
        if x {
            return;
  -     } else {
  -         a();
  -         b();
  -         c()
  -     }
  +     }
  +     a();
  +     b();
  +     c();
        d();
    }
`,
);

rewrites(
  'typescript',
  'an arm that exits through a switch',
  `
    function f(x: number) {
      if (x) {
        switch (x) {
          case 1:
          default:
            return 1;
        }
  -   } else {
  -     a();
  -   }
  +   }
  +   a();
    }
`,
);

const STEPS = 'a();\nb();\nc();';
const sample = (head: string, exit: string, steps: string, tail: string) =>
  `${head} {\n${exit}\n} else {\n${steps}\n${STEPS}\n}\n${tail}\n`;

declines(
  'javascript',
  'for parallel cases',
  'parallel',
  'function f(x) {\nif (x) {\nreturn 1;\n} else {\nreturn 2;\n}\n}',
);
declines(
  'javascript',
  'when a `break` only leaves a switch',
  '',
  sample('function f(x) {\nif (x)', 'switch (x) {\ndefault:\nbreak;\n}', '', '}'),
);
declines(
  'javascript',
  'when a handler carries on',
  '',
  sample('function f(x) {\nif (x)', 'try {\nreturn g();\n} catch {}', '', '}'),
);
declines(
  'javascript',
  'with a function that would be hoisted',
  'declaration on line 5',
  sample('function f(x) {\nif (x)', 'return g();', 'function g() {}', '}'),
);
declines(
  'javascript',
  'when lines would run together',
  'run on',
  `function f(x) {\nif (x) return x\nelse {\n[x] = g()\n${STEPS}\n}\n}`,
);
declines(
  'javascript',
  'when `using` would last longer',
  'using',
  sample('function f(x) {\nif (x)', 'return;', 'using file = open();', 'e();\n}'),
);
declines(
  'javascript',
  'with a declaration in a case',
  'every later case',
  sample('function f(x) {\nswitch (x) {\ncase 1:\nif (x)', 'break;', 'const n = 1;', '}\n}'),
);
declines(
  'java',
  'when a later local has the name',
  '`n` would clash',
  sample('class A {\nvoid f(boolean x) {\nif (x)', 'return;', 'int n = 1;', 'for (int n : all) e(n);\n}\n}'),
);
declines(
  'go',
  'when the initialiser would hide a later name',
  '`n` would clash',
  sample('func f() {\nif n := g(); n > 0', 'return', 'e(n)', 'e(n)\n}'),
);
declines(
  'go',
  'when a package would be hidden',
  'hide the type or package',
  sample('func f(x bool) {\nif x', 'return', 'url := g()', 'var u url.URL\n}'),
);
declines(
  'go',
  'under a goto',
  'goto',
  sample('func f(x bool) {\nif x', 'goto end', 'n := g()', 'end:\ne()\n}'),
);
declines(
  'python',
  'when `with` may swallow the exit',
  '',
  'def f(x):\n    if x:\n        with quiet():\n            return g()\n    else:\n        a()\n        b()\n        c()',
);
declines('rust', 'after `?`', '', sample('fn f(x: bool) -> R {\nif x', 'g()?;', '', 'Ok(())\n}'));
declines(
  'rust',
  'when a guard would be held longer',
  '`held` could be dropped',
  sample('fn f(x: bool) {\nif x', 'return;', 'let held = m.lock();', 'e();\n}'),
);
declines(
  'rust',
  'when the else runs under a lock',
  'dropped sooner',
  sample('fn f() {\nif let Some(n) = m.lock().unwrap().pop()', 'return;', '', '}'),
);
declines(
  'rust',
  'when the tail borrows a local',
  '`cell.borrow()`',
  `fn f(x: bool) -> u8 {\nlet cell = make();\nif x {\nreturn 0;\n} else {\n${STEPS}\n*cell.borrow()\n}\n}`,
);

rewrites(
  'java',
  'what a later arm binds needs an if of its own',
  `
    void subject(List<Object> items) {
      for (Object item : items) {
        if (item == null) {
          continue;
  -     } else if (!(item instanceof String text)) {
  +     }
  +     if (!(item instanceof String text)) {
          break;
  -     } else {
  -       trim(text);
  -       show(text);
  -       save(text);
        }
  +     trim(text);
  +     show(text);
  +     save(text);
      }
    }
  `,
);
