import { describe, expect, test } from 'vitest';
import { BUILT_IN, builtInFor, languageOfClass, originalId } from '.';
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
const editionsOf = (...ids: string[]) =>
  BUILT_IN.map(({ id }) => id).filter((id) => ids.includes(originalId(id)));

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
  expect(builtInFor('various').map(({ id, files }) => `${id} ${files[0]!.language}`)).toEqual([
    'figures javascript',
    'guard-clauses typescript',
    'booleans javascript',
    'loops javascript',
    'tables javascript',
    'slip javascript',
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
    'ferry javascript',
  ]);
});

test.each(['python', 'javascript'] as const)('all but the lessons on Rust come in %s', (language) => {
  const lessons = builtInFor(language);
  expect(lessons.filter(({ files }) => files[0]!.language !== language).map(({ id }) => id)).toEqual([
    'match-discount',
    'unsafe-zone',
  ]);
  const prose = lessons
    .filter(({ files }) => files[0]!.language === language)
    .flatMap(({ steps }) => steps.flatMap(({ text, after, hints }) => [text, after, hints]))
    .join(' ');
  expect(prose).not.toMatch(
    language === 'python' ? /&&|[=!]==|`[a-z]+[A-Z]|Java|brakes/ : /`def |`[a-z]*_[a-z]|Java |nolint|brakes/,
  );
  expect(
    languageOfClass(
      lessons.map(({ id }) => id),
      'various',
    ),
  ).toBe(language);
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
    expect((await check(emptied)).requirements).toContainEqual(
      expect.objectContaining({
        text: 'The logic is all still there',
        holds: false,
      }),
    );
  });
});

describe('what the lessons say of the engine', () => {
  const VERDICTS = {
    'guard-clauses': 'ACCIDENTAL',
    'leave-alone': 'ESSENTIAL',
    mixed: 'MIXED',
    duplication: 'ACCIDENTAL',
    'unsafe-zone': 'ACCIDENTAL',
    kata: 'ACCIDENTAL',
    ferry: 'ACCIDENTAL',
  };

  test.each(BUILT_IN)(
    'the reveal of $id is written for the verdict that it gives',
    async ({ id, files, steps }) => {
      const focus = steps.find(({ kind }) => kind === 'predict')?.focus;
      const assessed = focus && (await analyser.assessApart(files, focus, DEFAULT_PROFILE));
      expect(assessed?.classification.verdict).toBe(VERDICTS[originalId(id)]);
    },
  );

  test.each(editionsOf('ferry', 'loops', 'booleans', 'tables'))(
    'the simplest form of %s makes the move that is taught',
    async (id) => {
      const moves = {
        tables: ['lookup-table'],
        ferry: ['lift-condition'],
        loops: ['collect-loop', 'any-all'],
        booleans: ['membership-test'],
      };
      const { own, focus } = await study(id);
      expect((await own.simplest(focus))?.steps.map(({ technique }) => technique)).toEqual(
        expect.arrayContaining(moves[originalId(id)]),
      );
    },
  );

  test.each(editionsOf('figures'))('%s: two functions have as many paths', async (id) => {
    expect([await study(id), await study(id, 1)]).toMatchObject([
      { cyclomatic: 6, cognitive: 1 },
      { cyclomatic: 6, cognitive: 15 },
    ]);
  });

  test.each(editionsOf('guard-clauses'))(
    '%s: a guard clause is sketched, and keeps a comparison that may meet NaN',
    async (id) => {
      const { sketches } = await study(id);
      const guards = sketches.find(({ technique }) => technique === 'guard-clause');
      expect(guards?.edits.map(({ text }) => text).join('')).toMatch(
        /!\(daysBetween\(|not \(?days_between\(/,
      );
    },
  );

  test.each(editionsOf('leave-alone'))('%s: the printer gets no sketch', async (id) => {
    expect((await study(id)).techniques).toEqual([]);
  });

  test.each(editionsOf('mixed'))('%s: the account gets both tints', async (id) => {
    const { essential, accidental } = (await study(id)).classification.tints;
    expect([essential.length, accidental.length]).not.toContain(0);
  });

  test.each(editionsOf('duplication'))('%s: the copies get one helper, which meets the goal', async (id) => {
    const lesson = lessonOf(id);
    const [sketch] = (await study(id)).sketches;
    expect(sketch).toMatchObject({ technique: 'extract-duplicate', exact: true });
    const text = applyEdits(lesson.files[0]!.text, sketch!.edits);
    expect(
      (await analyser.checkGoal(attemptAt(lesson, lesson.steps[1]!, text)!)).requirements.filter(
        ({ status, holds }) => status && holds === false,
      ),
    ).toEqual([]);
  });

  test.each(editionsOf('brakes'))('%s: the tempting cut is shallow', async (id) => {
    const { own, focus } = await study(id);
    expect(
      await own.sketch(focus, 'extract-function', { lines: lessonOf(id).steps[0]!.lines }),
    ).toMatchObject({
      warnings: [expect.stringContaining('shallow: 3 parameters + 1 returned')],
    });
  });

  test.each(editionsOf('define-out', 'aggregate'))('the Errors panel proposes %s', async (id) => {
    const { errors, summary } = await study(id);
    expect(errors.rows[0]).toMatchObject({ technique: originalId(id), gate: 'PASS' });
    expect(summary.flags).toEqual([]);
  });

  test.each(editionsOf('types'))('%s: one type is found and the other turned down', async (id) => {
    expect((await study(id)).findings.map(({ id }) => id)).toContain('hidden-type');
    const { own, focus } = await study(id, 2);
    expect((await own.design(focus, 'function'))?.rejectedTypes).toMatchObject([{ name: 'Label' }]);
  });

  test.each(editionsOf('globals'))('%s: the global is found, with a plan', async (id) => {
    const { own, focus } = await study(id);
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
