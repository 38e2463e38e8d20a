import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { decode } from '../../workspace/intake/decode';
import { cleanInPlace } from '../../workspace/intake/paste';
import { applyEdits } from '../text/edits';
import type { FileResult, ReportFile } from './model';
import { OnDisk } from './on-disk';
import { patchOf } from './patch';

// The patch is applied below the root of a repository, where git treats paths differently.
const root = mkdtempSync(join(tmpdir(), 'untangle-patch-'));
const folder = join(root, 'inner');
mkdirSync(folder);
execFileSync('git', ['init', '-q'], { cwd: root });
afterAll(() => rmSync(root, { recursive: true }));

const BEFORE = '# café\na = 1\nb = 2\nc = 3\nold()\nd = 4\n';
const rewrite = (text: string) => text.replace('old()', 'new()\nnewer()');

function fileOf(bytes: Uint8Array, path = 'a.py'): ReportFile {
  const { text: original, format } = decode(bytes);
  const { text, removed } = cleanInPlace(original);
  return {
    path,
    language: 'python',
    text,
    format,
    cleanUp: removed.length > 0 ? { original, removed } : undefined,
  };
}

function patchFor(bytes: Buffer, path?: string): Buffer {
  const file = fileOf(bytes, path);
  return Buffer.from(patchOf({ file, rewritten: rewrite(file.text) } as FileResult));
}

function patched(bytes: Buffer, path = 'a.py'): Buffer {
  writeFileSync(join(folder, path), bytes);
  execFileSync('git', ['-c', 'core.autocrlf=false', 'apply', '--whitespace=nowarn', '-'], {
    cwd: folder,
    input: patchFor(bytes, path),
  });
  return readFileSync(join(folder, path));
}

test('a patch is a unified diff', () => {
  expect(String(patchFor(Buffer.from(BEFORE)))).toBe(
    '--- a/a.py\n+++ b/a.py\n@@ -2,5 +2,6 @@\n a = 1\n b = 2\n c = 3\n-old()\n+new()\n+newer()\n d = 4\n',
  );
});

test.each<[string, (text: string) => Buffer]>([
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['mixed endings', (text) => Buffer.from(text.replace(/(?<=[14])\n/g, '\r\n'))],
  ['a byte-order mark', (text) => Buffer.from(`\ufeff${text.slice(text.indexOf('c = 3'))}`)],
  ['no last newline', (text) => Buffer.from(text.replace('\nd = 4\n', ''))],
  ['Windows-1252', (text) => Buffer.from(text.replace('c = 3', '# \x80\xe9'), 'latin1')],
  ['UTF-16 LE', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['UTF-16 BE', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['Markdown fences', (text) => Buffer.from(`\`\`\`py\n${text}\`\`\`\n`)],
  ['no-break spaces', (text) => Buffer.from(text.replaceAll(' = ', '\u00a0= '))],
])('with %s, git changes only the rewritten lines', (_, save) => {
  expect(patched(save(BEFORE))).toEqual(save(rewrite(BEFORE)));
});

test('a numbered listing is replaced by clean code', () => {
  const listing = BEFORE.replace(
    /^(?=.)/gm,
    (_, offset: number) => `${BEFORE.slice(0, offset).split('\n').length}  `,
  );
  expect(String(patched(Buffer.from(listing)))).toBe(rewrite(BEFORE));
});

test.each(['two words.py', 'naïve.py', ...(process.platform === 'win32' ? [] : ['a "b"\t\\c.py'])])(
  'the name %j survives',
  (path) => {
    expect(String(patched(Buffer.from(BEFORE), path))).toBe(rewrite(BEFORE));
  },
);

test('an edit means the same in the real text as in the engine’s', () => {
  const texts = fc
    .array(fc.constantFrom('ab', '😀', '\n', '\r\n'), { maxLength: 20 })
    .map((pieces) => pieces.join(''));
  const same = fc.property(texts, fc.nat(), fc.nat(), (real, a, b) => {
    const file = fileOf(Buffer.from(real));
    const [start = 0, end = 0] = [a, b]
      .map((offset) => offset % (file.text.length + 1))
      .sort((x, y) => x - y);
    const edits = [{ start, end, text: 'x\ny' }];
    const edited = applyEdits(real, new OnDisk(file).edits(edits));
    expect(edited.replaceAll('\r\n', '\n')).toBe(applyEdits(file.text, edits));
  });
  fc.assert(same, { seed: 13, numRuns: 300 });
});
