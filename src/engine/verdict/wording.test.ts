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

it('takes the deepest line by what a reader holds, and allows a second test under a lock', async () => {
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
  expect(await sentences(text, 'python')).not.toContain('tested twice');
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

it('names the arm that holds a pyramid, not the first of its chain', async () => {
  expect(
    await sentences(`
      function subject(job) {
        if (job.ended) reset();
        else if (job.running) {
          note(job);
          if (job.late) {
            warn(job);
            if (job.lost) { for (const part of job.parts) if (part.open) part.close(); }
          }
        }
      }`),
  ).toContain('a reader carries `job.running` for 5 lines');
});

it('does not say that all the branches of a ladder start alike, nor forget its else', async () => {
  const ladder = (tests: string[]) =>
    `function subject(n) { ${tests.map((test, index) => `if (${test}) step${index}();`).join(' else ')} else rest(n); }`;
  expect(await sentences(ladder(['a', 'b', 'c']))).toContain('The four branches, from `a` on, each do');
  expect(await sentences(ladder(['n > 9', 'n < 0']))).toContain(
    'tell `n > 9`, `n < 0` and anything else apart',
  );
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
  ).not.toContain('different rule');
});

it('offers one condition only for branches that stand side by side', async () => {
  expect(
    await sentences(`
      function subject(a) {
        if (a.wide) { if (x) mark(a); else pad(); } else if (a.y > 1) mark(a); else if (isLast(a, 2)) mark(a);
      }`),
  ).toContain('so a change to it has to be made in each.');
});

it('cuts a long condition at its first operator', async () => {
  const { why } = await explained(`
    function subject(pen) {
      if (pen.level > 0 && !pen.settings.allowsPlainInFlow || pen.level === 0 && !pen.settings.allowsPlain) quote();
    }`);
  expect(why).toContain('joins four tests: `pen.level > 0 && …`.');
});

it('calls a constructor by its class', async () => {
  const { why } = await explained('class Version { constructor(text) { this.parts = split(text); } }');
  expect(why).toContain('The `Version` constructor never branches');
});
