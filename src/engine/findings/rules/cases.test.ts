import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { findingsIn, repeated } from '../../../../grammars/testing-design';

function casesIn(file: string): { id: string; language: string; name: string; code: string }[] {
  const text = readFileSync(new URL(`cases/${file}`, import.meta.url), 'utf8');
  return [...text.matchAll(/^@@ (\S+) (\S+) ?(.*)\n([^]*?)(?=\n@@ |$(?![^]))/gm)].map(
    ([, id = '', language = '', name, code = '']) => ({
      id,
      language,
      name: name || code.slice(0, 40),
      code,
    }),
  );
}

async function idsIn(language: string, code: string): Promise<string[]> {
  return (await findingsIn(language, code)).map(({ id }) => id);
}

it.each(casesIn('faults.txt'))('$id is found in $language: $name', async ({ id, language, code }) => {
  expect(await idsIn(language, code)).toContain(id);
});

it.each(casesIn('lookalikes.txt'))('$id passes over $name', async ({ id, language, code }) => {
  expect(await idsIn(language, code)).not.toContain(id);
});

describe('a whole program', () => {
  const inProgram = (code: string): string =>
    `// file: shop.js\n${code}\n${repeated(19, (n) => `// file: part${n}.js`)}\n`;
  const tower = (height: number): string =>
    repeated(height, (n) => `class C${n} extends C${n - 1} { f() { g(); } }`);
  const fees = (count: number): string =>
    repeated(
      count,
      (n) => `function fee${n}(p) { switch (p.kind) { case 'card': case 'cash': case 'bank': f(); } }`,
    );
  const manyMethods = (fields: number): string =>
    `class Shop {\n${repeated(50, (n) => `step${n}() { this.x${n % fields}++; }`)}\n}`;
  const handedOn = (list: string): string =>
    `function find(${list}) { walk(${list}); } function walk(${list}) {} function match(${list}) {}`;
  const pair = 'function size() { return [w, h]; }';
  const counter = 'let n = 0; function up() { n++; } function show() { say(n); }';

  it.each([
    ['global-state', counter, `${counter} function down() { n--; }`],
    [
      'swallowed-error',
      'function f() { try { ping(); } catch {} }',
      'function f() { try { save(); } catch {} }',
    ],
    [
      'blocking-call',
      'async function f(path) { fs.readFileSync(path); }',
      'async function f(req) { fs.readFileSync(req); }',
    ],
    ['hidden-type', handedOn('root, depth, hidden, limit'), handedOn('root, depth, hidden, limit, order')],
    ['two-jobs', 'function loadAndProcess() { a(); b(); c(); }', 'function loadAndSave() { a(); b(); c(); }'],
    [
      'work-on-import',
      'fs.readFileSync(__dirname + KEY); export function f() {}',
      'fs.readFileSync(HOME + KEY); export function f() {}',
    ],
    [
      'hard-wired-dependency',
      'class Shop { tell() { new Mailer().send(); } }',
      'class Shop { constructor() { this.mail = new Mailer(); } }',
    ],
    [
      'nameless-container',
      `${pair} function f() { const p = size(); return [p[1], p[0]]; }`,
      `${pair} function f() { const p = size(); return p[1] - p[0]; }`,
    ],
    ['deep-inheritance', tower(4), tower(5)],
    ['closed-to-extension', fees(2), fees(3)],
    [
      'global-state',
      `// One for the process,\n// as the till has one drawer.\n${counter} function down() { n--; }`,
      `${counter} function down() { n--; }`,
    ],
    [
      'swallowed-error',
      'function f() { try { save(); } catch { /* never mind */ } }',
      'function f() { try { save(); } catch {} }',
    ],
    ['god-class', manyMethods(3), manyMethods(12)],
  ])('shows a weighty %s, and leaves out one that a paste shows', async (id, minor, weighty) => {
    expect(await idsIn('javascript', minor)).toContain(id);
    expect(await idsIn('javascript', inProgram(minor))).not.toContain(id);
    expect(await idsIn('javascript', inProgram(weighty))).toContain(id);
  });

  it('leaves out switches on an enum, which is closed on purpose', async () => {
    const methods = ['fee', 'label', 'limit'].map(
      (name) =>
        `int ${name}(Pay p) { switch (p.kind) { case CARD: return 1; case CASH: return 2; case BANK: return 3; } return 0; }`,
    );
    const program = (more: string) =>
      `// file: Shop.java\nclass Shop { ${methods.join('\n')} ${more} }\n${repeated(19, (n) => `// file: Part${n}.java`)}\n`;
    expect(await idsIn('java', program(''))).toContain('closed-to-extension');
    expect(await idsIn('java', program('enum Kind { CARD, CASH, BANK }'))).not.toContain(
      'closed-to-extension',
    );
  });
});
