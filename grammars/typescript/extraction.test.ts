import { describe, expect, it } from 'vitest';
import { dedent } from '../testing';
import { extractMarked } from '../testing-extraction';

describe('an exact extraction', () => {
  it('reads types from annotations, literals and loops', async () => {
    const before = `
      interface Line {
        price: number;
      }

      function subject(lines: readonly Line[], rate = 2): number {
        let total = 0;
        for (const line of lines) {
          ⟦const amount = line.price * rate;
          total += amount;⟧
        }
        return total;
      }`;
    const after = `
      interface Line {
        price: number;
      }

      function subject(lines: readonly Line[], rate = 2): number {
        let total = 0;
        for (const line of lines) {
          total = addTotal(rate, total, line);
        }
        return total;
      }

      function addTotal(rate: number, total: number, line: Line): number {
        const amount = line.price * rate;
        total += amount;
        return total;
      }`;
    expect(await extractMarked('typescript', before)).toBe(dedent(after));
  });

  it('passes type parameters on', async () => {
    const before = `
      function subject<T>(items: T[]): T[] {
        ⟦const kept: T[] = [];
        for (const item of items) kept.push(item);⟧
        return kept;
      }`;
    const after = `
      function subject<T>(items: T[]): T[] {
        const kept = buildKept<T>(items);
        return kept;
      }

      function buildKept<T>(items: T[]): T[] {
        const kept: T[] = [];
        for (const item of items) kept.push(item);
        return kept;
      }`;
    expect(await extractMarked('typescript', before)).toBe(dedent(after));
  });
});

it.each([
  [
    'a parameter that a guard has narrowed',
    `
      function subject(name: string | number) {
        if (typeof name === 'number') return;
        ⟦log(name.length);⟧
      }`,
    'draft: The type of `name` may be narrowed',
  ],
  [
    'a narrowing that later code rests on',
    `
      function subject(job: Job) {
        ⟦if (!job.owner) throw new Error("unowned");⟧
        log(job.owner.name);
      }`,
    'draft: The type of `job',
  ],
  [
    'a narrowed field that is read by destructuring',
    `
      class Player {
        media: Media | null = null;
        subject() {
          if (!this.media) return;
          ⟦const { media } = this;
          media.play();⟧
        }
      }`,
    'draft: The type of `this.media` may be narrowed',
  ],
  [
    'a copy of a narrowed parameter',
    `
      function subject(name: string | undefined) {
        if (!name) return;
        const title = name;
        ⟦log(title.length);⟧
      }`,
    'draft: The type of `title` may be narrowed',
  ],
  [
    'a type that only the checker knows',
    `
      function subject() {
        const job = nextJob();
        ⟦log(job);⟧
      }`,
    'draft: Write the type of `job`',
  ],
  [
    'a field that the constructor has to set',
    `
      class Till {
        readonly rate: number;
        constructor(rate: number) {
          ⟦this.rate = rate;⟧
        }
      }`,
    'draft: Only the constructor itself',
  ],
])('makes no promise about %s', async (_, before, outcome) => {
  expect(await extractMarked('typescript', before)).toContain(outcome);
});
