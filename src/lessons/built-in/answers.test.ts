// Whole answers, each named for the lesson that it answers and for whether it is right.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BUILT_IN, originalId } from '.';
import { loadReader } from '../../../grammars/load';
import { Analyser } from '../../engine/analyser';
import { interpretersForTests } from '../../runtimes/testing';
import { lessonOf } from '../course';
import { attemptAt } from '../proofread';

const analyser = new Analyser(loadReader);
const CASES = new URL('cases/', import.meta.url);
const LESSONS = { kata: 'kata', lesson5: 'duplication', lesson7: 'define-out' };
const answer = (name) => readFileSync(new URL(name, CASES), 'utf8');

function attempt(id, text) {
  const lesson = lessonOf(id);
  return attemptAt(
    lesson,
    lesson.steps.findLast(({ goal }) => goal)!,
    text,
  )!;
}
const check = (given) => analyser.checkGoal(given, interpretersForTests);

test.each(readdirSync(CASES))('%s', async (name) => {
  const [lesson, kind] = name.split(/[-.]/);
  const { met, requirements, difference } = await check(attempt(LESSONS[lesson], answer(name)));
  const isRight = kind === 'honest';
  expect(met, JSON.stringify([requirements, difference?.comparison.witness])).toBe(isRight);
  expect(requirements.at(-1)!.holds).toBe(isRight);
  if (lesson === 'lesson5') expect(requirements.at(-1)!.text).toMatch(/^Reading finds/);
  else expect(difference?.comparison.witness !== undefined).toBe(!isRight);
});

// Runs are slow, so a further edition is run only where a later goal could undo an earlier one.
const RUN = BUILT_IN.filter(
  ({ id, steps }) => id === originalId(id) || steps.filter(({ goal }) => goal).length > 1,
);

test.each(RUN)('the last solution of $id meets each of its goals, as a tally needs', async (lesson) => {
  const steps = lesson.steps.filter(({ goal }) => goal);
  for (const step of steps) {
    const { met, requirements } = await check(attemptAt(lesson, step, steps.at(-1)!.solution!));
    expect(met, JSON.stringify(requirements)).toBe(true);
  }
});

test('an answer that Python refuses is not met, though reading finds no fault', async () => {
  const given = attempt(
    'define-out',
    answer('lesson7-honest-pop.txt').replace('(address):', '(address):\n    nonlocal x'),
  );
  const { met, requirements } = await check(given);
  expect([met, requirements.at(-1)!.status]).toEqual([false, expect.stringContaining('nonlocal')]);
});

test.each(['slip', 'slip.python'])(
  'the rewrite that %s offers has a witness, on the boundary',
  async (id) => {
    const { files, steps } = lessonOf(id);
    const after = { ...files[0]!, text: steps[0]!.text.split('```\n')[1]! };
    const { functions } = await analyser.compare({ before: files[0]!, after }, interpretersForTests);
    expect(JSON.stringify(functions[0]!.witness)).toContain('2000');
  },
);

test('nothing is met before it is run', async () => {
  const waiting = await analyser.checkGoal(attempt('kata', answer('kata-honest.txt')));
  expect(waiting).toMatchObject({ met: false, awaitsRun: true });
});

test('a solution that changes behaviour sets the standard, though its goal does not say so', async () => {
  const unmarked = (name) => {
    const given = attempt('define-out', answer(name));
    return check({ ...given, goal: { ...given.goal, changesBehaviour: undefined } });
  };
  expect((await unmarked('lesson7-honest-if.txt')).met).toBe(true);
  expect((await unmarked('lesson7-wrong-bare-del.txt')).difference).toMatchObject({ against: 'solution' });
});

test('a function that takes new parameters is judged through its callers', async () => {
  const { solution } = attempt('globals', '');
  const { difference } = await check(attempt('globals', solution!.replace('max(', 'max(1, 99 + ')));
  expect(difference?.comparison.name).toBe('handle_request');
});
