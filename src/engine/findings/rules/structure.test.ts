import { describeFindings, repeated } from '../../../../grammars/testing-design';

const shapeSwitch = (name: string): string =>
  `function ${name}(s) { switch (s.kind) { case 'circle': return 1; case 'square': return 2; case 'line': return 3; } }\n`;
const shapeMatch = (name: string): string =>
  `fn ${name}(s: Shape) -> u8 { match s { Shape::Circle(_) => 1, Shape::Square(_) => 2, Shape::Line(_) => 3 } }\n`;

describeFindings({
  'hard-wired-dependency': [
    [
      'a field',
      'java',
      'class Rates { private final HttpClient http = HttpClient.newHttpClient(); }',
      '`Rates` builds its own client with `HttpClient.newHttpClient()`, so no test can give it another.',
    ],
    [
      'a factory',
      'rust',
      'impl Shop { fn new() -> Self { Self { http: reqwest::Client::new() } } }',
      '`Shop` builds its own client with `reqwest::Client::new()`, so no test can give it another.',
    ],
    ['a default', 'typescript', 'class Shop { constructor(db?: Pool) { this.db = db ?? new Pool(); } }'],
    [
      'the wrapper itself',
      'python',
      'class ShopDatabase:\n  def __init__(self):\n    self.db = sqlite3.connect("a")',
    ],
  ],
  'god-class': [
    ['a visitor', 'python', `class A:\n${repeated(50, (n) => `  def visit_x${n}(self): self.a += 1`)}`],
    [
      'fifty methods',
      'go',
      repeated(50, (n) => `func (a *App) Do${n}() { a.x${n % 9}++ }`),
      '`App` has 50 working methods and 9 fields, more than a reader can hold as one idea.',
    ],
    ['fifty overloads', 'java', `class A {\n${repeated(50, (n) => `void put(T${n} a) { n++; }`)}\n}`],
    [
      'groups that share a field',
      'python',
      `class A:\n${repeated(6, (n) => `  def do${n}(self): return self.a${n % 2} + self.b${n % 2} + self.c`)}`,
    ],
  ],
  'deep-inheritance': [
    [
      'four levels, across files',
      'python',
      '# file: a.py\nclass A:\n  def f(s): pass\nclass B(A):\n  def f(s): pass\n# file: b.py\nfrom a import B\nclass C(B):\n  def f(s): pass\nclass D(C):\n  def f(s): pass',
      '`D` is 4 classes deep: `D` → `C` → `B` → `A`. Its behaviour is spread over all of them.',
    ],
    [
      'three levels',
      'javascript',
      'class A { f() {} } class B extends A { f() {} } class C extends B { f() {} }',
    ],
    [
      'a bare classification',
      'javascript',
      'class A {} class B extends A {} class C extends B {} class D extends C { f() {} }',
    ],
    ['a circle', 'javascript', 'class A extends B { f() {} } class B extends A { f() {} }'],
  ],
  'closed-to-extension': [
    [
      'a syntax tree',
      'javascript',
      ['a', 'b', 'c'].map(shapeSwitch).join('').replaceAll('s.kind', 'node.type'),
    ],
    [
      'three switches',
      'javascript',
      ['area', 'draw', 'name'].map(shapeSwitch).join(''),
      '`area`, `draw` and `name` each choose among `circle`, `line` and `square` by testing `s.kind`. A new one means editing all 3.',
    ],
    ['one switch', 'javascript', shapeSwitch('area')],
    ['switches that the compiler checks', 'rust', ['area', 'draw', 'name'].map(shapeMatch).join('')],
  ],
  'refused-interface': [
    [
      'an override in a language that marks none',
      'python',
      'class Tape(Store):\n  def seek(self):\n    raise TypeError("not supported")',
      '`Tape` takes on `Store`, but `seek` fails as unsupported.',
    ],
    [
      'an unimplemented method',
      'rust',
      'impl Store for Tape { fn seek(&self) { unimplemented!() } }',
      '`Tape` takes on `Store`, but `seek` fails as unsupported.',
    ],
    ['an abstract method', 'python', 'class Store(ABC):\n  def seek(self):\n    raise NotImplementedError'],
    ['one empty hook', 'java', 'class A extends B { @Override void started() {} }'],
  ],
  'work-on-import': [
    [
      'init',
      'go',
      'func init() { data, err = os.ReadFile("a") }',
      '`init` uses files (`os.ReadFile`) as soon as anything imports this file.',
    ],
    [
      'an imported name',
      'javascript',
      "import { readFileSync as read } from 'node:fs';\nimport { readdirSync } from 'node:fs';\nconst all = readdirSync('.');\nexport function f() { return all; }",
      'The top level uses files (`readdirSync`) as soon as anything imports this file.',
    ],
    ['a guard', 'python', 'def f(): pass\nif __name__ == "__main__":\n  open("a")'],
    ['a script', 'python', 'print(open("a").read())'],
    ['an init that registers', 'go', 'func init() { register("a", f) }'],
  ],
  'import-cycle': [
    [
      'a library named like a neighbour',
      'python',
      '# file: p/__init__.py\n# file: p/a.py\nimport queue\nqueue.f()\n# file: p/queue.py\nfrom . import a\na.g()',
    ],
    [
      'three files',
      'python',
      '# file: p/a.py\nfrom . import b\nb.f()\n# file: p/b.py\nfrom p.c import g\ng()\n# file: p/c.py\nfrom .a import h\nh()',
      'Imports run in a circle: `p/a.py` → `p/b.py` → `p/c.py` → `p/a.py`.',
    ],
    [
      'types alone',
      'typescript',
      "// file: a.ts\nimport { B } from './b';\nexport function a(b: B) {}\n// file: b.ts\nimport { a } from './a';\nexport class B { f() { a(this); } }",
    ],
    ['a late import', 'python', '# file: a.py\nimport b\nb.f()\n# file: b.py\ndef f():\n  import a\n  a.g()'],
  ],
  'scattered-feature': [
    [
      'three layers',
      'typescript',
      '// file: routes/users.ts\n// file: services/user.service.ts\n// file: models/User.ts\n',
      '`user` is spread over `routes/`, `services/` and `models/`, so a change to one feature visits several folders.',
    ],
    [
      'sliced already',
      'typescript',
      '// file: users/routes.ts\n// file: users/service.ts\n// file: users/model.ts\n',
    ],
  ],
  'over-abstraction': [
    [
      'a function that throws what another makes',
      'javascript',
      'function fail(m) { throw make(m); } function make(m) { return new Error(m, 1); } fail(1);',
    ],
    [
      'a wrapper',
      'java',
      'class Flag { private final boolean on; Flag(boolean on) { this.on = on; } boolean get() { return on; } }',
      '`Flag` wraps `on` and has one method, `get`, which adds nothing to it.',
    ],
    [
      'an added argument',
      'go',
      'func a(x int) int { return b(x, 2) }\nfunc b(x, y int) int { return x * y }\nfunc c() { a(1) }',
    ],
    [
      'a public name',
      'go',
      'func A(x int) int { return b(x) }\nfunc b(x int) int { return x * x }\nfunc c() { A(1) }',
    ],
  ],
  'global-state': [
    [
      'a table filled while the file loads',
      'python',
      'KINDS = []\ndef _add(k):\n  KINDS.append(k)\ndef first():\n  return KINDS[0]\n_add(1)',
    ],
    [
      'a value set once',
      'go',
      'var dir string\nfunc a() { once.Do(func() { dir = find() }) }\nfunc b() string { return dir }',
    ],
    [
      'a global that only a function declares',
      'python',
      'def start(url):\n  global link\n  link = dial(url)\ndef ask():\n  return link.ask()',
      '`link` is a mutable global, changed by `start`, and read by `ask`. A test of any of them has to set that up first.',
    ],
    [
      'a cache with a reset',
      'javascript',
      'let memo; function get() { memo ??= make(); return memo; } function reset() { memo = null; }',
    ],
    [
      'a table built on first use',
      'javascript',
      'let table; function init() { table = [1]; } function at(i) { if (!table) init(); return table[i]; }',
    ],
    [
      'a static field',
      'java',
      'class A { static int count; void add() { count++; } int read() { return count; } }',
      '`count` is a mutable global, changed by `A.add`, and read by `A.read`. A test of any of them has to set that up first.',
    ],
    [
      'another file',
      'python',
      '# file: state.py\nmode = 1\ndef show():\n  return mode\n# file: cli.py\nimport state\ndef start():\n  state.mode = 2',
      '`mode` is a mutable global, changed by `start`, and read by `show`. A test of any of them has to set that up first.',
    ],
    [
      'a static',
      'rust',
      'static HITS: AtomicU32 = AtomicU32::new(0);\nfn hit() { HITS.fetch_add(1, O); }\nfn hits() -> u32 { HITS.load(O) }',
      '`HITS` is a mutable global, changed by `hit`, and read by `hits`. A test of any of them has to set that up first.',
    ],
    [
      'a table that is only read',
      'go',
      'var rates = map[string]int{}\nfunc init() { rates["a"] = 1 }\nfunc a() int { return rates["a"] }\nfunc b() int { return rates["b"] }',
    ],
    [
      'a local of that name',
      'python',
      'total = 0\ndef a():\n  total = 1\n  return total\ndef b():\n  return total',
    ],
    ['a logger', 'javascript', 'let logger; function a(l) { logger = l; } function b() { logger.info(1); }'],
  ],
});
