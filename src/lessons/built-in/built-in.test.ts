import { describe, expect, test } from 'vitest';
import { BUILT_IN } from '.';
import { loadReader } from '../../../grammars/load';
import { Analyser } from '../../engine/analyser';
import { holdsSoFar } from '../../engine/goals/standing';
import { DEFAULT_PROFILE } from '../../engine/metrics/profiles';
import { unitWithKey } from '../../engine/outline/units';
import { applyEdits } from '../../engine/text/edits';
import { lessonOf } from '../course';
import { attemptAt, proofread } from '../proofread';
import { codeBefore } from '../slides';

const analyser = new Analyser(loadReader);

/** The lesson's file in an analyser, and the function of one of its steps. */
async function study(id: string, step = 0) {
  const { files, steps } = lessonOf(id);
  const own = new Analyser(loadReader);
  await own.update(files[0]!);
  const focus = steps[step]!.focus!;
  const detail = (await own.explain(focus))!;
  return {
    own,
    focus,
    ...detail,
    ...detail.summary.metrics,
    techniques: detail.sketches.map(({ technique }) => technique),
  };
}

test('they keep the ids that links know them by, and cover the core languages', () => {
  expect(BUILT_IN.map(({ id, files }) => `${id} ${files[0]!.language}`)).toEqual([
    'figures javascript',
    'guard-clauses typescript',
    'leave-alone go',
    'mixed python',
    'duplication go',
    'brakes java',
    'define-out python',
    'aggregate java',
    'types typescript',
    'globals python',
    'match-discount rust',
    'unsafe-zone rust',
    'kata javascript',
  ]);
});

describe.each(BUILT_IN)('$id', (lesson) => {
  test('has every function that it names, and solutions that meet goals which the start misses', async () => {
    expect(await proofread(lesson, analyser)).toEqual([]);
  });

  test.for(lesson.steps.filter(({ kind }) => kind === 'edit'))('$title', async (step) => {
    const { path, language } = lesson.files[0]!;
    const solution = step.solution!;
    const check = (text: string) => analyser.checkGoal(attemptAt(lesson, step, text)!);
    const { body } = unitWithKey(
      (await loadReader(language)).read({ path, text: solution }),
      step.focus!.key,
    )!;
    const emptied = solution.slice(0, body.start) + (body.braced ? '{}' : 'pass') + solution.slice(body.end);

    expect(holdsSoFar(await check(solution))).toBe(true);
    expect(holdsSoFar(await check(codeBefore(lesson, step)))).toBe(false);
    expect((await check(`${solution}\n)(`)).met).toBe(false);
    expect((await check(emptied)).requirements.at(-2)).toMatchObject({
      text: 'The logic is all still there',
      holds: false,
    });
  });
});

describe('what the lessons say of the engine', () => {
  test('each reveal is written for the verdict that it gives', async () => {
    const verdicts: Record<string, string | undefined> = {};
    for (const { id, files, steps } of BUILT_IN) {
      for (const { focus } of steps.filter(({ kind }) => kind === 'predict')) {
        verdicts[id] = (await analyser.assessApart(files, focus!, DEFAULT_PROFILE))?.classification.verdict;
      }
    }
    expect(verdicts).toEqual({
      'guard-clauses': 'ACCIDENTAL',
      'leave-alone': 'ESSENTIAL',
      mixed: 'MIXED',
      duplication: 'ACCIDENTAL',
      'unsafe-zone': 'ACCIDENTAL',
      kata: 'ACCIDENTAL',
    });
  });

  test('two functions have as many paths', async () => {
    expect([await study('figures'), await study('figures', 1)]).toMatchObject([
      { cyclomatic: 6, cognitive: 1 },
      { cyclomatic: 6, cognitive: 15 },
    ]);
  });

  test('a guard clause is sketched, and keeps a comparison that may meet NaN', async () => {
    const { sketches } = await study('guard-clauses');
    const guards = sketches.find(({ technique }) => technique === 'guard-clause');
    expect(guards?.edits.map(({ text }) => text).join('')).toContain('!(daysBetween(');
  });

  test('the printer gets no sketch, and the account both tints', async () => {
    expect((await study('leave-alone')).techniques).toEqual([]);
    const { essential, accidental } = (await study('mixed')).classification.tints;
    expect([essential.length, accidental.length]).not.toContain(0);
  });

  test('the copies get one helper, which meets the goal', async () => {
    const lesson = lessonOf('duplication');
    const [sketch] = (await study('duplication')).sketches;
    expect(sketch).toMatchObject({ technique: 'extract-duplicate', exact: true });
    const text = applyEdits(lesson.files[0]!.text, sketch!.edits);
    expect((await analyser.checkGoal(attemptAt(lesson, lesson.steps[1]!, text)!)).met).toBe(true);
  });

  test('the tempting cut is shallow', async () => {
    const { own, focus } = await study('brakes');
    expect(
      await own.sketch(focus, 'extract-function', { lines: lessonOf('brakes').steps[0]!.lines }),
    ).toMatchObject({
      warnings: [expect.stringContaining('shallow: 3 parameters + 1 returned')],
    });
  });

  test.each(['define-out', 'aggregate'])('the Errors panel proposes %s', async (id) => {
    const { errors, summary } = await study(id);
    expect(errors.rows[0]).toMatchObject({ technique: id, gate: 'PASS' });
    expect(summary.flags).toEqual([]);
  });

  test('one type is found and the other turned down', async () => {
    expect((await study('types')).findings.map(({ id }) => id)).toContain('hidden-type');
    const { own, focus } = await study('types', 2);
    expect((await own.design(focus, 'function'))?.rejectedTypes).toMatchObject([{ name: 'Label' }]);
  });

  test('the global is found, with a plan', async () => {
    const { own, focus } = await study('globals');
    const [global] = (await own.design(focus, 'function'))!.globals;
    expect(global).toMatchObject({ name: 'tariff', steps: expect.arrayContaining([expect.anything()]) });
  });

  test('only the match on an enum is discounted', async () => {
    expect([(await study('match-discount')).nesting, (await study('match-discount', 1)).nesting]).toEqual([
      0, 1,
    ]);
  });

  test('the unsafe zone allows only guard clauses', async () => {
    expect(await study('unsafe-zone')).toMatchObject({
      techniques: ['guard-clause'],
      manualReview: expect.any(String),
    });
  });
});
