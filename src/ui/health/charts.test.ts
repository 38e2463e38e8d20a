import { expect, test } from 'vitest';
import { overruled } from '../../engine/report/overruled';
import type { FileSurvey } from '../../engine/survey/model';
import type { Verdict } from '../../engine/verdict/model';
import { namedAmong, plotOf } from './plot';
import { isWithin, regionOf } from './regions';
import { tilesOf } from './tiles';

type Unit = [key: string, size: number, verdict?: Verdict];

function survey(path: string, ...units: Unit[]): FileSurvey {
  const functions = units.map(([key, size, verdict]) => ({
    key,
    name: key,
    metrics: { loc: size, cognitive: size },
    judgement: verdict && { verdict },
  }));
  return { path, functions } as FileSurvey;
}

const SURVEYS = [
  survey('app/src/a.go', ['parse', 300, 'ESSENTIAL'], ['send', 100, 'ACCIDENTAL']),
  survey('app/src/b.go', ['small', 50]),
  survey('app/cmd/tool/main.go', ['main', 50]),
];

test('the root is the common folder, and its parts add up', () => {
  const root = regionOf(SURVEYS);
  expect(root).toMatchObject({
    path: 'app/',
    lines: 500,
    linesByVerdict: { ESSENTIAL: 300, ACCIDENTAL: 100 },
  });
  expect(root.children().map(({ name, lines }) => [name, lines])).toEqual([
    ['src/', 450],
    ['cmd/tool/main.go', 50],
  ]);
});

test('area follows lines', () => {
  const [parse, send] = tilesOf(regionOf(SURVEYS.slice(0, 1)), 800, 400).map(
    ({ width, height }) => width * height,
  );
  expect(parse! / send!).toBeCloseTo(3, 1);
});

test('a crowded file shows its hotspots, and the rest as one tile', () => {
  const calm = Array.from({ length: 500 }, (_, index): Unit => [`f${index}`, 2]);
  const tiles = tilesOf(regionOf([survey('a.go', ['hot', 200, 'MIXED'], ...calm)]), 400, 300);
  expect(tiles.map(({ region }) => region.name)).toEqual(['500 other functions', 'hot']);
});

test('thousands of files make only as many tiles as can be seen', () => {
  const many = Array.from({ length: 5_000 }, (_, index) => survey(`p${index % 50}/${index}.go`, ['f', 10]));
  expect(tilesOf(regionOf(many), 800, 400)).toHaveLength(50);
});

test('a scope is a whole folder, not a prefix', () => {
  expect(['app/src/a.go', 'app/src2/a.go'].map((path) => isWithin('app/src/', path))).toEqual([true, false]);
});

test('the plot leads with the file that is hardest and most changed', () => {
  const history = (commits: number) => ({ commits, authors: 1, recent: 0 });
  const histories = new Map([
    ['app/src/b.go', history(1)],
    ['app/src/a.go', history(100)],
  ]);
  const { points, xTicks } = plotOf(SURVEYS, histories);
  expect(points.map(({ hardest, x }) => [hardest.key, x])).toEqual([
    ['parse', 1],
    ['small', 0],
  ]);
  expect(xTicks.map(({ value }) => value)).toEqual([1, 10, 100]);
  expect(namedAmong(points).map(({ path }) => path)).toEqual(['app/src/a.go']);
});

test('an axis spans only the round numbers about its values', () => {
  const histories = new Map(
    SURVEYS.map(({ path }, index) => [path, { commits: 30 + 40 * index, authors: 1, recent: 0 }]),
  );
  expect(plotOf(SURVEYS, histories).xTicks.map(({ value }) => value)).toEqual([20, 50, 100, 200]);
});

test('the user’s verdict counts, with their reason', () => {
  const functions = {
    'app/src/a.go': { send: { override: 'ESSENTIAL' as const, note: 'The protocol says so.' } },
  };
  expect(overruled(SURVEYS[0]!, { functions, dismissed: [] }).functions[1]?.judgement).toEqual({
    verdict: 'ESSENTIAL',
    headline: 'Overruled from accidental: The protocol says so.',
  });
});
