import { expect, test } from 'vitest';
import { loadReader } from '../../../grammars/load';
import { Analyser } from '../analyser';
import { itemsOnMade } from '../errors/checklist/made';
import { changedFunctions } from './changed-functions';

async function changes(before: string, after: string) {
  const version = async (text: string) => {
    const { survey } = await new Analyser(loadReader).inspect({ path: 'a.py', language: 'python', text });
    return { text, functions: survey.functions };
  };
  return changedFunctions(await version(before), await version(after));
}

const BODY = '    if order.paid:\n        if order.packed:\n            send(order)\n';
const SHIP = `def ship(order):\n${BODY}`;
const OTHER = 'def other(value):\n    return value\n';
const told = async (after: string) =>
  itemsOnMade((await changes(SHIP, after))[0]!, { of: {}, now: '' }).map(
    ({ state, evidence }) => `${state}: ${evidence}`,
  );

test('only an edited function has changed, and its figures are those of the change', async () => {
  const flat = 'def ship(order):\n    if order.paid and order.packed:\n        send(order)\n';
  expect((await changes(SHIP + OTHER, OTHER + flat)).map(({ after }) => after.key)).toEqual(['ship']);
  expect(await told(flat)).toEqual([
    'open: Press Check behaviour above, or run your tests.',
    'measured: Cognitive complexity went from 3 to 2.',
    'not-applicable: Parameters stayed at 1.',
    'open: Nesting went from 2 to 1. Lines went from 4 to 3.',
  ]);
});

test('a new helper counts with its caller', async () => {
  const [, moved] = await told(`def ship(order):\n    really(order)\ndef really(order):\n${BODY}${OTHER}`);
  expect(moved).toBe(
    'failed: Cognitive complexity, helpers included, stayed at 3. It was moved, and not removed.',
  );
});

test('a renamed function is followed, and an unrelated one is not taken for it', async () => {
  expect(await changes(SHIP, `def post(order):\n${BODY}`)).toMatchObject([
    { before: { key: 'ship' }, after: { key: 'post' } },
  ]);
  expect(await changes(SHIP, OTHER)).toEqual([]);
});
