import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { subjectFor } from '../../../grammars/testing';
import { DEFAULT_PROFILE } from '../metrics/profiles';
import { planFor } from './plan';

it.each([
  ['go', 'go'],
  ['rust', 'rs'],
  ['typescript', 'ts'],
  ['javascript', 'js'],
  ['python', 'py'],
  ['java', 'java'],
])('takes a %s function nested six deep under the balanced profile', async (language, extension) => {
  const text = readFileSync(new URL(`testdata/invoice.${extension}`, import.meta.url), 'utf8');
  const subject = await subjectFor(language, text, 'invoice');
  expect(subject.metrics.nesting).toBeGreaterThanOrEqual(6);
  expect(subject.metrics.loc).toBeGreaterThan(50);

  const { profileMet, steps } = planFor(subject, DEFAULT_PROFILE, 'complexity');
  expect(profileMet).toBe(true);
  expect(steps.map(({ technique }) => technique)).toContain('extract-function');
  for (const comment of text.match(/(?:\/\/|#) .+/g) ?? []) expect(steps.at(-1)?.text).toContain(comment);
});
