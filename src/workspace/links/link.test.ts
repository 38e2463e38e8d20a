import fc from 'fast-check';
import { deflateRawSync, deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { contentsOf, FormatError } from '../storage/format';
import { frozen, sample } from '../storage/frozen';
import { isLink, readLink, writeLink } from './link';

const LINK = frozen('v1.link.txt').trim();
const CONTENTS = contentsOf(sample());
const RUNS = { seed: 1, numRuns: 60 };

const linkTo = (text: string, deflate = deflateSync) => `#v1.${deflate(text).toString('base64url')}`;
const opened = async (link: string) => contentsOf(await readLink(link));

test('the frozen link opens whole', async () => {
  expect(await opened(LINK)).toEqual(CONTENTS);
});

test('any text, path and key comes back as it went', async () => {
  const name = fc.oneof(fc.constantFrom('__proto__', 'constructor'), fc.string({ minLength: 1 }));
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constant('\ud800 alone'));
  const property = fc.asyncProperty(name, name, text, async (path, key, note) => {
    const contents = {
      ...CONTENTS,
      files: [{ path, language: 'go', text: note }],
      selection: { ...CONTENTS.selection, path },
      notes: { functions: { [path]: { [key]: { note } } }, dismissed: [] },
    };
    expect(await opened(await writeLink(contents))).toEqual(contents);
  });
  await fc.assert(property, RUNS);
});

test('a link that is cut anywhere says so', async () => {
  const property = fc.asyncProperty(fc.integer({ min: 3, max: LINK.length - 1 }), async (end) => {
    await expect(readLink(LINK.slice(0, end))).rejects.toThrow('This link is cut short or damaged.');
  });
  await fc.assert(property, RUNS);
});

test('an altered link never opens as something else', async () => {
  const property = fc.asyncProperty(fc.integer({ min: 4, max: LINK.length - 2 }), async (at) => {
    const altered = LINK.slice(0, at) + (LINK[at] === 'A' ? 'B' : 'A') + LINK.slice(at + 1);
    await expect(readLink(altered)).rejects.toBeInstanceOf(FormatError);
  });
  await fc.assert(property, RUNS);
});

test('line breaks and closing punctuation from an e-mail are forgiven', async () => {
  expect(await opened(`${LINK.slice(0, 70)}%0D%0A${LINK.slice(70)}).`)).toEqual(CONTENTS);
});

test('no link ends in punctuation, which an autolinker would drop', async () => {
  for (let number = 0; number < 300; number++) {
    const contents = { ...CONTENTS, name: `${number}`.repeat(number % 7) + number };
    const link = await writeLink(contents);
    expect(link).toMatch(/[A-Za-z\d]$/);
    if (/[-_]$/.test(linkTo(JSON.stringify(contents)))) expect(await opened(link)).toEqual(contents);
  }
});

test('an older link opens with the punctuation that it ends in, and without', async () => {
  const links = frozen('v1.punctuated.links.txt').trim().split('\n');
  expect(links.map((link) => /[-_]+$/.exec(link)?.[0])).toEqual(['_', '__', '-']);
  for (const link of links) expect(await opened(link.replace(/[-_]+$/, ''))).toEqual(await opened(link));
});

test('deflate without the zlib heading is read too', async () => {
  expect(await opened(linkTo(JSON.stringify(CONTENTS), deflateRawSync))).toEqual(CONTENTS);
});

test.each([
  [linkTo('null'), 'This link is damaged: it does not hold a workspace.'],
  [linkTo('{"name":"a","files":{}}'), 'This link is damaged: “files” is missing or not valid.'],
  [linkTo('not JSON'), 'This link is cut short or damaged.'],
  ['#v2.anything', 'This link was made by a newer version of Untangle (format 2).'],
])('bad link %# is refused with its cause', async (link, message) => {
  await expect(readLink(link)).rejects.toThrow(message);
});

test('a link that inflates past the limit is refused before its end is reached', async () => {
  const cut = linkTo(' '.repeat(22 * 2 ** 20)).slice(0, -8);
  await expect(readLink(cut)).rejects.toThrow('more than the limit of 20 MB');
});

test('no link is made that could not be opened', async () => {
  const files = [{ path: 'a.go', language: 'go', text: 'x'.repeat(11 * 2 ** 20) }];
  await expect(writeLink({ ...CONTENTS, files })).rejects.toBeInstanceOf(FormatError);
});

test('other fragments are not links', () => {
  expect(['', '#', '#verdicts', '#v1', '#v1.', '#v12.abc'].map(isLink)).toEqual([
    false,
    false,
    false,
    true,
    true,
    true,
  ]);
});
