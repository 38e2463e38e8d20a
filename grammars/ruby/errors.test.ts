import { expect, test } from 'vitest';
import { reviewOf } from '../testing-errors';

async function isJoinedExactly(sample: string): Promise<boolean> {
  const { errors } = await reviewOf('ruby', sample);
  return errors.rows.some(({ sketch }) => sketch?.exact);
}

const attempts = (handling: string): string =>
  `def subject\n${['connect', 'greet'].map((step) => `  begin\n    ${step}\n  rescue IOError\n${handling}\n  end\n`).join('')}end`;

test('a bare rescue joins others as StandardError', async () => {
  const seen = await reviewOf(
    'ruby',
    'def subject\n  read\nrescue Interrupt\n  warn "stopped"\n  close\nrescue\n  warn "stopped"\n  close\nend',
  );
  expect(seen.after()).toBe(
    'def subject\n  read\nrescue Interrupt, StandardError\n  warn "stopped"\n  close\nend\n',
  );
});

test('steps with one handler are joined, unless it would retry them all', async () => {
  expect(await isJoinedExactly(attempts('    close\n    return'))).toBe(true);
  expect(await isJoinedExactly(attempts('    retry if patient?\n    return'))).toBe(false);
});

test('rescue modifiers are not joined', async () => {
  expect(
    await isJoinedExactly('def subject\n  connect rescue return\n  greet rescue return\n  go\nend'),
  ).toBe(false);
});
