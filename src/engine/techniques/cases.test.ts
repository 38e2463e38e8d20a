// Runnable programs. Most break a careless rewrite; those in `plain.json` must get the technique named there.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { exactRewrites, faultsOf } from '../../../e2e/proof/programs';
import { shouldRun } from '../../../e2e/proof/run-program';
import plain from './cases/plain.json';

const folder = new URL('cases/', import.meta.url);

describe.each(readdirSync(folder).filter((file) => file !== 'plain.json'))('%s', (file) => {
  const text = readFileSync(new URL(file, folder), 'utf8');
  const technique = plain[file];

  if (technique) {
    test(`gets an exact ${technique}`, async () => {
      expect((await exactRewrites(file, text)).map((rewrite) => rewrite.technique)).toContain(technique);
    });
  }

  test.runIf(shouldRun(file))('no exact sketch changes its output or loses a comment', async () => {
    const rewrites = await exactRewrites(file, text);
    expect(rewrites.length ? await faultsOf(file, text, rewrites) : []).toEqual([]);
  });
});
