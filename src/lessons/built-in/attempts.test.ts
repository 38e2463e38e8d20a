// Answers as learners write them: right ones that differ from the stored solution, and near misses.
import { expect, test } from 'vitest';
import { loadReader } from '../../../grammars/load';
import { Analyser } from '../../engine/analyser';
import { lessonOf } from '../course';
import { attemptAt } from '../proofread';

const analyser = new Analyser(loadReader);

/** What stands in the way of a step's solution, once it has had this change. */
async function faultsWith(id: string, index: number, old: string | RegExp, changed: string) {
  const lesson = lessonOf(id);
  const step = lesson.steps[index]!;
  const text = step.solution!.replace(old, changed);
  expect(text).not.toBe(step.solution);
  const { requirements } = await analyser.checkGoal(attemptAt(lesson, step, text)!);
  return requirements.flatMap(({ status }) => status ?? []);
}

test.each<[string, number, string | RegExp, string]>([
  [
    'figures',
    2,
    /if \(!seat.taken.*\n.*\n.*/,
    'if (seat.taken || wish.kind !== seat.kind) continue;\nreturn { coach: coach.letter, seat };',
  ],
  [
    'figures',
    2,
    /for \(const seat[^]*?\n {4}}/,
    'const seat = coach.seats.find((s) => !s.taken && s.kind === wish.kind);\nif (seat) return { coach: coach.letter, seat };',
  ],
  ['figures', 2, /train.coaches\) {\n.*/, 'train.coaches.filter((c) => c.fareClass === wish.fareClass)) {'],
  ['guard-clauses', 1, '(!order)', '(order === undefined)'],
  ['guard-clauses', 1, /if \((daysBetween.*\)) > /, 'const age = $1;\nif (age > '],
  ['mixed', 1, /is_open:\n.*\n {4}if/, 'is_open or'],
  [
    'mixed',
    1,
    /if not account[^]*?last_seen:/,
    'if not (account.is_open and account.last_seen < event.number):',
  ],
  ['duplication', 1, 'err != nil || n < 1', 'err != nil || n <= 0'],
  ['duplication', 1, /if err != nil \|\|.*\n(.*)\n.*\n(.*)/, 'if err == nil && n > 0 {\n$2\n}\n$1'],
  [
    'define-out',
    1,
    '_subscribers.pop(address, None)',
    'if address in _subscribers:\n        del _subscribers[address]',
  ],
  ['unsafe-zone', 2, 'self.len >= self.capacity', 'self.capacity <= self.len'],
  ['kata', 3, 'days >= 7 ? price * 0.8 : price', 'price * (days < 7 ? 1 : 0.8)'],
  ['kata', 3, /const damaged = (.*);\n {2}if \(.*/, 'if (!customer.insured && $1) {'],
  [
    'kata',
    2,
    /const lines = [^]*?;/,
    'const lines = [];\nfor (const item of rental.items) {\nif (item.cancelled || !DAILY_RATES.has(item.kind)) continue;\nlines.push(hireCharge(item, rental.days));\n}',
  ],
])('%s, step %i, is met with %s written another way', async (...attempt) => {
  expect(await faultsWith(...attempt)).toEqual([]);
});

test.each([
  [
    'figures',
    2,
    'fareClass !==',
    'fareClass ===',
    '`coach.fareClass === wish.fareClass` on line 20 is the wrong way round',
  ],
  ['guard-clauses', 1, '!order.card', 'order.card', '`order.card` on line 13 is the wrong way round'],
  ['mixed', 1, 'number <=', 'number <', 'on line 4 is wrong when its two sides are equal'],
  ['duplication', 1, 'raw == ""', 'raw != ""', '`raw != ""` on line 31 is the wrong way round'],
  [
    'unsafe-zone',
    2,
    'len >=',
    'len >',
    '`self.len > self.capacity` on line 23 is wrong when its two sides are equal',
  ],
  ['kata', 3, '!customer', 'customer', '`customer.insured` on line 21 is the wrong way round'],
])('%s, step %i, is not met when %s becomes %s', async (id, index, old, changed, fault) => {
  expect(await faultsWith(id, index, old, changed)).toEqual([expect.stringContaining(fault)]);
});
