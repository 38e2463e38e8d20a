import type { Diagram, Link } from './model';

export interface Route {
  boxes: Set<number>;
  links: Set<Link>;
}

/** The box that stands for a line: the smallest that holds it, and the first of those. */
export function boxAtLine({ boxes }: Diagram, line: number): number | undefined {
  let best: { index: number; height: number } | undefined;
  for (const [index, { kind, lines }] of boxes.entries()) {
    const height = kind === 'end' ? Infinity : lines[1] - lines[0];
    if (lines[0] <= line && line <= lines[1] && (!best || height < best.height)) best = { index, height };
  }
  return best?.index;
}

/** Boxes that a run may pass without a line of its own to show for it. */
const SILENT = ['else', 'group', 'end'];

/**
 * The way that a run took, from the lines that it ran. Lines cannot tell apart the boxes that share one, so all of
 * those are lit, unless the run shows that it went on elsewhere.
 */
export function routeOf(diagram: Diagram, path: readonly number[]): Route {
  const { boxes, links } = diagram;
  const ran = [...new Set(path)];
  const hasRun = (index: number): boolean => {
    const [first = 0, last = 0] = boxes[index]?.lines ?? [];
    return ran.some((line) => first <= line && line <= last);
  };
  const leaving = (from: number): Link[] => links.filter((link) => link.from === from);
  /** Whether the link leads to code that ran, past any `else`, `try` or `case` that has no line in the run. */
  const leadsOn = ({ to }: Link, seen = new Set<number>()): boolean => {
    const { kind = 'end', keyword = '' } = boxes[to] ?? {};
    if (kind !== 'else' && kind !== 'end' && hasRun(to)) return true;
    if (seen.has(to) || !(SILENT.includes(kind) || keyword === 'case')) return false;
    return kind === 'end' || leaving(to).some((next) => leadsOn(next, seen.add(to)));
  };
  const route: Route = { boxes: new Set([0]), links: new Set() };
  for (const from of route.boxes) {
    const taken = leaving(from).filter((link) => leadsOn(link));
    for (const link of boxes[from]?.kind === 'decision' ? chosenOf(diagram, taken, path) : taken) {
      route.links.add(link);
      route.boxes.add(link.to);
    }
  }
  return route;
}

/**
 * Both ways out of a decision can lead to code that ran. The way past its body was taken only if the decision was
 * reached more often than the body was entered.
 */
function chosenOf({ boxes }: Diagram, ways: Link[], path: readonly number[]): Link[] {
  const inward = ways.find(
    ({ from, to }) => to === from + 1 && (boxes[to]?.depth ?? 0) > (boxes[from]?.depth ?? 0),
  );
  const [test, body] = [boxes[inward?.from ?? -1], boxes[inward?.to ?? -1]];
  if (!inward || !test || !body) return ways;
  const times = (line: number): number => path.filter((ran) => ran === line).length;
  if (test.lines[0] !== body.lines[0]) return times(test.lines[0]) > times(body.lines[0]) ? ways : [inward];
  // On one line, an exit was taken only if the run stops there.
  if (body.kind !== 'exit') return ways;
  const past = ways.filter((way) => way !== inward);
  return path.at(-1) === body.lines[0] || !past.length ? [inward] : past;
}
