import { expect, test } from 'vitest';
import { sitesIn } from '../../src/engine/errors/sites';
import { subjectFor } from '../testing';

test('the library’s checks throw, and a Result is a check', async () => {
  const { outline, fn } = await subjectFor(
    'kotlin',
    'fun subject(a: Int): Result<Int> {\n  require(a > 0) { "too small" }\n  log.error("no throw")\n  val b = runCatching { read() }.getOrNull()\n  return Result.failure(Missing(b))\n}',
  );
  const { raises, catches } = sitesIn(outline, fn);
  expect(raises.map(({ how, type, message }) => [how, type, message])).toEqual([
    ['throw', '', '"too small"'],
    ['return', 'Missing', undefined],
  ]);
  expect(catches.map(({ does }) => does)).toEqual(['default']);
});
