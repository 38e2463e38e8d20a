import { describe, expect, it } from 'vitest';
import { findingsIn } from '../../../../grammars/testing-design';

/** What it shows, its language, its code, and the sentence expected; none for a lookalike. */
type Case = [name: string, language: string, code: string, text?: string];

const repeated = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');
const shapeSwitch = (name: string): string =>
  `function ${name}(s) { switch (s.kind) { case 'circle': return 1; case 'square': return 2; case 'line': return 3; } }\n`;
const shapeMatch = (name: string): string =>
  `fn ${name}(s: Shape) -> u8 { match s { Shape::Circle(_) => 1, Shape::Square(_) => 2, Shape::Line(_) => 3 } }\n`;
const sections = (second: string): string =>
  `def nightly(users, files):\n    # Remind users\n${repeated(5, (n) => `    remind(users, ${n})`)}\n\n    # Purge files\n${repeated(5, (n) => `    purge(${second}, ${n})`)}`;
const pricing = (middle: string): string => `
  def invoice(path):
      rows = open(path).readlines()
      total = 0
      for row in rows:
          if len(row) > 2:
              total += ${middle}
          elif row and total:
              total -= 1
          else:
              total *= 2
      requests.post(URL, total)`;

const CASES: Record<string, Case[]> = {
  'two-jobs': [
    [
      'two verbs',
      'go',
      'func fetchAndStore(id int) {\n a := get(id)\n b := fix(a)\n put(b)\n}',
      '`fetchAndStore` names two jobs, to fetch and to store, and a caller cannot have one without the other.',
    ],
    [
      'unrelated sections',
      'python',
      sections('files'),
      'Comments cut `nightly` into 2 sections that share no variable: “Remind users” and “Purge files”.',
    ],
    ['two nouns', 'go', 'func loadTermsAndConditions(id int) {\n a := get(id)\n b := fix(a)\n put(b)\n}'],
    ['one step', 'go', 'func getOrCreate(id int) {\n a := get(id)\n b := fix(a)\n put(b)\n}'],
    ['sections on the same data', 'python', sections('users')],
  ],
  'misleading-name': [
    [
      'a getter that saves',
      'java',
      'class A { User getUser(int id) { User u = find(id); userRepo.save(u); return u; } }',
      '`getUser` sounds as if it only looks something up, but it calls `userRepo.save`.',
    ],
    [
      'a question that counts',
      'python',
      'class A:\n  def is_open(self):\n    self.visits += 1\n    return self.open',
      '`is_open` sounds as if it only answers a question, but it changes the field `visits`.',
    ],
    ['a lazy value', 'javascript', 'let db; function getDb() { if (!db) db = make(); return db; }'],
    ['a parser moving along', 'rust', 'impl P { fn parse_digit(&mut self) -> u8 { self.at += 1; 0 } }'],
    ['a changed local', 'javascript', 'function getNames(xs) { const all = []; all.push(xs); return all; }'],
  ],
  'no-rollback': [
    [
      'three services',
      'go',
      'func (s *S) Place(o O) {\n s.inventory.Reserve(o)\n s.payments.Charge(o)\n s.repo.Save(o)\n}',
      '`Place` changes 3 services in turn. If `s.repo.Save` fails, nothing undoes `s.inventory.Reserve` and `s.payments.Charge`.',
    ],
    ['one service', 'javascript', 'function f(o) { db.save(o.a); db.save(o.b); db.save(o.c); }'],
    [
      'undone on failure',
      'javascript',
      'function f(o) { inventory.reserve(o); payments.charge(o); try { repo.save(o); } catch (e) { payments.refund(o); } }',
    ],
    [
      'alternatives',
      'javascript',
      'function f(o) { if (o.a) api.send(o); else if (o.b) mailer.send(o); else repo.save(o); }',
    ],
  ],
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
  'callback-pyramid': [
    [
      'promises',
      'javascript',
      'function f() { a().then((x) => { b(x).then((y) => { c(y).then((z) => { use(x, z); }); }); }); }',
      '`f` nests 3 callbacks to do things in turn: `then` → `then` → `then`.',
    ],
    [
      'a flat chain',
      'javascript',
      'function f() { a().then((x) => b(x)).then((y) => c(y)).then((z) => use(z)); }',
    ],
    [
      'loops',
      'javascript',
      'function f(a) { a.forEach((b) => { b.forEach((c) => { c.forEach((d) => { use(d); }); }); }); }',
    ],
  ],
  'nameless-container': [
    [
      'a given tuple',
      'rust',
      'fn cost(row: (u32, u32)) -> u32 { row.0 * row.1 }',
      '`cost` reads `row.0` and `row.1` from a tuple that it is given, and only the order says what each part means.',
    ],
    ['unpacked at once', 'python', 'def m(p):\n  return p.a, p.b\ndef f(p):\n  a, b = m(p)\n  return a + b'],
    ['a list', 'go', 'func f(xs []int) int { return xs[0] + xs[1] }'],
  ],
  'escaped-types': [
    [
      'the body of typed overloads',
      'typescript',
      'function f(a: string): void;\nfunction f(a: any, b?: any, c?: any): any {}',
    ],
    [
      'frequent any',
      'typescript',
      'function f(a: any, b: any): any { return (a as any).x + b; }',
      '`f` falls back on `any` 4 times, so little of it is checked.',
    ],
    [
      'a map as a record',
      'java',
      'class A { void f(Map<String, Object> u) { g(u.get("id"), u.get("name"), u.get("age")); } }',
      '`u` is a `Map<String, Object>`, but is used as a record with the fields `id`, `name` and `age`.',
    ],
    ['one any', 'typescript', 'function f(a: any, ...b: any[]): Promise<any> { return a.any(b); }'],
    ['a map as a map', 'go', 'func f(m map[string]any, a, b, c string) { g(m[a], m[b], m[c]) }'],
  ],
  'magic-value': [
    ['a test with a name', 'go', 'func isAdult(years int) bool { return years >= 18 }'],
    [
      'a limit',
      'go',
      'func f(total int) bool { return total > 750 }',
      '`750` decides `total > 750`, and nothing says what it means.',
    ],
    [
      'a repeated string',
      'python',
      'def f(a):\n  if a.role == "admin": x()\n  if a.boss.role == "admin": y()\n  return a.role != "admin"',
      '`"admin"` is compared with `a.role` and `a.boss.role` in 3 places, and a typo in one would pass unnoticed.',
    ],
    ['a comment', 'go', 'func f(total int) bool {\n // Free shipping.\n return total > 750\n}'],
    ['known units', 'go', 'func f(minutes, count int) bool { return minutes > 59 || count > 255 }'],
  ],
  'useless-assignment': [
    ['a chained default', 'javascript', 'function f() { let a, b; a = b = null; a = g(); return [a, b]; }'],
    [
      'an unread error',
      'go',
      'func f() error {\n a, err := one()\n b, err := two(a)\n use(b)\n return err\n}',
      '`err` is set from `one()`, and set again on line 3 before anything reads it.',
    ],
    ['a default', 'java', 'class A { int f() { int n = 0; n = g(); return n; } }'],
    ['read on the way', 'python', 'def f(a):\n  x = g(a)\n  x = h(x)\n  return x'],
    ['overwritten on one path', 'python', 'def f(a):\n  x = g(a)\n  if a:\n    x = 2\n  return x'],
    [
      'seen by a closure',
      'javascript',
      'function f() { let x; const see = () => x; x = g(); see(); x = h(); return see; }',
    ],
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
  'blocking-call': [
    [
      'a file read',
      'rust',
      'use std::fs;\nasync fn f() { fs::read("a"); }',
      '`f` is async, but waits on `fs::read` without letting other tasks run.',
    ],
    ['the async form', 'rust', 'use tokio::fs;\nasync fn f() { fs::read("a").await; }'],
    ['plain code', 'javascript', "function f() { fs.readFileSync('a'); }"],
    ['handed to a thread', 'python', 'async def f():\n  await run(lambda: time.sleep(1))'],
  ],
  'swallowed-error': [
    [
      'pass',
      'python',
      'def f(a):\n  try:\n    send(a)\n  except Exception:\n    pass',
      '`f` catches `Exception` from `send(a)`, does nothing, and does not say why.',
    ],
    [
      'a blank',
      'go',
      'func f() []byte {\n b, _ := os.ReadFile("a")\n return b\n}',
      '`b, _ := os.ReadFile("a")` throws the error away, and does not say why.',
    ],
    [
      'a promise',
      'typescript',
      'function f() { send().catch(() => {}); }',
      '`send().catch(() => {})` throws the error away, and does not say why.',
    ],
    [
      'a comment',
      'java',
      'class A { void f() { try { send(); } catch (IOException e) { /* best effort */ } } }',
    ],
    ['an expected absence', 'python', 'def f(a):\n  try:\n    del a[1]\n  except KeyError:\n    pass'],
    ['a blank that is no error', 'go', 'func f(m M) int {\n n, _ := m.Load("a")\n return n\n}'],
  ],
  'import-cycle': [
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
  'tangled-effects': [
    [
      'a calculation between reading and sending',
      'python',
      pricing('len(row)'),
      '`invoice` uses files (`open`), yet lines 3–10 only calculate. On their own they could be tested without it.',
    ],
    ['I/O throughout', 'python', pricing('db.price(row)')],
  ],
};

describe.each(Object.entries(CASES))('%s', (id, cases) => {
  const named = cases.map(
    ([name, ...rest]) => [`${rest[2] ? 'finds' : 'passes over'} ${name}`, ...rest] as Case,
  );
  it.each(named)('%s', async (_, language, code, text = undefined) => {
    const found = (await findingsIn(language, code)).filter((finding) => finding.id === id);
    expect(found.map((finding) => finding.text)).toEqual(text ? [text] : []);
  });
});
