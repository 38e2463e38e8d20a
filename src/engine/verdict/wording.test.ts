// Kinds of sentence that are easy to get false, vague or clumsy.
import { expect, it } from 'vitest';
import { dedent, subjectFor } from '../../../grammars/testing';
import { classify } from './classify';

const explained = async (text: string, language = 'javascript') =>
  classify(await subjectFor(language, dedent(text)));
const sentences = async (text: string, language?: string) =>
  (await explained(text, language)).evidence.map((item) => item.text).join('\n');

it('names the outer levels and the innermost of a deep nest', async () => {
  const { why } = await explained(
    `function f() { ${[...'abcdef'].map((name) => `if (${name}) {`).join('')} g(); }}}}}} }`,
  );
  expect(why).toContain('six things in mind: first `a`, `b` and `c`, then three more, down to `f`.');
});

it('takes the deepest line by what a reader holds', async () => {
  const text = `
    def subject(names):
        if cache is None:
            with lock:
                if cache is None:
                    fill()
        for name in names:
            if name.known:
                while name.busy:
                    wait()`;
  expect((await explained(text, 'python')).why).toContain('To follow line 9, a reader holds three things');
});

it('names what is tested most, and no loop counter', async () => {
  const { why } = await explained(`
    function subject(rows, mode) {
      for (let i = 0; i < rows.length; i++) show(rows[i]);
      for (let i = 0; i < 9; i++) pad();
      if (late) hurry();
      switch (mode) { case 1: a(); break; case 2: b(); break; case 3: c(); }
    }`);
  expect(why).toContain('makes six decisions in 6 lines, most often on `mode`.');
});

it('does not say that arms differ, which may only give other values', async () => {
  expect(
    await sentences(
      `function subject(n) { switch (n) { case 1: show('a'); break; case 2: show('b'); break; default: log(n); } }`,
    ),
  ).not.toContain('different');
});

it('does not say that a loop carries what belongs to each item', async () => {
  const text = `
    def subject(players):
        for player in players:
            if player.lives > 0 and player.score > 9:
                player.lives -= 1
                player.score += 1`;
  expect(await sentences(text, 'python')).not.toContain('one pass to the next');
});

it('counts neither a break nor the exit of a callback as a rule of the function', async () => {
  expect(
    await sentences(`
      function subject(user) {
        if (user.age < 18) throw new TooYoung();
        if (user.banned) throw new Banned();
        for (const role of user.roles) if (role.main) break;
        user.tags.map((tag) => { if (tag.old) return 0; return 1; });
      }`),
  ).not.toContain('early exits');
});

it('quotes no cut-off code', async () => {
  const { why } = await explained(`
    function subject(pen) {
      if (pen.level > 0 && !pen.settings.allowsPlainInFlow || pen.level === 0 && !pen.settings.allowsPlain) quote();
    }`);
  expect(why).toContain('joins four tests.');
});

it('calls a constructor by its class', async () => {
  const { why } = await explained('class Version { constructor(text) { this.parts = split(text); } }');
  expect(why).toContain('The `Version` constructor never branches');
});
