import { expect } from '@playwright/test';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { encodeFile } from '../src/engine/text/encode';
import { git, inWindows1252, pyramid, test, write } from './folders';
import { visit } from './page';

const COMMAND = fileURLToPath(new URL('../dist/cli/untangle.js', import.meta.url));

function untangle(folder: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
    cwd: folder,
    maxBuffer: Infinity,
  });
  return { status, bytes: stdout, out: String(stdout), error: String(stderr) };
}

test('a report covers what it can read and names the rest', ({ folder }) => {
  git(folder, ['init']);
  write(folder, {
    '.gitignore': 'src/old.py',
    'src/old.py': pyramid('old'),
    'src/ship.py': pyramid('ship'),
    'src/test_ship.py': pyramid('test_ship'),
    'src/lib.rs': 'fn real() {}\n#[cfg(test)]\nmod tests {\n    fn helper() {}\n}\n',
    'src/blob.py': 64,
    'src/deep.js': `x = ${'['.repeat(6000)}${']'.repeat(6000)};`,
    'pasted.txt': `\`\`\`\n${pyramid('pasted')}\`\`\`\n`,
  });
  const { status, out, error } = untangle(
    folder,
    'report',
    'src',
    'pasted.txt',
    'gone.py',
    '--format',
    'json',
  );
  expect(status).toBe(0);
  expect(JSON.parse(out)).toMatchObject({
    version: 1,
    profile: 'balanced',
    files: [
      {
        path: 'pasted.txt',
        language: 'python',
        cleaned: ['Markdown fences'],
        functions: [{ name: 'pasted', line: 3 }],
      },
      { path: 'src/lib.rs', functions: [{ name: 'real', hotspot: false }] },
      {
        path: 'src/ship.py',
        functions: [{ name: 'ship', line: 2, endLine: 14, metrics: { nesting: 5 }, flags: ['Nest:Mod'] }],
      },
    ],
    skipped: [
      { path: 'gone.py', reason: 'There is no such file or folder.' },
      { path: 'src/blob.py', reason: 'It is a binary file.' },
      { path: 'src/deep.js', reason: expect.stringContaining('5,000') },
      { path: 'src/old.py', reason: 'Left out as git-ignored.' },
      { path: 'src/test_ship.py', reason: 'Left out as a test.' },
    ],
  });
  expect(error).toContain('gone.py was skipped.');
  expect(untangle(folder, 'report', 'src/test_ship.py').out).toContain(
    '| 1 | `test_ship` | `src/test_ship.py:2` | 13 | 5 | 1 | Nest:Mod |',
  );
});

test('a patch and the JSON edits fit a Windows file', ({ folder }) => {
  const original = inWindows1252(pyramid('ship'));
  write(folder, { 'ship.py': original, 'plain.py': pyramid('ship') });
  const { files } = JSON.parse(untangle(folder, 'report', '.', '--format=json', '--all').out);
  const edited = (text: string, file: number): string =>
    files[file].functions[0].sketches[0].edits
      .toSorted((a: { start: number }, b: { start: number }) => b.start - a.start)
      .reduce(
        (result: string, edit: { start: number; end: number; text: string }) =>
          result.slice(0, edit.start) + edit.text + result.slice(edit.end),
        text,
      );
  expect(edited(original.toString('latin1'), 1)).toBe(edited(pyramid('ship'), 0).replaceAll('\n', '\r\n'));

  git(folder, ['apply', '--whitespace=nowarn', '-'], untangle(folder, 'report', '.', '--format=patch').bytes);
  const plain = readFileSync(join(folder, 'plain.py'), 'utf8');
  expect(plain).toContain('    if not order.open:\n        return\n');
  expect(readFileSync(join(folder, 'ship.py'))).toEqual(inWindows1252(plain));
});

test('a patch goes to the targets of symbolic links, once each', ({ folder }) => {
  test.skip(process.platform === 'win32', 'Links need a privilege there.');
  const targets = ['src/ship.py', 'lib/pack.py', 'other/bill.py'];
  write(folder, Object.fromEntries([...targets, '../far.py'].map((path) => [path, pyramid('ship')])));
  const links = {
    'src/alias.py': 'ship.py',
    'src/pack.py': '../lib/pack.py',
    'src/far.py': '../../far.py',
    door: 'other',
  };
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(folder, path));

  const { bytes, error } = untangle(folder, 'report', 'src', 'door', '--format=patch');
  git(folder, ['apply', '-'], bytes);
  for (const path of targets) expect(readFileSync(join(folder, path), 'utf8')).toContain('if not order.open');
  expect(error).toContain('src/far.py was skipped. It is a link to ../far.py');
});

