import { describe, expect, it } from 'vitest';
import { loadChapters } from './chapters';
import { folded } from './fold';
import { search } from './topic';

describe('the Guide', async () => {
  const chapters = await loadChapters();
  const ids = chapters.flatMap(({ topics }) => topics.map(({ id }) => id));
  const idsFor = (query: string): string[][] =>
    search(chapters, query).map(({ topics }) => topics.map(({ id }) => id));

  it('folds long examples to a screenful', () => {
    const samples = chapters.flatMap(({ topics }) =>
      topics.flatMap(({ example }) => ('code' in example ? example.code : [example.before, example.after])),
    );
    expect(samples.map(folded).filter((code) => code.split('\n').length >= 60)).toEqual([]);
    expect(folded(Array.from({ length: 70 }, (_, step) => `  step_${step}()`).join('\n'))).toBe(
      '  step_0()\n  … 68 more like it\n  step_69()',
    );
  });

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
