// The layout for a narrow pane: boxes in reading order, indented as the code is, so that nesting shows as a
// staircase. A link runs down the rail at its box's left, or, where boxes are in the way, in a lane on the right.
import type { Box, Diagram, Link } from '../../engine/picture/model';
import { isOneOf } from '../../engine/text/collections';
import { shapeOf, type Drawing, type Point, type Rectangle, type Shape, type Wire } from './drawing';

const MARGIN = 10;
/** From a box's left edge to its rail. */
const RAIL = 12;
const INDENT = { least: 19, most: 28 };
const GAP = 17;
/** Between parallel lines. */
const TRACK = 8;
/** How far above a box a link comes in sideways. */
const JOG = 12;
/** Between a decision and the one box that stands beside it. */
const BESIDE = 34;
const NARROWEST = 110;

/** The links that go round other boxes to reach one target. */
interface Lane {
  links: Link[];
  to: number;
  first: number;
  last: number;
  /** How many lanes need room outside it. */
  level: number;
  x: number;
}

const railOf = ({ x }: Point): number => x + RAIL;
const rightOf = ({ x, width }: Rectangle): number => x + width;
const bottomOf = ({ y, height }: Rectangle): number => y + height;
const middleOf = ({ y, height }: Rectangle): number => y + height / 2;
const overlap = (a: Lane, b: Lane): boolean => a.first <= b.last && b.first <= a.last;

export function inColumn(diagram: Diagram, width: number): Drawing {
  return new Column(diagram, width).drawing();
}

class Column {
  /** For each box, the first after it that does not stand under it. */
  private readonly past: number[];
  private readonly lanes: Lane[];
  private readonly shapes: Shape[];
  private readonly beside = new Set<number>();
  /** For the gap above a box: the targets of the links that turn right in it, and the height of each. */
  private readonly turns = new Map<number, Map<number, number>>();
  private readonly indent: number;
  private height = 0;

  constructor(
    private readonly diagram: Diagram,
    width: number,
  ) {
    const { boxes } = diagram;
    this.past = boxes.map(({ depth }, index) => {
      let next = index + 1;
      while ((boxes[next]?.depth ?? -1) > depth) next++;
      return next;
    });
    this.lanes = this.findLanes();
    const deepest = Math.max(1, ...boxes.map(({ depth }) => depth));
    this.indent = Math.round(Math.max(INDENT.least, Math.min(INDENT.most, (width * 0.36) / deepest)));
    this.shapes = boxes.map((box, index) => this.shape(box, index, width));
    for (const shape of this.shapes) this.tryBeside(shape, width);
    this.alignBeside(width);
    this.stack();
    this.placeLanes();
  }

  drawing(): Drawing {
    const { shapes, lanes, height } = this;
    const width = Math.max(...shapes.map(rightOf), ...lanes.map(({ x }) => x)) + MARGIN;
    const wires = this.diagram.links.map((link) => this.wire(link));
    return { width, height, shapes, wires, frames: shapes.flatMap((shape) => this.frame(shape)) };
  }

  private at(index: number): Shape {
    return this.shapes[index] as Shape;
  }

  private isInward({ from, to }: Link): boolean {
    return to === from + 1 && to !== this.past[from];
  }

  /** The shortest first, since they lie nearest to the boxes. */
  private findLanes(): Lane[] {
    const round = this.diagram.links.filter(
      (link) => !this.isInward(link) && link.to !== this.past[link.from],
    );
    const lanes = new Map<string, Lane>();
    for (const link of round) {
      const { from, to } = link;
      const key = `${to} ${to > from}`;
      const lane = lanes.get(key) ?? { links: [], to, first: Infinity, last: 0, level: 0, x: 0 };
      const leaves = (this.past[from] ?? 0) - 1;
      lane.links.push(link);
      lane.first = Math.min(lane.first, leaves, to);
      lane.last = Math.max(lane.last, leaves, to > from ? to - 1 : (this.past[to] ?? 0) - 1);
      lanes.set(key, lane);
    }
    const sorted = [...lanes.values()].sort((a, b) => a.last - a.first - (b.last - b.first));
    for (const [index, lane] of [...sorted.entries()].reverse()) {
      const outer = sorted.slice(index + 1).filter((other) => overlap(lane, other));
      lane.level = Math.max(0, ...outer.map(({ level }) => level + 1));
    }
    return sorted;
  }

  /** How far right a box may reach. */
  private limitAt(index: number, width: number): number {
    const passing = this.lanes.filter(({ first, last }) => first <= index && index <= last);
    return width - MARGIN - Math.max(0, ...passing.map(({ level }) => (level + 2) * TRACK));
  }

  private shape(box: Box, index: number, width: number): Shape {
    const x = MARGIN + box.depth * this.indent;
    const shape = shapeOf(box, index, Math.max(NARROWEST, this.limitAt(index, width) - x));
    return { ...shape, x, width: Math.max(shape.width, this.indent + 2 * RAIL) };
  }

  /** A guard and its exit, or a case and its one statement, share a row if they fit. */
  private tryBeside(test: Shape, width: number): void {
    const { index, box } = test;
    if ((box.kind !== 'decision' && box.kind !== 'else') || this.past[index] !== index + 2) return;
    const only = this.at(index + 1);
    const x = rightOf(test) + BESIDE;
    const hasOneWayIn = this.diagram.links.filter(({ to }) => to === only.index).length === 1;
    if (!hasOneWayIn || only.rows.length > 1 || x + only.width > this.limitAt(only.index, width)) return;
    only.x = x;
    this.beside.add(only.index);
  }