test('bad usage and empty input end with status 2 and the cause', ({ folder }) => {
  write(folder, { 'tests/a.py': '' });
  for (const [args, cause] of [
    ['report', 'needs at least one file or folder'],
    ['report . --format xml', 'There is no format "xml". Choose md, json, patch or summary.'],
    ['report . --profile lax', 'There is no profile "lax".'],
    ['report . --fast', "Unknown option '--fast'."],
    ['report .', 'Add --no-exclude'],
    ['tests', 'use "untangle report tests"'],
    ['--port many', '--port takes a whole number'],
  ] as const) {
    expect(untangle(folder, ...args.split(' ')), args).toMatchObject({
      status: 2,
      out: '',
      error: expect.stringContaining(cause),
    });
  }
  expect(untangle(folder, '--version')).toMatchObject({
    status: 0,
    out: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
  });
  expect(untangle(folder, '--help')).toMatchObject({
    status: 0,
    out: expect.stringContaining('untangle report PATH...'),
  });
});

test('a long report arrives whole, and ends quietly when its reader leaves', async ({ folder }) => {
  write(folder, {
    'many.py': Array.from({ length: 3000 }, (_, index) => `def f${index}():\n    pass\n`).join(''),
  });
  const args = ['report', 'many.py', '--format', 'json'];
  expect(JSON.parse(untangle(folder, ...args).out).files[0].functions).toHaveLength(3000);

  const child = spawn(process.execPath, [COMMAND, ...args], { cwd: folder });
  let error = '';
  child.stderr.on('data', (chunk) => (error += chunk));
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(error).toBe('');
});

test('the command serves the built page and nothing else', async ({ folder, page, request }) => {
  const server = spawn(process.execPath, [COMMAND, '--port', '0'], { cwd: folder });
  try {
    const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')))!;
    const wasm = page.context().waitForEvent('response', (response) => response.url().endsWith('.wasm'));
    await visit(page, address);
    expect((await wasm).headers()['content-type']).toBe('application/wasm');
    for (const path of ['cli/untangle.js', '..%2fcli%2funtangle.js', 'assets', '%']) {
      expect((await request.get(address + path)).status(), path).toBe(404);
    }
    expect((await request.post(address)).status()).toBe(405);
    expect(untangle(folder, '--port', port!)).toMatchObject({
      status: 2,
      error: expect.stringContaining(`Port ${port} is in use`),
    });
  } finally {
    server.kill();
  }
});

for (const [encoding, comment] of [
  ['shift_jis', '注文の合計を表示する'],
  ['gbk', '计算订单的总金额并显示'],
  ['euc-kr', '똠방각하 주문의 합계를 계산한다'],
  ['windows-1251', 'Считает общую сумму заказа'],
] as const) {
  test(`${encoding} is guessed aloud or named, and patched in its own bytes`, ({ folder }) => {
    const format = { encoding, bom: false, newline: '\n' } as const;
    const text = pyramid('ship').replace('Café orders', comment).replace('send(order)', `send("${comment}")`);
    write(folder, { 'ship.py': encodeFile(text, format) });
    const guessed = untangle(folder, 'report', '.', '--format=json');
    expect(JSON.parse(guessed.out).files).toMatchObject([{ encoding, encodingGuessed: true }]);
    expect(guessed.error).toMatch(/encoding was guessed: .* for ship\.py\..*--encoding/);

    const named = untangle(folder, 'report', '.', '--format=patch', '--encoding', encoding);
    expect(named.error).toBe('');
    git(folder, ['apply', '-'], named.bytes);
    const patched = readFileSync(join(folder, 'ship.py'));
    for (const part of [`# ${comment}\n`, '    if not order.open:\n', ` send("${comment}")\n`])
      expect(patched.includes(Buffer.from(encodeFile(part, format))), part).toBe(true);
  });
}

test('a patch keeps to exact steps, unless it is asked for the simplest forms', ({ folder }) => {
  git(folder, ['init']);
  write(folder, { 'door.py': 'def enter(member):\n    if member.paid == True:\n        open_door()\n' });
  expect(untangle(folder, 'report', 'door.py', '--all', '--format', 'patch').out).toBe('');

  const { out, error } = untangle(folder, 'report', 'door.py', '--all', '--format', 'patch', '--simplest');
  expect(out).toContain('+    if member.paid:');
  expect(error).toContain('assumes that `member.paid` is always `True` or `False`.');
  expect(untangle(folder, 'report', 'door.py', '--simplest')).toMatchObject({
    status: 2,
    error: expect.stringContaining('--simplest goes with --format patch.'),
  });
});

test('compare pairs the files of two folders, and its status says whether they differ', ({ folder }) => {
  const fee = (sign: string) => `function fee(total) {\n  return total ${sign} 50 ? 0 : 5;\n}\n`;
  write(folder, { 'old/fee.js': fee('>='), 'new/fee.js': fee('>'), 'new/extra.js': fee('<') });
  const { status, out, error } = untangle(folder, 'compare', 'old', 'new', '--format', 'json');
  expect([status, error]).toEqual([3, 'untangle: extra.js is only in new.\n']);
  expect(JSON.parse(out).functions).toMatchObject([
    { name: 'fee', path: 'fee.js', witness: { call: 'fee(50)' } },
  ]);
  expect(untangle(folder, 'compare', 'old/fee.js', 'new/extra.js').out).toContain(
    '`fee`: behaves differently',
  );
  expect(untangle(folder, 'compare', 'old', 'old').status).toBe(0);
  expect(untangle(folder, 'compare', 'old', 'new/fee.js').status).toBe(2);
});
