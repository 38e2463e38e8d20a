import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { encodeFile } from '../../engine/text/encode';
import { decode } from '../../workspace/intake/decode';
import { asItStands } from '../../workspace/as-it-stands';
import { withText } from '../../workspace/starting-text';
import { myChanges } from './my-changes';

const folder = mkdtempSync(join(tmpdir(), 'untangle-changes-'));
afterAll(() => rmSync(folder, { recursive: true }));

const opened = (path: string, bytes: Buffer) => ({ path, language: 'python', ...decode(bytes) });

test('git turns the files as opened into the files as they would be saved', async () => {
  const textOf = (endings: string[]) =>
    fc
      .array(fc.constantFrom('a = 1', '# café', '-- b', '\\', ' ', ...endings, ...endings), { maxLength: 30 })
      .map((pieces) => pieces.join(''));
  const savers = [
    (text: string) => Buffer.from(text),
    (text: string) => Buffer.from(`\ufeff${text}`),
    (text: string) => Buffer.from(text, 'latin1'),
    (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  ];
  const names = [
    'a.py',
    'two words.py',
    'naïve.py',
    '-a',
    'a 2020-01-01 00:00:00'.replaceAll(':', process.platform === 'win32' ? '.' : ':'),
  ];
  const edit = fc.tuple(
    textOf(['\n', '\r\n']),
    textOf(['\n']),
    fc.nat(),
    fc.nat(),
    fc.constantFrom(...savers),
  );
  const edits = fc
    .sample(edit, { seed: 12, numRuns: 300 })
    .map(([before, typed, start, end, save], index) => {
      const file = opened(`${index}${names[index % names.length]}`, save(before));
      writeFileSync(join(folder, file.path), save(before));
      const cut = (offset: number) => offset % (file.text.length + 1);
      return withText(
        file,
        index % 20 ? file.text.slice(0, cut(start)) + typed + file.text.slice(cut(end)) : '',
      );
    });
  const input = Buffer.from(await myChanges(edits).arrayBuffer());
  execFileSync('git', ['-c', 'core.autocrlf=false', 'apply', '--whitespace=nowarn', '-'], {
    cwd: folder,
    input,
    stdio: 'pipe',
  });
  for (const { path, text, format } of edits.map(asItStands))
    expect(readFileSync(join(folder, path))).toEqual(Buffer.from(encodeFile(text, format)));
});

test('lines that only moved keep their endings, and are not in the patch', async () => {
  const file = opened('a.py', Buffer.from('a\r\nb\nc\n'));
  expect(await myChanges([withText(file, 'new\na\nb\nc\n')]).text()).toBe(
    '--- a/a.py\n+++ b/a.py\n@@ -1,3 +1,4 @@\n+new\n a\r\n b\n c\n',
  );
});

test('an edit that is taken back leaves nothing to store or to patch', () => {
  const file = opened('a.py', Buffer.from('a\n'));
  const edited = withText(withText(file, 'b\n'), 'c\n');
  expect(edited.startingText).toBe('a\n');
  expect(withText(edited, 'a\n')).toEqual(file);
  expect(myChanges([withText(edited, 'a\n')]).size).toBe(0);
});

test('a character that the encoding lacks is named with its file', () => {
  const file = opened('a.py', Buffer.from('# café\n', 'latin1'));
  expect(() => myChanges([withText(file, '# 😀\n')])).toThrow(/`a.py` cannot be written.*😀/);
});
