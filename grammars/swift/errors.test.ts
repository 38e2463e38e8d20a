import { expect, test } from 'vitest';
import { sitesIn } from '../../src/engine/errors/sites';
import { subjectFor } from '../testing';

test('each kind of try is told apart', async () => {
  const { outline, fn } = await subjectFor(
    'swift',
    'func subject() throws {\n  try? close()\n  let a = (try? read()) ?? 0\n  try! open(a)\n  try flush()\n  fatalError("no disk")\n}',
  );
  const { raises, catches } = sitesIn(outline, fn);
  expect(catches.map(({ does }) => does)).toEqual(['ignore', 'default', 'crash']);
  expect(raises.map(({ how }) => how)).toEqual(['panic']);
});
