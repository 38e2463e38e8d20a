import { expect, test, vi } from 'vitest';
import { loadReader } from '../../../grammars/load';
import { Analyser } from '../analyser';
import { extractFunction } from '../techniques/rules/extract-function';

async function rewritten(text: string) {
  const analyser = new Analyser(loadReader);
  await analyser.update({ path: 'a.py', language: 'python', text });
  const read = vi.spyOn(await loadReader('python'), 'read');
  const result = await analyser.rewrite('a.py', { all: true });
  const reads = read.mock.calls.length;
  read.mockRestore();
  return { result, reads };
}

test('sketches of separate functions cost one reading of the file between them', async () => {
  const file = (body: string) => ['f', 'g', 'h'].map((name) => `def ${name}(a):\n${body}`).join('\n');
  expect(
    await rewritten(file('    if a:\n        return 1\n    else:\n        go()\n        return 2\n')),
  ).toEqual({
    result: file('    if a:\n        return 1\n    go()\n    return 2\n'),
    reads: 1,
  });
});

test('two functions that want the same name for a helper do not both get it', async () => {
  const { before } = extractFunction.example;
  const { result } = await rewritten(
    `${before}\n\n${before.replace('payslip', 'bonus').replace('* 2', '* 3')}`,
  );
  const names = result.match(/(?<=^def )\w+/gm) ?? [];
  expect(names).toHaveLength(4);
  expect(new Set(names).size).toBe(4);
});
