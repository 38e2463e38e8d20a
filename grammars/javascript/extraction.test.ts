import { describe, expect, it } from 'vitest';
import { dedent } from '../testing';
import { extractMarked } from '../testing-extraction';

describe('an exact extraction', () => {
  it('returns a `var` that a nested block declares', async () => {
    const before = `
      function subject(readings) {
        ⟦let sum = 0;
        for (const reading of readings) {
          if (reading < 0) var rejected = reading;
          sum += reading;
        }⟧
        return [sum, rejected];
      }`;
    const after = `
      function subject(readings) {
        const { sum, rejected } = nameThis(readings);
        return [sum, rejected];
      }

      function nameThis(readings) {
        let sum = 0;
        for (const reading of readings) {
          if (reading < 0) var rejected = reading;
          sum += reading;
        }
        return { sum, rejected };
      }`;
    expect(await extractMarked('javascript', before)).toBe(dedent(after));
  });

  it('hands `this` on to a plain function', async () => {
    const before = `
      const shop = {
        subject(lines) {
          ⟦const total = lines.length * this.rate⟧
          return total
        },
      }`;
    const after = `
      const shop = {
        subject(lines) {
          const total = computeTotal.call(this, lines)
          return total
        },
      }

      function computeTotal(lines) {
        return lines.length * this.rate
      }`;
    expect(await extractMarked('javascript', before)).toBe(dedent(after));
  });

  it('makes a method in a class', async () => {
    const before = `
      class Till {
        #rate = 2;
        subject(lines) {
          let total = 0, count = 0;
          ⟦for (const line of lines) {
            total += line * this.#rate;
            count++;
          }⟧
          return total / count;
        }
      }`;
    const after = `
      class Till {
        #rate = 2;
        subject(lines) {
          let total = 0, count = 0;
          ({ total, count } = this.nameThis(lines, total, count));
          return total / count;
        }

        nameThis(lines, total, count) {
          for (const line of lines) {
            total += line * this.#rate;
            count++;
          }
          return { total, count };
        }
      }`;
    expect(await extractMarked('javascript', before)).toBe(dedent(after));
  });

  it('keeps a promise from being awaited on its way out', async () => {
    const before = `
      async function subject(url) {
        ⟦const token = await signIn();
        const pending = load(url, token);⟧
        log("started");
        return pending;
      }`;
    const after = `
      async function subject(url) {
        const { pending } = await loadPending(url);
        log("started");
        return pending;
      }

      async function loadPending(url) {
        const token = await signIn();
        const pending = load(url, token);
        return { pending };
      }`;
    expect(await extractMarked('javascript', before)).toBe(dedent(after));
  });
});

it.each([
  [
    'a closure that reads what the run changes',
    `
      function subject(items) {
        let count = 0;
        const report = () => log(count);
        ⟦count += items.length;
        report();⟧
      }`,
    'draft: A closure shares `count`',
  ],
  [
    'a closure that changes what the run reads',
    `
      function subject(items) {
        let count = 0;
        const bump = () => count++;
        ⟦bump();
        log(count);⟧
      }`,
    'draft: A closure shares `count`',
  ],
  [
    'a hoisted function that is called earlier',
    `
      function subject() {
        start();
        ⟦function start() {}
        log(1);⟧
      }`,
    'draft: Give `start` a value first',
  ],
  [
    'an assignment to the constant of a loop',
    `
      function subject(items) {
        for (const item of items) {
          ⟦item = next();
          log(item);⟧
        }
      }`,
    'draft: A `const` is assigned to',
  ],
  [
    '`arguments`',
    `
      function subject() {
        ⟦log(arguments.length);⟧
      }`,
    'refused: `arguments` and `new.target`',
  ],
  [
    'two early returns beside a way on',
    `
      function subject(user) {
        ⟦if (!user) return null;
        if (user.away) return 'away';
        greet(user);⟧
        return user;
      }`,
    'draft: Its exits are mixed',
  ],
])('makes no promise about %s', async (_, before, outcome) => {
  expect(await extractMarked('javascript', before)).toContain(outcome);
});