  /** In rows that follow one another they line up, as in a table. */
  private alignBeside(width: number): void {
    for (const first of [...this.beside].filter((index) => !this.beside.has(index - 2))) {
      const run: Shape[] = [];
      for (let index = first; this.beside.has(index); index += 2) run.push(this.at(index));
      const x = Math.max(...run.map((shape) => shape.x));
      for (const shape of run) shape.x = Math.min(x, this.limitAt(shape.index, width) - shape.width);
    }
  }

  /** Whether a link reaches its lane through the gap below, rather than from its box's right edge. */
  private turnsBelow({ from, kind }: Link, { links }: Lane): boolean {
    const hasBoxesUnder = (index: number): boolean => this.past[index] !== index + 1;
    if (hasBoxesUnder(from)) return true;
    const isOnlyWayOut =
      kind !== 'jump' && !this.diagram.links.some((link) => link.from === from && link.kind !== kind);
    return (
      isOnlyWayOut && links.some((other) => hasBoxesUnder(other.from) && this.past[other.from] === from + 1)
    );
  }

  private stack(): void {
    for (const lane of this.lanes) {
      for (const link of lane.links.filter((one) => this.turnsBelow(one, lane))) {
        const gap = this.past[link.from] ?? 0;
        this.turns.set(gap, (this.turns.get(gap) ?? new Map<number, number>()).set(link.to, 0));
      }
    }
    let bottom = MARGIN - GAP;
    const passTurns = (gap: number): void => {
      const targets = this.turns.get(gap);
      if (targets) bottom += TRACK;
      for (const to of targets?.keys() ?? []) targets?.set(to, (bottom += TRACK));
      if (targets) bottom -= TRACK / 2;
    };
    for (const shape of this.shapes) {
      const { index } = shape;
      if (this.beside.has(index)) {
        shape.y = middleOf(this.at(index - 1)) - shape.height / 2;
        continue;
      }
      passTurns(index);
      const isJoined = this.diagram.links.some(
        (link) => link.to === index && link.from < index && this.jogs(link),
      );
      shape.y = bottom + GAP + (isJoined ? JOG : 0);
      bottom = bottomOf(shape);
    }
    passTurns(this.shapes.length);
    this.height = bottom + MARGIN + TRACK;
  }

  /** Whether it comes in sideways through the gap above its target. */
  private jogs(link: Link): boolean {
    return (
      !this.isInward(link) &&
      (link.to !== this.past[link.from] || this.at(link.from).x !== this.at(link.to).x)
    );
  }

  private placeLanes(): void {
    for (const [index, lane] of this.lanes.entries()) {
      const edges = this.shapes.slice(lane.first, lane.last + 1).map((shape) => rightOf(shape) + TRACK);
      const inner = this.lanes.slice(0, index).filter((other) => overlap(lane, other));
      lane.x = Math.max(...edges, ...inner.map(({ x }) => x)) + TRACK;
    }
  }

  private wire(link: Link): Wire {
    const points = this.pointsOf(link);
    const [start, next] = points;
    if (!start || !next || !isOneOf(link.kind, 'yes', 'no', 'calls')) return { link, points };
    const isLevel = start.y === next.y;
    return {
      link,
      points,
      label: { text: link.kind, x: start.x + (isLevel ? 5 : 4), y: start.y + (isLevel ? -7 : 7) },
    };
  }

  private pointsOf(link: Link): Point[] {
    const [from, to] = [this.at(link.from), this.at(link.to)];
    const [right, below] = [
      { x: rightOf(from), y: middleOf(from) },
      { x: railOf(from), y: bottomOf(from) },
    ];
    const top = { x: railOf(to), y: to.y };
    if (this.isInward(link))
      return this.beside.has(link.to) ? [right, { x: to.x, y: right.y }] : [{ x: top.x, y: below.y }, top];
    const sideways = (x: number): Point[] => [{ x, y: top.y - JOG }, { x: top.x, y: top.y - JOG }, top];
    const lane = this.lanes.find(({ links }) => links.includes(link));
    if (!lane) return below.x === top.x ? [below, top] : [below, ...sideways(below.x)];
    const turn = this.turnsBelow(link, lane) && this.turns.get(this.past[link.from] ?? 0)?.get(link.to);
    const out = turn
      ? [below, { x: below.x, y: turn }, { x: lane.x, y: turn }]
      : [right, { x: lane.x, y: right.y }];
    if (link.to > link.from) return [...out, ...sideways(lane.x)];
    const y = middleOf(to) - (link.to === link.from && !turn ? TRACK : 0);
    return [...out, { x: lane.x, y }, { x: rightOf(to), y }];
  }

  private frame(loop: Shape): Rectangle[] {
    const gap = this.past[loop.index] ?? 0;
    if (loop.box.kind !== 'loop' || gap === loop.index + 1) return [];
    const body = this.shapes.slice(loop.index, gap);
    const lane = this.lanes.find(({ to, first }) => to === loop.index && first === to);
    const [x, y] = [loop.x + this.indent - 5, middleOf(loop)];
    const right = lane?.x ?? Math.max(...body.map(rightOf)) + 5;
    const bottom = this.turns.get(gap)?.get(loop.index) ?? Math.max(...body.map(bottomOf)) + 5;
    return [{ x, y, width: right - x, height: bottom - y }];
  }
}
