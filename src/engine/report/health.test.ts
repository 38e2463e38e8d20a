import { expect, test } from 'vitest';
import { DEFAULT_PROFILE, flagsOf, isHotspot } from '../metrics/profiles';
import type { FileSurvey, FunctionSummary } from '../survey/model';
import type { Judgement } from '../verdict/model';
import { healthOf } from './health';

function summary(
  name: string,
  loc: number,
  nesting: number,
  judgement?: Partial<Judgement>,
): FunctionSummary {
  const metrics = { loc, nesting, params: 0, cyclomatic: 1, cognitive: 10 };
  const flags = flagsOf(metrics, DEFAULT_PROFILE);
  return { name, start: 0, metrics, flags, hotspot: isHotspot(flags), judgement } as FunctionSummary;
}

test('sums up a folder', () => {
  const pyramid = { verdict: 'ACCIDENTAL', pattern: 'guard pyramid', accidentalShare: 0.6 } as const;
  const functions = [
    summary('short', 5, 1),
    summary('longish', 60, 1),
    summary('opcodes', 300, 1, { verdict: 'ESSENTIAL', pattern: 'flat dispatch', accidentalShare: 0 }),
    summary('partly', 400, 6, { ...pyramid, verdict: 'MIXED' }),
    summary('hard', 120, 5, { ...pyramid, remedy: { technique: 'polymorphism', effort: 3 } }),
    summary('easy', 30, 5, { ...pyramid, remedy: { technique: 'guard-clause', effort: 1 } }),
  ];
  const health = healthOf([{ path: 'a.py', functions } as FileSurvey], DEFAULT_PROFILE);
  expect(health.overview).toEqual([
    'Length of 51 lines or more: 4 of 6 functions (67%); 10 to 20% is usual.',
    'Nesting of 4 or more: 3 of 6 functions (50%).',
    'Only one figure a bit high, so not a hotspot: 1 function.',
    'Essential: 1 of 4 hotspots (25%).',
    'Dominant pattern: guard pyramid, in 3 of 4 hotspots.',
  ]);
  expect(health.hotspots.map(({ summary }) => summary.name)).toEqual(['hard', 'easy', 'partly', 'opcodes']);
  expect(health.bestTargets.map(({ summary }) => summary.name)).toEqual(['hard', 'easy', 'partly']);
  expect(health.leaveAlone.map(({ summary }) => summary.name)).toEqual(['opcodes']);
});

test('has something to say of nothing', () => {
  expect(healthOf([], DEFAULT_PROFILE)).toMatchObject({
    essentialShare: 0,
    overview: ['No functions were found.'],
  });
});
