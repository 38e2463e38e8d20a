import { testsOf } from '../../../../grammars/testing-flow';
import { guardClause } from './guard-clause';

const { declines } = testsOf(guardClause);

const STEPS = 'a();\nb();\nc();\nd();';

const inBlock = (head: string, tail: string, steps = STEPS) => `${head} {\n${steps}\n}\n${tail}\n`;

declines('javascript', 'with work after the if', '', inBlock('function f(x) {\nif (x)', 'log(x);\n}'));
declines(
  'javascript',
  'in a case that falls through',
  '',
  inBlock('function f(x) {\nswitch (x) {\ncase 1:\nif (y)', 'case 2:\ne();\n}\n}'),
);
declines(
  'javascript',
  'in a finally',
  '',
  inBlock('function f(x) {\ntry {\ne();\n} finally {\nif (x)', '}\n}'),
);
declines('javascript', 'in a static block', '', inBlock('class A {\nstatic {\nif (x)', '}\n}'));
declines('javascript', 'for an error handler', '', inBlock('function f(err) {\nif (err)', '}'));
declines(
  'javascript',
  'when both arms work',
  'both sides of `x`',
  inBlock('function f(x) {\nif (x)', `else {\n${STEPS}\n}\n}`, `${STEPS}\ne();`),
);
declines(
  'javascript',
  'for one of a row of steps',
  'row of like steps',
  inBlock(`function f(x) {\nif (y) {\n${STEPS}\n}\nif (x)`, '}'),
);
declines(
  'javascript',
  'over a name that the condition reads',
  '`n` would clash',
  inBlock('function f() {\nif (n)', '}', `const n = 1;\n${STEPS}`),
);
declines(
  'javascript',
  'over a parameter',
  '`n` would clash',
  inBlock('function f(x, n) {\nif (x)', '}', `let n;\n${STEPS}`),
);
declines(
  'javascript',
  'over a name in the return',
  '`n` would clash',
  inBlock('function f(x) {\nif (x)', 'return n;\n}', `let n;\n${STEPS}`),
);
declines(
  'typescript',
  'when a copy would lose its narrowing',
  'narrower type',
  inBlock('function f(x: string[]) {\nif (x)', 'return x.length;\n}'),
);
declines('java', 'in an initialiser', '', inBlock('class A {\nstatic {\nif (x)', '}\n}'));
declines('java', 'in a compact constructor', '', inBlock('record A(int x) {\nA {\nif (x > 0)', '}\n}'));
declines(
  'java',
  'before a loop on a constant',
  'unreachable',
  inBlock(
    'class A {\nint f(boolean x) {\nfinal boolean on = true;\nif (x)',
    'return 0;\n}\n}',
    `while (on) {\n${STEPS}\n}`,
  ),
);
declines(
  'go',
  'when `:=` would reuse a variable',
  '`n` would clash',
  inBlock('func f(x bool) {\nn := 1\nif x', '}', `n := "s"\n${STEPS}`),
);
declines(
  'go',
  'when `err` may have another type',
  '`err` would clash',
  inBlock('func f() {\nx, err := s.a()\nif x', '}', `y, err := s.b()\n${STEPS}`),
);
declines(
  'go',
  'when the exit would see the initialiser',
  '`err` would mean',
  inBlock('func f(err error) error {\nif err := g(); err == nil', 'return err\n}'),
);
declines(
  'go',
  'over the variable of a type switch',
  '`v` would clash',
  inBlock('func f(x any) {\nswitch v := x.(type) {\ncase int:\nif v > 0', '}\n}', `v := 1\n${STEPS}`),
);
declines(
  'go',
  'before `fallthrough`',
  '',
  inBlock('func f(n int) {\nswitch n {\ncase 1:\nif on', 'fallthrough\ndefault:\n}\n}'),
);
declines(
  'go',
  'over a named result',
  '`n` would clash',
  inBlock('func f(x bool) (n int) {\nif x', 'return\n}', `n := 1\n${STEPS}`),
);
declines(
  'go',
  'after `for true`',
  'miss a `return`',
  inBlock('func f(x bool) int {\nif x', 'return 0\n}', `for true {\n${STEPS}\n}`),
);
declines(
  'rust',
  'when a value would outlive the block',
  '`out` could be dropped',
  inBlock(
    'fn f(x: bool) -> Vec<u8> {\nlet mut v = make();\nif x',
    'v\n}',
    `let out = Writer::new(&mut v);\n${STEPS}`,
  ),
);
declines(
  'rust',
  'when a lock would go sooner',
  'dropped sooner',
  inBlock('fn f(m: M) {\nif let Some(x) = m.lock().unwrap().pop()', '}'),
);
declines(
  'rust',
  'on what may be a `&bool`',
  'no opposite',
  inBlock('fn f(v: &[bool]) {\nfor on in v {\nif !on', '}\n}'),
);
declines('rust', 'under an attribute', 'attribute', inBlock('fn f(x: bool) {\n#[cfg(test)]\nif x', '}'));
declines('rust', 'inside a labelled block', '', inBlock("fn f(x: bool) {\nloop {\n'a: {\nif x", '}\n}\n}'));

const indented = (depth: number) => STEPS.replace(/^/gm, '    '.repeat(depth));

declines(
  'python',
  'before the else of a try',
  '',
  `def f(x):\n    try:\n        if x:\n${indented(3)}\n    except E:\n        pass\n    else:\n        e()`,
);
declines(
  'python',
  'in the else of an inner loop',
  '',
  `def f(x):\n    for a in x:\n        for b in a:\n            g()\n        else:\n            if a:\n${indented(4)}\n        e()`,
);
declines(
  'python',
  'in `except*`',
  '',
  `def f(x):\n    try:\n        g()\n    except* E:\n        if x:\n${indented(3)}`,
);
declines(
  'python',
  'past a `global`',
  'global',
  `def f(x):\n    if x:\n        global n\n${indented(2)}\n    else:\n        return n`,
);
declines(
  'python',
  'away from a directive',
  'stay on its line',
  `def f(x):\n    if x:  # pragma: no cover\n${indented(2)}`,
);
