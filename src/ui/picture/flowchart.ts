// The layout for a wide view: a flowchart, with the ways out of a decision side by side.
import { Graph, layout } from '@dagrejs/dagre';
import type { Diagram, Link, LinkKind } from '../../engine/picture/model';
import { shapeOf, type Drawing, type Point, type Wire } from './drawing';

const MARGIN = 16;
const BOX_WIDTH = 290;
const MOST_CROSSINGS = 1;
const LABELLED: LinkKind[] = ['yes', 'no', 'done', 'error', 'calls'];
/** Of a label, in pixels. */
const CHARACTER = 5.6;

type Placed = Point & { points: Point[]; width: number; height: number };

/** Where the links that lead back to a box meet, below all that they come from. They go up as one. */
const turnOf = (index: number): string => `turn ${index}`;

/** Whether it is easier to follow than the column: it needs no sideways scrolling, and few links cross. */
export function isClear({ width, wires }: Drawing, room: number): boolean {
  if (width > room) return false;
  const side = (a: Point, b: Point, c: Point): number =>
    Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
  const pieces = wires.flatMap(({ points }) =>
    points.slice(1).map((to, index) => [points[index] ?? to, to] as const),
  );
  const crossing = pieces.filter(([a, b]) =>
    pieces.some(([c, d]) => side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0),
  );
  return crossing.length <= 2 * MOST_CROSSINGS;
}

export function asFlowchart({ boxes, links }: Diagram): Drawing {
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ nodesep: 20, edgesep: 14, ranksep: 26, marginx: MARGIN, marginy: MARGIN });
  // A plain `else` needs no box here: the decision's "no" says it.
  const isSkipped = (index: number): boolean =>
    boxes[index]?.keyword === 'else' &&
    links.some(({ from, to }) => from === index && to === index + 1) &&
    links.every(({ to, kind }) => to !== index || kind === 'no');
  const shapes = boxes.flatMap((box, index) => (isSkipped(index) ? [] : shapeOf(box, index, BOX_WIDTH)));
  for (const { index, width, height } of shapes) graph.setNode(String(index), { width, height });

  const drawn = links.filter(({ from }) => !isSkipped(from));
  const isBack = ({ from, to }: Link): boolean => to <= from;
  const targetOf = (link: Link): string =>
    isBack(link) ? turnOf(link.to) : String(link.to + Number(isSkipped(link.to)));
  for (const to of new Set(drawn.filter(isBack).map((link) => link.to))) {
    graph.setNode(turnOf(to), { width: 1, height: 1 });
    graph.setEdge(String(to), turnOf(to), { weight: 1 }, 'back');
  }
  for (const [index, link] of drawn.entries()) {
    const width = LABELLED.includes(link.kind) ? link.kind.length * CHARACTER : 0;
    const weight = link.to === link.from + 1 ? 3 : 1;
    graph.setEdge(
      String(link.from),
      targetOf(link),
      { weight, labelpos: 'c', width, height: width && 8 },
      String(index),
    );
    // What follows a loop stands below it. This edge is not drawn.
    if (link.kind === 'done' && graph.hasNode(turnOf(link.from)))
      graph.setEdge(turnOf(link.from), targetOf(link), { weight: 1 }, 'after');
  }
  layout(graph);

  const wires = drawn.map((link, index): Wire => {
    const { points, x, y, width } = graph.edge(String(link.from), targetOf(link), String(index)) as Placed;
    const back = isBack(link) ? (graph.edge(String(link.to), turnOf(link.to), 'back') as Placed).points : [];
    const label = width ? { text: link.kind, x: x - width / 2, y } : undefined;
    return { link, points: [...points, ...back.toReversed()], label };
  });
  const placed = shapes.map((shape) => {
    const { x, y } = graph.node(String(shape.index)) as Placed;
    return { ...shape, x: x - shape.width / 2, y: y - shape.height / 2 };
  });
  // The library's own bounds leave out the links that swing round the boxes.
  const bounds = graph.graph() as Placed;
  const across = wires.flatMap(({ points }) => points.map(({ x }) => x));
  const shift = Math.max(0, MARGIN - Math.min(MARGIN, ...across));
  for (const point of new Set([
    ...placed,
    ...wires.flatMap(({ points, label }) => [...points, ...(label ? [label] : [])]),
  ]))
    point.x += shift;
  const width = Math.max(bounds.width, ...across.map((x) => x + MARGIN)) + shift;
  return { width, height: bounds.height, shapes: placed, wires, frames: [] };
}
