import fc from 'fast-check';
import { expect, test } from 'vitest';
import { subjectFor } from '../../../grammars/testing';
import { diagramOf } from '../../engine/picture/diagram';
import { programs } from '../../engine/picture/testing';
import { inColumn } from './column';
import { wrapped, type Point, type Rectangle } from './drawing';
import { asFlowchart } from './flowchart';

const drawn = async (code: string) =>
  diagramOf(await subjectFor('javascript', code), { tints: { essential: [], accidental: [] } });
const meet = (a: Rectangle, b: Rectangle) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
const between = (a: Point, b: Point) => ({
  x: Math.min(a.x, b.x),
  y: Math.min(a.y, b.y),
  width: Math.abs(a.x - b.x),
  height: Math.abs(a.y - b.y),
});
const overlapping = (shapes: Rectangle[]) => shapes.filter((a) => shapes.some((b) => a !== b && meet(a, b)));

test('the column fits its pane, and no box or link runs through a box', async () => {
  const holds = fc.asyncProperty(programs(), fc.integer({ min: 350, max: 900 }), async (code, room) => {
    const { shapes, wires, width } = inColumn(await drawn(code), room);
    expect(width).toBeLessThanOrEqual(room);
    expect(overlapping(shapes)).toEqual([]);
    const crossing = wires.filter(({ points }) =>
      points
        .slice(1)
        .some((point, index) => shapes.some((shape) => meet(shape, between(points[index]!, point)))),
    );
    expect(crossing).toEqual([]);
  });
  await fc.assert(holds, { seed: 3, numRuns: 50 });
});

test('the flowchart starts at the top, keeps its boxes apart, and shows all of every link', async () => {
  const holds = fc.asyncProperty(programs(), async (code) => {
    const { shapes, wires, width, height } = asFlowchart(await drawn(code));
    expect(Math.min(...shapes.map(({ y }) => y))).toBe(shapes[0]!.y);
    expect(overlapping(shapes)).toEqual([]);
    expect(
      wires
        .flatMap(({ points }) => points)
        .filter(({ x, y }) => !(x > 0 && x < width && y > 0 && y < height)),
    ).toEqual([]);
  });
  await fc.assert(holds, { seed: 3, numRuns: 10 });
});

test('text wraps at a space or a sign, counts wide characters twice, and says when it is cut', () => {
  expect(wrapped('if customer.isMember && paid', 22, 2)).toEqual(['if customer.isMember', '&& paid']);
  expect(wrapped('order.customer.address.town', 18, 2)).toEqual(['order.customer.', 'address.town']);
  expect(wrapped('名前名前名前名前', 12, 1)).toEqual(['名前名前名…']);
});
