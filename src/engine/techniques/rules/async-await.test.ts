import { expect, test } from 'vitest';
import { dedent, rewriteWith } from '../../../../grammars/testing';
import { asyncAwait } from './async-await';

test.each([
  [
    'a chain that nobody waits for, with a name that comes twice',
    'javascript',
    `
    function subject() {
      fetch('/user')
        .then((res) => res.json())
        .then((user) => {
          // Only their own.
          return fetch('/posts/' + user.id);
        })
        .then((res) => show(res))
        .catch(console.error)
        .finally(() => done());
    }`,
    `
    async function subject() {
      try {
        const res = await fetch('/user');
        const user = await res.json();
        // Only their own.
        const postsRes = await fetch('/posts/' + user.id);
        await show(postsRes);
      } catch (err) {
        console.error(err);
      } finally {
        await done();
      }
    }`,
  ],
  [
    'a nested chain that must not run on into what follows it',
    'typescript',
    `
    const subject = (id: number): Promise<string | void> =>
      find(id)
        .then((row: Row) => {
          if (row.old) {
            return update(row).then(() => {
              note(row);
            });
          }
          return insert(row);
        })
        .catch((error) => error.message);`,
    `
    const subject = async (id: number): Promise<string | void> => {
      try {
        const row: Row = await find(id);
        if (row.old) {
          await update(row);
          note(row);
          return;
        }
        return await insert(row);
      } catch (error: any) {
        return error.message;
      }
    };`,
  ],
])('%s', async (_, language, before, after) => {
  const outcome = await rewriteWith(asyncAwait, language, dedent(before));
  expect(outcome.after).toBe(dedent(after));
  expect(outcome.sketch!.assumes![0]).toMatch(/never throws? at once/);
});

const CHAIN = 'a()\n    .then((x) => b(x))\n    .then((y) => c(y));';

test.each([
  ['a throw that is at once', `if (!n) throw new Error();\n  return ${CHAIN}`, ''],
  ['a helper that throws', `check(n);\n  return ${CHAIN}`, 'function check(n) { throw n; }'],
  ['a result that is no promise', `if (!n) return null;\n  return ${CHAIN}`, ''],
  ['code that does not wait', `${CHAIN}\n  go();`, ''],
  ['a caller that would start to wait', CHAIN, 'async function main() { await subject(); }'],
  ['an effect, which must give no promise', CHAIN, 'useEffect(subject);'],
  [
    'a failure that no handler sees',
    'return a()\n.then((x) => {\nb(x).then((y) => c(y));\n})\n.catch(log);',
    '',
  ],
  [
    'an early return that goes on',
    'return a()\n.then((x) => {\nif (x) return 1;\nreturn b();\n})\n.then(c);',
    '',
  ],
  ['a handler that goes on', 'return a()\n.catch(() => 1)\n.then((x) => b(x))\n.then(c);', ''],
  ['a second callback', 'return a()\n.then((x) => b(x), log)\n.then(c);', ''],
  ['a `this` of its own', 'return a()\n.then(function (x) { return this; })\n.then(c);', ''],
  ['a method without its object', 'return a()\n.then((x) => b(x))\n.then(n.save);', ''],
  ['a `try` around it', `try {\n  return ${CHAIN}\n  } catch {\n    return Promise.resolve();\n  }`, ''],
])('not with %s', async (_, body, rest) => {
  const text = `function subject(n) {\n  ${body}\n}\n${rest}\n`;
  expect((await rewriteWith(asyncAwait, 'javascript', text)).after).toBeUndefined();
});
