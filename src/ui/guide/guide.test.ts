import { describe, expect, it } from 'vitest';
import { loadChapters } from './chapters';
import { search } from './topic';

describe('the Guide', async () => {
  const chapters = await loadChapters();
  const ids = chapters.flatMap(({ topics }) => topics.map(({ id }) => id));
  const idsFor = (query: string): string[][] =>
    search(chapters, query).map(({ topics }) => topics.map(({ id }) => id));

  it('has one page for each topic, a language’s own techniques among them', () => {
    expect(new Set(ids).size).toBe(ids.length);
    expect(ids).toEqual(
      expect.arrayContaining([
        'guard-clause',
        'question-mark',
        'reject-dependency',
        'two-jobs',
        'cognitive',
        'define-out',
        'obvious-code',
      ]),
    );
  });

  it('lists matches by name before mentions, and matches the starts of words', () => {
    expect(idsFor('POLYMORPH')).toEqual([['polymorphism'], ['closed-to-extension']]);
    expect(idsFor('consolidate eliminate')).toEqual([['order-of-simplifying']]);
    expect(idsFor('zzz')).toEqual([]);
    expect(search(chapters, ' (')).toBe(chapters);
  });
});
