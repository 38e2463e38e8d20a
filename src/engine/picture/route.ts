import type { Box, Diagram, Link } from './model';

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

/** The way that a run took, from the lines of the statements that it ran. What lines cannot tell stays unlit. */
export function routeOf({ boxes, links }: Diagram, run: readonly number[]): Route {
  const path = run.filter((line) => boxes.some(({ lines }) => lines[0] <= line && line <= lines[1]));
  const at = (index: number): Box => boxes[index] as Box;
  const ran = new Set(
    [...boxes.keys()].filter((index) => {
      const { kind, lines } = at(index);
      return kind !== 'else' && kind !== 'end' && path.some((line) => lines[0] <= line && line <= lines[1]);
    }),
  );
  const reached = new Set([0]);
  const taken = new Set<Link>();
  const leaving = (from: number): Link[] => links.filter((link) => link.from === from);
  const isInward = ({ from, to }: Link): boolean => to === from + 1 && at(to).depth > at(from).depth;

  /** Whether a link leads to such a box, past any `else`, `try` or `case`: those are no statements. */
  function leadsTo(link: Link, isWanted: (index: number) => boolean, seen = new Set<number>()): boolean {
    const { kind, keyword } = at(link.to);
    if (isWanted(link.to)) return true;
    const isSilent = kind === 'else' || kind === 'group' || keyword === 'case';
    if (!isSilent || seen.has(link.to)) return false;
    return leaving(link.to).some((next) => leadsTo(next, isWanted, seen.add(link.to)));
  }

  // A body that ran was entered. The way past it was taken only if nothing else explains what ran after.
  const bypasses: Link[] = [];
  function follow(link: Link): void {
    taken.add(link);
    if (reached.has(link.to)) return;
    reached.add(link.to);
    setOff(link.to);
  }
  function setOff(from: number): void {
    const ways = leaving(from).filter((way) => leadsTo(way, (to) => ran.has(to) || at(to).kind === 'end'));
    const inward = ways.find(isInward);
    if (inward) bypasses.push(...ways.filter((way) => way !== inward));
    for (const way of inward ? [inward] : ways) follow(way);
  }
  setOff(0);
  const hasLeft = (): boolean =>
    [...reached].some((index) => at(index).kind === 'exit' && (!sharesLine(index) || endsAt(index)));
  const isUnexplained = (to: number): boolean =>
    !reached.has(to) && (ran.has(to) || (at(to).kind === 'end' && !hasLeft()));
  for (let way = bypasses.pop(); way; way = bypasses.pop()) if (leadsTo(way, isUnexplained)) follow(way);

  /** It stands on the line of the test before it, which ran whether or not it did. */
  function sharesLine(index: number): boolean {
    const before = boxes[index - 1];
    if (!before || before.lines[1] !== at(index).lines[0]) return false;
    return before.kind === 'decision' || before.kind === 'else' || sharesLine(index - 1);
  }
  function endsAt(index: number): boolean {
    const isAlone = at(index - 1).kind === 'decision' && boxes[index + 1]?.lines[0] !== at(index).lines[0];
    return at(index).kind === 'exit' && isAlone && path.at(-1) === at(index).lines[0];
  }
  const lit = new Set([...reached].filter((index) => !sharesLine(index) || endsAt(index)));
  return { boxes: lit, links: new Set([...taken].filter(({ from, to }) => lit.has(from) && lit.has(to))) };
}
