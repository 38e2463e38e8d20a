import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { loadReader } from '../../../grammars/load';
import { dedent, outlineFor } from '../../../grammars/testing';
import { TOOLCHAINS } from '../../../scripts/toolchains.js';
import { Analyser } from '../../engine/analyser';
import { keyOf } from '../../engine/outline/units';
import { writePytest } from './pytest';
import { python } from './testing';

const CODE = dedent(`
  import enum
  from datetime import datetime
  from shop import db, NotFound, route

  class Tier(enum.Enum):
      GOLD = 1
      PLAIN = 2

  def price(items: list[int], tier: Tier, note=""):
      if not items:
          raise ValueError("empty")
      if note:
          print(f'"{note}"', datetime.now().year)
      items.append(0)
      return sum(items) * (0.8 if tier == Tier.GOLD else 1)

  @route("/order")
  async def order(request):
      try:
          row = await db.find(request.id)
      except NotFound:
          return None
      if row.total > 100:
          db.flag(row.id)
      return {"total": row.total}

  class Cart:
      def take(self, name):
          for item in self.items:
              if item["name"] == name:
                  self.count -= 1
                  yield item

  def outer():
      def inner():
          return 1
      return inner
`);

const folder = mkdtempSync(join(tmpdir(), 'untangle-pytest-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function testsFor(name) {
  const file = { path: 'src/my shop.py', language: 'python', text: CODE };
  const outline = await outlineFor('python', CODE);
  const fn = outline.units.find((unit) => unit.name === name);
  const { samples } = await new Analyser(loadReader).samples(file, keyOf(outline, fn), async () => python);
  return writePytest(python.ask, { file, name, extent: fn.extent }, samples);
}

function pytestOn(code) {
  writeFileSync(join(folder, 'my shop.py'), code);
  const env = { ...process.env, PYTEST_DISABLE_PLUGIN_AUTOLOAD: '1' };
  return spawnSync(TOOLCHAINS.pytest.run.replace('FILE', ''), {
    shell: true,
    cwd: folder,
    env,
    encoding: 'utf8',
  });
}

const canRun =
  process.env.UNTANGLE_TOOLCHAINS === 'required' ||
  !spawnSync(TOOLCHAINS.pytest.probe, { shell: true }).status;

test.runIf(canRun)(
  'the tests pass on the original, without its imports, and catch a slip in each function',
  async () => {
    for (const name of ['price', 'order', 'take']) {
      const written = await testsFor(name);
      expect(written.count).toBeGreaterThan(1);
      writeFileSync(join(folder, written.name), written.text);
    }
    const original = pytestOn(CODE);
    expect(original.status, original.stdout).toBe(0);
    const { stdout } = pytestOn(
      CODE.replace('(0)', '(1)').replace('db.flag', 'db.drop').replace('-= 1', '+= 1'),
    );
    for (const name of ['price', 'order', 'take']) expect(stdout).toContain(`FAILED test_${name}.py`);
  },
);

test('a nested function gets a reason', async () => {
  const extent = { start: CODE.indexOf('def inner'), end: CODE.indexOf('return inner') };
  const target = { file: { path: 'a.py', language: 'python', text: CODE }, name: 'inner', extent };
  expect(await writePytest(python.ask, target, [])).toEqual({
    reason: expect.stringContaining('top of its file'),
  });
});
