import { describeFindings, repeated } from '../../../../grammars/testing-design';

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

describeFindings({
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
    [
      'a comment that tells what it is',
      'go',
      'func f(total int) bool {\n // Shipping is free above 750.\n return total > 750\n}',
    ],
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
      'a result that is tested',
      'go',
      'func f() {\n b, _ := os.ReadFile("a")\n if len(b) == 0 {\n  return\n }\n}',
    ],
    [
      'a retry',
      'java',
      'class A { void f() { while (!bound) { try { bind(); } catch (BindException e) {} } } }',
    ],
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
      'a named error with a comment',
      'java',
      'class A { void f() { try { ping(); } catch (IOException e) { /* best effort */ } } }',
    ],
    ['an expected absence', 'python', 'def f(a):\n  try:\n    del a[1]\n  except KeyError:\n    pass'],
    ['a blank that is no error', 'go', 'func f(m M) int {\n n, _ := m.Load("a")\n return n\n}'],
  ],
  'tangled-effects': [
    [
      'a calculation between reading and sending',
      'python',
      pricing('len(row)'),
      '`invoice` uses files (`open`), yet lines 3–10 only calculate. On their own they could be tested without it.',
    ],
    [
      'I/O throughout',
      'python',
      pricing('db.price(row)'),
      '`invoice` uses files (`open`), and its calculation shares one body with 3 calls to the outside. The rules cannot be tested without them.',
    ],
  ],
});
