import { expect, it } from 'vitest';
import { extractMarked } from '../testing-extraction';

/** `body` has its statements parted by `¦`. */
const outcomeOf = (parameters: string, body: string, before = '') =>
  extractMarked(
    'typescript',
    `${before}\nfunction subject(${parameters}) {\n  ${body.split(' ¦ ').join('\n  ')}\n}`,
  );

it.each([
  [
    'a call from another file that may not return',
    'user?: User',
    'if (!user) leave(); ¦ ⟦log(user.name);⟧',
    'user',
  ],
  ['an assertion', 'user: User', 'need(user); ¦ ⟦log(user.name);⟧', 'user', 'function need(a): asserts a {}'],
  ['an imported call on a union', 'user?: User', 'need(user); ¦ ⟦log(user.name);⟧', 'user'],
  [
    'a method that asserts',
    'a: A',
    'a.open(); ¦ ⟦log(a.name);⟧',
    'a',
    'class A { open(): asserts this is B {} }',
  ],
  [
    'a method that guards',
    'a: A',
    'if (!a.has()) return; ¦ ⟦log(a.b);⟧',
    'a',
    'class A { has(): this is B {} }',
  ],
  ['`&&` around a callback', 'user?: User', 'user && each(() => { ¦ ⟦log(user.name);⟧ ¦ });', 'user'],
  ['a test named before the cut', 'user?: User', 'const has = !!user; ¦ ⟦if (has) log(user.name);⟧', 'user'],
  [
    'a test named in the cut',
    'user?: User',
    '⟦const has = !!user;⟧ ¦ const ok = has; ¦ if (ok) log(user.name);',
    'user',
  ],
  ['a case of a string', 'key: string', 'switch (key) { ¦ case "up": ¦ ⟦move(key);⟧ ¦ }', 'key'],
  ['a test of a boolean', 'flag: boolean', 'if (flag) { ¦ ⟦f(flag);⟧ ¦ }', 'flag', 'function f(on: true) {}'],
  ['a guard of a boolean', 'flag: boolean', 'if (flag) return; ¦ ⟦send({ ok: flag });⟧', 'flag'],
  ['a boolean that was just set', '', 'let flag = true; ¦ ⟦f(flag);⟧', 'flag', 'function f(on: true) {}'],
  ['a test of a number', 'sides: number', 'if (sides !== 6) return; ¦ ⟦roll(sides);⟧', 'sides'],
  ['a guard of a number', 'sides: number', 'if (!fits(sides)) return; ¦ ⟦roll(sides);⟧', 'sides'],
  ['the first item of a tuple', 'pair: Pair', 'if (pair[0] === "a") return; ¦ ⟦log(pair[1]);⟧', 'pair'],
  ['`??=` on an index', 'all: All, key: string', 'all[key] ??= []; ¦ ⟦all[key].push(1);⟧', 'all[key]'],
  ['a default', 'size: Options["size"] = 2', '⟦log(size + 1);⟧', 'size'],
  ['a choice of literals', 'made: boolean', 'const code = made ? 201 : 200; ¦ ⟦send(code);⟧', 'code'],
  ['a copy of a constant', '', 'const way = UP; ¦ ⟦move(way);⟧', 'way', 'const UP = -1;'],
  [
    'a flag that is set',
    'a: A',
    'a.ok = false; ¦ ⟦a.ok ||= f();⟧ ¦ log(a.ok === true);',
    'a.ok',
    'type A = { ok: boolean };',
  ],
])('sees what is narrowed by %s', async (_, parameters, body, path, before) => {
  expect(await outcomeOf(parameters, body, before)).toContain(`The type of \`${path}\` may be narrowed`);
});

it('sees what the module has narrowed for an arrow function', async () => {
  const text = 'const app = find();\nif (!app) throw 1;\nconst subject = () => {\n  ⟦app.start();⟧\n};';
  expect(await extractMarked('typescript', text)).toContain('The type of `app` may be narrowed');
});

it.each([
  [
    'a call that never returns',
    'bad: boolean',
    'if (bad) { ¦ ⟦process.exit(1);⟧ ¦ } ¦ go();',
    'never reaches its end',
  ],
  ['one of several literals', 'a: number', 'if (a) return "x"; ¦ ⟦return "y";⟧', 'Write the type that'],
  ['one of several records', 'a: number', 'if (a) return { a }; ¦ ⟦return { b: 1 };⟧', 'Write the type that'],
  ['names from one pattern', '', '⟦const { ok, value } = parse();⟧ ¦ log(ok && value);', 'Write the type of'],
  ['a member of an enum', '', '⟦const mode = Mode.On;⟧ ¦ start(mode);', 'Write the type of'],
])('does not move %s', async (_, parameters, body, todo) => {
  expect(await outcomeOf(parameters, body)).toContain(todo);
});

it.each([
  ['a default', 'size: number | undefined = 2', '⟦log(size + 1);⟧', '(size: number)'],
  ['a literal that any number could replace', '', 'const size = 2; ¦ ⟦log(size * 2);⟧', '(size: number)'],
  ['a literal that any string could replace', '', 'const tag = "a"; ¦ ⟦console.log(tag);⟧', '(tag: string)'],
  ['a boolean that is only tested again', 'on: boolean', 'if (on) { ¦ ⟦if (on) go();⟧ ¦ }', '(on: boolean)'],
  ['one value that is ruled out', 'size: number', 'if (size === 0) return; ¦ ⟦log(size);⟧', '(size: number)'],
  [
    'a branch that comes back',
    'user?: User',
    'if (!user) console.log(1); ¦ ⟦log(user);⟧',
    '(user: User | undefined)',
  ],
])('stays exact after %s', async (_, parameters, body, signature) => {
  expect(await outcomeOf(parameters, body)).toContain(signature);
});

it.each([
  ['id: string | null', 'if (id) { ¦ ⟦log(id.length);⟧ ¦ }', '(id: string)'],
  ['user?: User', 'if (user === undefined) return; ¦ ⟦log(user.name);⟧', '(user: User)'],
  [
    'id: string',
    'const room = find(id); ¦ if (!room) return; ¦ log(room.size); ¦ ⟦send(id);⟧',
    '(id: string)',
  ],
])('declares what is known of %s', async (parameters, body, signature) => {
  expect(await outcomeOf(parameters, body)).toContain(`${signature}: void {`);
});

it.each([
  ['id?: string | null', 'if (id !== null) { ¦ ⟦log(id?.length);⟧ ¦ }'],
  ['id: string | null', 'if (!id) return; ¦ if (id !== "a") return; ¦ ⟦move(id);⟧'],
])('does not take one test for all that is known of %s', async (parameters, body) => {
  expect(await outcomeOf(parameters, body)).toContain('may be narrowed');
});
