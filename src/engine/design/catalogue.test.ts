import { describe, expect, it } from 'vitest';
import { rewriteWith } from '../../../grammars/testing';
import { findingsIn } from '../../../grammars/testing-design';
import { parameterObject } from '../techniques/rules/parameter-object';
import { polymorphism } from '../techniques/rules/polymorphism';
import { rejectDependency } from '../techniques/rules/reject-dependency';
import { FINDINGS } from './catalogue';
import { pureCore } from './pure-core';

describe('the examples in the Guide', () => {
  it.each(FINDINGS)('$id is found in its own example, and nothing else is', async ({ id, example }) => {
    const found = await findingsIn(example.language, example.code);
    expect([...new Set(found.map((finding) => finding.id))]).toEqual([id]);
  });

  it.each([parameterObject, polymorphism, rejectDependency, pureCore])(
    '$id makes its own example',
    async (technique) => {
      const { language, before, after } = technique.example;
      expect((await rewriteWith(technique, language, before)).after).toBe(after);
    },
  );
});
