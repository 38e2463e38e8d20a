import { expect, test } from 'vitest';
import { DEFAULT_PROFILE, PROFILES } from '../../engine/metrics/profiles';
import { draftOf, problemWith, profileFrom } from './profile-draft';

function withNesting(nesting: Record<string, number | null>) {
  const draft = draftOf(DEFAULT_PROFILE);
  return profileFrom({ ...draft, thresholds: { ...draft.thresholds, nesting } });
}

test.each(PROFILES)('$name comes back as itself, and is valid', (profile) => {
  expect(profileFrom(draftOf(profile))).toBe(profile);
  expect(problemWith(profile)).toBeUndefined();
});

test('other figures make a custom profile, without the emptied fields', () => {
  const { name, thresholds } = withNesting({ advisory: null, moderate: 2 });
  expect([name, thresholds.nesting]).toEqual(['custom', { moderate: 2 }]);
});

test('figures must be whole and must rise', () => {
  expect(problemWith(withNesting({ moderate: 2.5 }))).toBe('Nesting: use whole numbers from 1.');
  expect(problemWith(withNesting({ advisory: 5, high: 5 }))).toBe(
    'Nesting: each severity needs a higher figure than the one before.',
  );
});
