// New code ends its statements as the file does, whichever technique or finding writes it.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { outlineFor, rewriteWith } from '../../../grammars/testing';
import { reviewOf } from '../../../grammars/testing-errors';
import { languageOf } from '../language/language';
import { keyOf } from '../outline/units';
import { laidOut } from '../rewrite/code';
import { TECHNIQUES } from './catalogue';

const stripped = (text: string) => text.replace(/;(?=$| \/\/| \})/gm, '');

describe.each(['javascript', 'typescript'])('%s without semicolons', (language) => {
  const cases = readFileSync(new URL(`../errors/cases/${language}.txt`, import.meta.url), 'utf8')
    .split(/^=== /m)
    .map((section) => /^(.*) =>.*\n([^]*)--- becomes\n([^]*)$/.exec(section)?.slice(1))
    .filter((parts) => parts !== undefined);

  it.each(cases)('%s', async (_title, written, after) => {
    const before = stripped(written!);
    const outline = await outlineFor(language, before);
    const key = keyOf(
      outline,
      outline.units.find(({ parent }) => parent)!,
    );
    let seen = await reviewOf(language, before, { key });
    for (const says = [true]; !seen.after(); says.push(true))
      seen = await reviewOf(language, before, { key, says });
    expect(seen.after()?.trim()).toBe(stripped(after!).trim());
  });

  it('gains none from a new type', async () => {
    const [bare, ended] = await Promise.all(['go()', 'go();'].map((text) => outlineFor(language, text)));
    const drafts = languageOf(bare!).design!.drafts!;
    const fields = [{ name: 'start', type: 'number' }];
    const steps = [{ rejectWhen: 'start < 0', message: "'early'" }];
    const variants = [{ name: 'Circle', body: ['go()'] }];
    const text = [
      drafts.valueType({ name: 'Range', inputs: fields, fields, steps }),
      drafts.enumeration('Mode', ['Fast', 'Slow']),
      drafts.hierarchy({ name: 'Shape', method: 'area', parameters: fields, self: 'this', variants }),
    ].join('\n');
    expect(laidOut({ text }, '', bare!)).not.toContain(';');
    expect(laidOut({ text }, '', ended!)).toContain('this.#start = start;');
  });

  it.each([
    [
      'defined out',
      'function subject(key) {\n  if (!store.has(key)) {\n    throw new Error("key not found")\n  }\n  store.delete(key)\n}',
      '    return\n',
    ],
    [
      'given one handler on one line',
      `function subject() {\n  try { go() } catch (e) {\n${['A', 'B', 'C']
        .map((type) => `if (e instanceof ${type}) { log('No ${type}') }`)
        .join('\n else ')}\n  }\n}`,
      'const message =',
    ],
  ])('gains none when an error is %s', async (_title, before, part) => {
    let seen = await reviewOf(language, before);
    for (const says = [true]; !seen.after(); says.push(true))
      seen = await reviewOf(language, before, { says });
    expect(seen.after()).toContain(part);
    expect(seen.after()).not.toContain(';');
  });
});

it.each(TECHNIQUES.filter(({ example }) => example.language.endsWith('script')))(
  'the example of $id gains none',
  async (technique) => {
    const { language, before } = technique.example;
    const { after } = await rewriteWith(technique, language, stripped(before));
    expect(after).toBeDefined();
    expect(after).toBe(stripped(after!));
  },
);
