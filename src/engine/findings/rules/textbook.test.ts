// The forms in which books and tutorials show each fault, and the lookalikes that real code is full of.
import { describeFindings, repeated } from '../../../../grammars/testing-design';

const globalIn = (name: string, writer: string): string =>
  `let ${name};\n${writer}\nfunction use(x) { return x + ${name}; }`;
const search = (last: string): string =>
  `def find(root, depth, hidden, ${last}):\n  return walk(root, depth, hidden, limit)\n` +
  'def walk(root, depth, hidden, limit):\n  return match(root, depth, hidden, limit)\n' +
  'def match(root, depth, hidden, limit):\n  return root';

describeFindings({
  'global-state': [
    [
      'a value with a setter',
      'javascript',
      globalIn('rate', 'function setRate(r) { rate = r; }'),
      '`rate` is a mutable global, changed by `setRate`, and read by `use`. A test of any of them has to set that up first.',
    ],
    ['a cache', 'javascript', globalIn('rateCache', 'function keep(r) { rateCache = r; }')],
    ['a registry', 'javascript', globalIn('kinds', 'function registerKind(k) { kinds.push(k); }')],
    [
      'a source of ids',
      'javascript',
      'let last = 0; function a() { return ++last; } function b() { return ++last; }',
    ],
    [
      'a table behind an interface',
      'go',
      'var ids map[int]T\nfunc keep(t T) { ids[t.id] = t }\nfunc Find(n int) T { return ids[n] }',
    ],
    [
      'a private initialiser',
      'go',
      'var trap *Sym\nfunc archInit(c *Link) { trap = c.find() }\nfunc emit() { use(trap) }',
    ],
    ['a latch', 'javascript', globalIn('slow', 'function probe() { slow = true; }')],
    ['a lazy value', 'javascript', globalIn('rate', 'function load() { if (rate) return; rate = ask(); }')],
    [
      'a setter and a getter',
      'javascript',
      'let a; function setA(b) { a = b; } function getA() { return a; }',
    ],
    ['a value that nothing reads', 'javascript', 'let a; function f(b) { a = b; } function g() { a = 1; }'],
    [
      'state under a lock',
      'python',
      'live = {}\ndef add(k):\n  with lock:\n    live[k] = 1\ndef count():\n  return len(live)',
    ],
    [
      'a helper object',
      'java',
      'class A { static final Options O = make(); void f(S s) { O.setOption(s, 1); } int g(S s) { return O.getOption(s); } }',
    ],
  ],
  'hidden-type': [
    [
      'values that travel',
      'python',
      search('limit'),
      '`root`, `depth`, `hidden` and `limit` are passed together to `find`, `walk` and `match`. `FindDetails` would earn its place by structure (it groups what travels together) and use (3 signatures get shorter).',
    ],
    [
      'options that are handed down',
      'python',
      search('limit=9').replace('hidden, limit=9', 'hidden=False, limit=9'),
    ],
  ],
  'no-rollback': [
    [
      'resources of services',
      'python',
      'def join(u):\n  db.users.insert(u)\n  stripe.Customer.create(u)\n  crm_client.add_member(u)',
      '`join` changes 3 services in turn. If `crm_client.add_member` fails, nothing undoes `db.users.insert` and `stripe.Customer.create`.',
    ],
    [
      'a store and a queue beside a service',
      'javascript',
      'function f(u) { store.save(u); billing.create(u); queue.publish(u); }',
      '`f` changes 3 services in turn. If `queue.publish` fails, nothing undoes `store.save` and `billing.create`.',
    ],
  ],
  'blocking-call': [
    [
      'a future that is awaited later',
      'rust',
      'use tokio::fs;\nasync fn f() { let a = fs::read("a"); a.await; }',
    ],
  ],
  'hard-wired-dependency': [
    [
      'a database class',
      'typescript',
      'class Users { constructor() { this.db = new PostgresDatabase(); } }',
      '`Users` builds its own client with `new PostgresDatabase()`, so no test can give it another.',
    ],
    [
      'a client built at work',
      'python',
      'class Report:\n  def send(self):\n    smtplib.SMTP("a").quit()',
      '`Report` builds its own client with `smtplib.SMTP("a")`, so no test can give it another.',
    ],
    ['a factory method', 'python', 'class Report:\n  def make_link(self):\n    return smtplib.SMTP("a")'],
  ],
  'over-abstraction': [
    [
      'a second public name',
      'python',
      'def fetch_user(n):\n  return USERS[n]\ndef get_user(n):\n  return fetch_user(n)',
      '`get_user` only hands its arguments to `fetch_user`, so its callers could call that themselves.',
    ],
    [
      'a parameter property',
      'typescript',
      'class Flag { constructor(private on: boolean) {} isSet() { return this.on; } }',
      '`Flag` wraps `on` and has one method, `isSet`, which adds nothing to it.',
    ],
  ],
  'two-jobs': [
    [
      'a check and a call',
      'javascript',
      'function validateAndSave(u) { if (!u.id) throw new Error(); put(u); }',
      '`validateAndSave` names two jobs, to validate and to save, and a caller cannot have one without the other.',
    ],
    ['two calls', 'javascript', 'function validateAndSave(u) { validate(u); save(u); }'],
  ],
  'misleading-name': [
    [
      'a getter that empties',
      'python',
      'class A:\n  def get_total(self):\n    n = sum(self.items)\n    self.items = []\n    return n',
      '`get_total` sounds as if it only looks something up, but it changes the field `items`.',
    ],
    [
      'a check that stores',
      'python',
      'class A:\n  def validate(self, mail):\n    self.mail = mail.lower()',
      '`validate` sounds as if it only checks, but it changes the field `mail`.',
    ],
    ['a check that notes it was made', 'python', 'class A:\n  def validate(self):\n    self.valid = True'],
  ],
  'refused-interface': [
    [
      'inherited work',
      'python',
      'class Bird:\n  def fly(self):\n    return 1\nclass Emu(Bird):\n  def fly(self):\n    raise NotImplementedError()',
      '`Emu` takes on `Bird`, but `fly` fails as unsupported.',
    ],
  ],
  'callback-pyramid': [
    [
      'steps that feed each other',
      'javascript',
      'function f() { one((a) => { two(a, (b) => { three(b, (c) => { use(c); }); }); }); }',
      '`f` nests 3 callbacks to do things in turn: `one` → `two` → `three`.',
    ],
  ],
  'escaped-types': [
    [
      'a record read by dots',
      'typescript',
      'function f(o: Record<string, any>) { return o.net * o.count - o.off; }',
      '`o` is a `Record<string, any>`, but is used as a record with the fields `net`, `count` and `off`.',
    ],
  ],
  'closed-to-extension': [
    [
      'two switches',
      'go',
      ['Area', 'Edge']
        .map(
          (name) =>
            `func ${name}(s Shape) {\n switch s.(type) {\n case Disc: a()\n case Box: b()\n case Line: c()\n }\n}`,
        )
        .join('\n'),
      '`Area` and `Edge` each choose among `Box`, `Disc` and `Line` by testing `s`. A new one means editing both.',
    ],
  ],
  'god-class': [
    [
      'static helpers',
      'java',
      `class Bytes {\n${repeated(50, (n) => `static int read${n}() { return ${n}; }`)}\n}`,
    ],
  ],
  'magic-value': [
    [
      'a word that explains itself',
      'python',
      'def f(way):\n  if way == "next": a()\n  if way == "next": b()\n  return way == "next"',
    ],
    [
      'a status code',
      'python',
      'def f(o):\n  if o.status == 7:\n    ship(o)',
      '`7` decides `o.status == 7`, and nothing says what it means.',
    ],
  ],
  'swallowed-error': [
    [
      'a dropped write',
      'rust',
      'fn f() { let _ = fs::write(p, t); }',
      '`let _ = fs::write(p, t);` throws the error away, and does not say why.',
    ],
    [
      'a dropped decoding',
      'go',
      'func f() {\n _ = json.Unmarshal(b, &c)\n}',
      '`_ = json.Unmarshal(b, &c)` throws the error away, and does not say why.',
    ],
  ],
});
