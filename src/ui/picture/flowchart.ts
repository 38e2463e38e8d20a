// The layout for a wide view: a flowchart, with the ways out of a decision side by side.
import { Graph, layout } from '@dagrejs/dagre';
import type { Diagram, Link, LinkKind } from '../../engine/picture/model';
import { shapeOf, type Drawing, type Point, type Wire } from './drawing';

const BOX_WIDTH = 330;
const LABELS: Partial<Record<LinkKind, string>> = {
  yes: 'yes',
  no: 'no',
  again: 'again',
  done: 'done',
  error: 'error',
};

export function asFlowchart({ boxes, links }: Diagram): Drawing {
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ nodesep: 22, edgesep: 12, ranksep: 18, marginx: 16, marginy: 16 });
  // A plain `else` needs no box here: the decision's "no" says it.
  const isSkipped = (index: number): boolean =>
    boxes[index]?.keyword === 'else' &&
    boxes[index].kind === 'else' &&
    links.some(({ from, to }) => from === index && to === index + 1);
  const shapes = boxes.flatMap((box, index) => (isSkipped(index) ? [] : shapeOf(box, index, BOX_WIDTH)));
  for (const { index, width, height } of shapes) graph.setNode(String(index), { width, height });

  const drawn = links.filter(({ from }) => !isSkipped(from));
  const edgeOf = (link: Link, index: number): { v: string; w: string; name: string } => {
    const [from, to] = [link.from, link.to + Number(isSkipped(link.to))];
    // Links that lead back are laid out forwards, which keeps a loop's head above its body.
    return { v: String(Math.min(from, to)), w: String(Math.max(from, to)), name: String(index) };
  };
  for (const [index, link] of drawn.entries()) {
    const label = LABELS[link.kind];
    const weight = link.to === link.from + 1 ? 4 : 1;
    graph.setEdge(edgeOf(link, index), {
      weight,
      labelpos: 'c',
      width: label ? label.length * 6 : 0,
      height: label ? 10 : 0,
    });
  }
  layout(graph);

  const wires = drawn.map((link, index): Wire => {
    const {
      points = [],
      x = 0,
      y = 0,
    } = graph.edge(edgeOf(link, index)) as Partial<Point> & { points?: Point[] };
    const text = LABELS[link.kind];
    return {
      link,
      points: link.to < link.from ? points.toReversed() : points,
      label: text ? { text, x: x - text.length * 2.7, y } : undefined,
    };
  });
  const { width = 0, height = 0 } = graph.graph() as { width?: number; height?: number };
  const placed = shapes.map((shape) => {
    const { x, y } = graph.node(String(shape.index)) as Point;
    return { ...shape, x: x - shape.width / 2, y: y - shape.height / 2 };
  });
  return { width, height, shapes: placed, wires, frames: [] };
}
