import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { loadReader } from '../../../../grammars/load';
import { CompareEndpoint } from '../../../worker/compare-endpoint';
import type { Written } from '../../test-file';
import { javaScriptForTests } from '../testing';
import { writeVitest } from './write';

const SHOP = `import express from 'not-installed';
import { db, NotFoundError, Base } from './missing';

const log = express.logger('shop');
enum Tier { Gold, Plain }
let sold = 0;

function price(items: number[], tier: Tier, note = ''): number {
  if (items.length === 0) throw new RangeError('empty');
  if (note) console.log(note, new Date().getUTCFullYear());
  items.push(0);
  sold++;
  return items.reduce((sum, item) => sum + item, 0) * (tier === Tier.Gold ? 0.8 : Math.random());
}

export async function order(req, res) {
  try {
    const row = await db.find(req.params.id);
    if (row.total > 100) log.flag(row.id);
    return res.status(200).json({ total: row.total });
  } catch (error) {
    if (error instanceof NotFoundError) return null;
    throw error;
  }
}

export class Cart extends Base {
  private taken: string[] = [];
  constructor(private readonly stock: Stock) { super(); stock.open(); }
  *take(name: string) {
    for (const item of this.stock.items)
      if (item.name === name) { this.taken.push(name); yield item; }
  }
}

express().get('/', (req, res) => { if (req.ok) res.end(); }).listen(3000);
`;

const GRADES = `const { save } = require('./missing');
exports.grade = function (score) {
  if (score >= 50) return save({ passed: true });
  process.exitCode = this.code;
};
`;

const FILES = {
  'shop.ts': { path: 'src/shop.ts', language: 'typescript', text: SHOP },
  'grades.js': { path: 'grades.js', language: 'javascript', text: GRADES },
};

const runtime = { start: javaScriptForTests, testWriter: async () => writeVitest };
const endpoint = new CompareEndpoint(loadReader, { JavaScript: runtime, Python: runtime });
const page = { tell: () => undefined, askPython: async () => '' };
const testsFor = (name, key) => endpoint.call('tests', [FILES[name], key], page) as Promise<Written>;

const folder = mkdtempSync(join(tmpdir(), 'untangle-vitest-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('the tests pass on the original, without its imports, and catch a slip in each function', async () => {
  const slipped = (text: string) =>
    text
      .replace('push(0)', 'push(1)')
      .replace('(200)', '(201)')
      .replace('yield item', 'yield name')
      .replace('true', 'false');
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  const names: string[] = [];
  for (const [file, key] of [
    ['shop.ts', 'price'],
    ['shop.ts', 'order'],
    ['shop.ts', 'Cart.take'],
    ['grades.js', 'grade'],
  ]) {
    const written = await testsFor(file, key);
    if ('reason' in written) throw new Error(`${key}: ${written.reason}`);
    expect(written.count).toBeGreaterThan(1);
    names.push(written.name);
    // Both versions share one start of Vitest.
    for (const [prefix, text] of [
      ['', FILES[file].text],
      ['slipped-', slipped(FILES[file].text)],
    ]) {
      writeFileSync(join(folder, prefix + file), text);
      writeFileSync(
        join(folder, prefix + written.name),
        written.text.replace(`./${file}`, `./${prefix}${file}`),
      );
    }
  }
  const options = ['run', '--reporter=json', '--maxWorkers=1', '--no-isolate', '--no-cache'];
  const { stdout } = spawnSync(process.execPath, [resolve('node_modules/vitest/vitest.mjs'), ...options], {
    cwd: folder,
    encoding: 'utf8',
  });
  const { testResults } = JSON.parse(stdout.slice(stdout.indexOf('{')));
  const failed = testResults.filter(({ status }) => status !== 'passed');
  expect(
    failed.map(({ name }) => name.split(/[\\/]/).at(-1)).sort(),
    JSON.stringify(failed.filter(({ name }) => !name.includes('slipped'))),
  ).toEqual(names.map((name) => `slipped-${name}`).sort());
  expect(testResults).toHaveLength(names.length * 2);
});

test('a function that no test could call gets a reason', async () => {
  const file = { path: 'a.js', language: 'javascript', text: 'app.get("/", (req) => req.ok ? 1 : 2);\n' };
  const extent = { start: 13, end: 36 };
  expect(await writeVitest({ file, name: 'get', extent }, [], await javaScriptForTests())).toEqual({
    reason: expect.stringContaining('no name at the top of its file'),
  });
});
