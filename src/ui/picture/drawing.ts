// What a layout makes of a diagram, in pixels. Text is never scaled: it wraps, and is cut short.
import type { Box, Link } from '../../engine/picture/model';

export interface Point {
  x: number;
  y: number;
}

export interface Rectangle extends Point {
  width: number;
  height: number;
}

export interface Shape extends Rectangle {
  /** Of its box in the diagram. */
  index: number;
  box: Box;
  /** Its text line by line. The first starts with the keyword. */
  rows: string[];
}

export interface Wire {
  link: Link;
  points: Point[];
  label?: Point & { text: string };
}

export interface Drawing {
  width: number;
  height: number;
  shapes: Shape[];
  wires: Wire[];
  /** The ground under the body of each loop. */
  frames: Rectangle[];
}

export const ROW = 16;
/** Of the code font at 12 pixels. */
const CHARACTER = 7.25;
const NARROWEST = 12;
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;

const lengthOf = (text: string): number => text.length + (text.match(WIDE)?.length ?? 0);

/** The room left of the text. A loop and a fold have a sign there. */
export function insetOf({ kind }: Box): number {
  if (kind === 'loop' || kind === 'folded') return 25;
  return kind === 'work' || kind === 'group' || kind === 'else' ? 8 : 12;
}

/** Breaks at a space, or else after punctuation, and ends in an ellipsis if `most` rows do not hold it. */
export function wrapped(text: string, columns: number, most: number): string[] {
  const rows: string[] = [];
  let rest = text;
  while (lengthOf(rest) > columns) {
    const characters = [...rest].slice(0, columns);
    while (lengthOf(characters.join('')) >= columns) characters.pop();
    const head = characters.join('');
    if (rows.length === most - 1) return [...rows, `${head.trimEnd()}…`];
    const [atSpace, atSign] = [head.lastIndexOf(' '), head.search(/[^.,([]*$/)];
    const cut = [atSpace, atSign].find((at) => at > head.length / 2) ?? head.length;
    rows.push(rest.slice(0, cut).trimEnd());
    rest = rest.slice(cut).trimStart();
  }
  return [...rows, rest];
}

export function shapeOf(box: Box, index: number, room: number): Shape {
  const { kind, keyword, text, more } = box;
  const padding = insetOf(box) + Math.min(12, insetOf(box));
  const columns = Math.max(NARROWEST, Math.floor((room - padding) / CHARACTER));
  const [first = '', ...others] = text;
  const most = kind === 'decision' ? 4 : others.length ? 1 : 2;
  const rows = [`${keyword} ${first}`.trim(), ...others].flatMap((one) => wrapped(one, columns, most));
  if (more) rows.push(`and ${more} more`);
  const width = Math.ceil(Math.max(3, ...rows.map(lengthOf)) * CHARACTER + padding);
  return { index, box, rows, x: 0, y: 0, width, height: rows.length * ROW + (kind === 'else' ? 4 : 8) };
}

const CORNER = 6;

function towards(from: Point, to: Point, distance: number): Point {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const part = Math.min(distance / length, 0.5);
  return { x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part };
}

/** An SVG path through the points, with its corners rounded. */
export function lineThrough(points: Point[], corner = CORNER): string {
  return points
    .map((point, index) => {
      const [before, after] = [points[index - 1], points[index + 1]];
      if (!before || !after) return `${before ? 'L' : 'M'}${point.x} ${point.y}`;
      const [from, to] = [towards(point, before, corner), towards(point, after, corner)];
      return `L${from.x} ${from.y}Q${point.x} ${point.y} ${to.x} ${to.y}`;
    })
    .join('');
}

/** A transform that puts an arrowhead, drawn pointing right, at the end of the points. */
export function arrowAt(points: Point[]): string {
  const [from = { x: 0, y: 0 }, to = from] = points.slice(-2);
  return `translate(${to.x} ${to.y}) rotate(${(Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI})`;
}
