import type { FileSurvey, FunctionSummary } from '../../engine/survey/model';
import type { FileHistory } from '../../engine/survey/rank';
import { sumOver } from '../../engine/text/collections';

/** One file. `x` and `y` run from 0 to 1. */
export interface Point {
  path: string;
  history: FileHistory;
  cognitive: number;
  /** Its hardest function, where a click leads. */
  hardest: FunctionSummary;
  x: number;
  y: number;
}

export interface Tick {
  value: number;
  at: number;
}

export interface Plot {
  /** Those furthest towards the top right come first. */
  points: Point[];
  /** How many more lie nearer the origin. */
  omitted: number;
  xTicks: Tick[];
  yTicks: Tick[];
}

const MOST_POINTS = 300;
const MOST_TICKS = 6;
const ROUND_NUMBERS = [0, 1, 2, 3, 4, 5, 6].flatMap((power) => [1, 2, 5].map((digit) => digit * 10 ** power));

const MOST_NAMED = 5;
/** The share of each axis that a name needs to itself. */
const NAME_ROOM = { x: 0.3, y: 0.08 };

/** The first few points whose names, to their left, would cover no other mark. */
export function namedAmong(points: Point[]): Point[] {
  const isCovered = (point: Point, other: Point): boolean =>
    other !== point &&
    Math.abs(point.y - other.y) < NAME_ROOM.y &&
    other.x <= point.x &&
    point.x - other.x < NAME_ROOM.x;
  return points
    .filter((point) => point.x > NAME_ROOM.x && !points.some((other) => isCovered(point, other)))
    .slice(0, MOST_NAMED);
}

/** Both counts have long tails, so both axes are logarithmic. */
function axis(values: number[]): { place: (value: number) => number; ticks: Tick[] } {
  const highest = values.reduce((most, value) => Math.max(most, value), 2);
  const top = ROUND_NUMBERS.find((round) => round >= highest) ?? highest;
  const lowest = values.reduce((least, value) => Math.min(least, value), top - 1);
  const bottom = ROUND_NUMBERS.findLast((round) => round <= lowest) ?? 1;
  const place = (value: number): number =>
    Math.log(Math.max(bottom, value) / bottom) / Math.log(top / bottom);
  const rounds = ROUND_NUMBERS.filter((round) => round >= bottom && round <= top);
  const shown = rounds.length > MOST_TICKS ? rounds.filter((round) => String(round).startsWith('1')) : rounds;
  return { place, ticks: shown.map((value) => ({ value, at: place(value) })) };
}

export function plotOf(surveys: readonly FileSurvey[], histories: ReadonlyMap<string, FileHistory>): Plot {
  const files = surveys.flatMap(({ path, functions }) => {
    const history = histories.get(path);
    if (!history || functions.length === 0) return [];
    const hardest = functions.reduce((a, b) => (b.metrics.cognitive > a.metrics.cognitive ? b : a));
    const cognitive = sumOver(functions, ({ metrics }) => metrics.cognitive);
    return [{ path, history, cognitive, hardest }];
  });
  const across = axis(files.map(({ history }) => history.commits));
  const up = axis(files.map(({ cognitive }) => cognitive));
  const points = files
    .map((file) => ({ ...file, x: across.place(file.history.commits), y: up.place(file.cognitive) }))
    .sort((a, b) => b.x + b.y - (a.x + a.y))
    .slice(0, MOST_POINTS);
  return { points, omitted: files.length - points.length, xTicks: across.ticks, yTicks: up.ticks };
}
