import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rewriteWith } from '../../../grammars/testing';
import { findingsIn, workspaceOf } from '../../../grammars/testing-design';
import { parameterObject } from '../techniques/rules/parameter-object';
import { polymorphism } from '../techniques/rules/polymorphism';
import { rejectDependency } from '../techniques/rules/reject-dependency';
import { FINDINGS } from './catalogue';
import { DESIGN_TECHNIQUES } from './drafts';

describe('the examples in the Guide', () => {
  it.each(FINDINGS)('$id is found in its own example, and nothing else is', async ({ id, example }) => {
    const found = await findingsIn(example.language, example.code);
    expect([...new Set(found.map((finding) => finding.id))]).toEqual([id]);
  });

  it.each([parameterObject, polymorphism, rejectDependency, ...DESIGN_TECHNIQUES])(
    '$id makes its own example',
    async (technique) => {
      const { language, before, after } = technique.example;
      expect((await rewriteWith(technique, language, before)).after).toBe(after);
    },
  );
});

it('reviews code with any stretch cut out, and points only at lines that exist', async () => {
  const cut = fc.tuple(fc.constantFrom(...FINDINGS), fc.nat(300), fc.nat(25));
  const holds = fc.asyncProperty(cut, async ([{ example }, at, length]) => {
    const text = `${example.code.slice(0, at)}${example.code.slice(at + length)}\nx`;
    const { analyser, path } = await workspaceOf(example.language, text);
    const { findings = [], globals = [] } = (await analyser.design({ path, key: '' }, 'file')) ?? {};
    for (const [first, last] of findings.flatMap(({ lines }) => lines))
      expect(1 <= first && first <= last && last <= text.split('\n').length).toBe(true);
    const drafts = [...findings.map(({ draft }) => draft), ...globals.map(({ firstDraft }) => firstDraft)];
    for (const draft of drafts) if (draft) await analyser.designDraft(draft);
  });
  await fc.assert(holds, { seed: 5, numRuns: 150 });
});
