import type { GlobalUser } from '../../../engine/findings/model';
import { groupedBy } from '../../../engine/text/collections';

/** `x` and `width` are percentages, and `y` is in pixels. */
export interface Spot {
  x: number;
  y: number;
  width: number;
}

const PER_ROW = 3;
export const ROW_HEIGHT = 60;

/** Callers above their callees, and the global below them all. The spots are in the order of `users`. */
export function layOut(users: readonly GlobalUser[]): { spots: Spot[]; global: Spot } {
  const levels = [...groupedBy(users, ({ level }) => level)].sort(([a], [b]) => b - a);
  const rows = levels.flatMap(([, level]) => [
    ...groupedBy(level, (user) => Math.floor(level.indexOf(user) / PER_ROW)).values(),
  ]);
  const spots = users.map((user) => {
    const index = rows.findIndex((row) => row.includes(user));
    const row = rows[index] ?? [user];
    const width = 100 / row.length;
    return {
      x: (row.indexOf(user) + 0.5) * width,
      y: (index + 0.5) * ROW_HEIGHT,
      width: Math.min(width, 60) - 2,
    };
  });
  return { spots, global: { x: 50, y: (rows.length + 0.5) * ROW_HEIGHT, width: 80 } };
}
