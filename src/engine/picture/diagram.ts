import type { Subject } from '../language/subject';
import type { LineRange } from '../text/span';
import { classify } from '../verdict/classify';
import type { Classification } from '../verdict/model';
import { flowOf } from './flow';
import type { Box, Diagram, DiagramOptions } from './model';

/** A function within both is drawn whole. The second is for minified code. */
const WHOLE = { lines: 110, characters: 12_000 };
/** How many boxes a longer one starts with, and how many more it gets for each fold that is opened. */
const BOXES = { first: 60, more: 30 };
const MOST_TRIES = 80;

export function diagramOf(subject: Subject, { tints, opened = [] }: DiagramOptions = {}): Diagram {
  const { fn, metrics } = subject;
  const isWhole = metrics.loc <= WHOLE.lines && fn.end - fn.start <= WHOLE.characters;
  const { boxes, links } = isWhole ? flowOf(subject, () => true) : foldedFlowOf(subject, opened);
  const marks = tints ?? classify(subject).tints;
  return { boxes: boxes.map((box) => ({ ...box, mark: markOf(box, marks) })), links };
}

/** Opens the shallowest folds first, and the smallest among those, for as long as there is room. */
function foldedFlowOf(subject: Subject, opened: readonly string[]): Diagram {
  const open = new Set<string>();
  const draw = (): Diagram => flowOf(subject, (fold) => open.has(fold));
  let diagram = draw();

  function fill(room: number, [first, last]: LineRange): void {
    const tried = new Set<string>();
    while (tried.size < MOST_TRIES && diagram.boxes.length < room) {
      const [next] = diagram.boxes
        .filter(({ fold, lines }) => fold && !tried.has(fold) && first <= lines[0] && lines[1] <= last)
        .sort((a, b) => a.depth - b.depth || heightOf(a) - heightOf(b));
      if (!next?.fold) return;
      tried.add(next.fold);
      open.add(next.fold);
      const wider = draw();
      if (wider.boxes.length <= room) diagram = wider;
      else open.delete(next.fold);
    }
  }

  fill(BOXES.first, [1, Infinity]);
  for (const fold of opened) {
    const box = diagram.boxes.find((one) => one.fold === fold);
    if (!box) continue;
    const room = diagram.boxes.length + BOXES.more;
    open.add(fold);
    diagram = draw();
    fill(room, box.lines);
  }
  return diagram;
}

const heightOf = ({ lines: [first, last] }: Box): number => last - first;

/** A box that has lines of both kinds takes the mark of most, and the accidental one in a tie. */
function markOf({ kind, lines: [first, last] }: Box, tints: Classification['tints']): Box['mark'] {
  const [essential = 0, accidental = 0] = [tints.essential, tints.accidental].map((ranges) =>
    ranges.reduce((sum, [from, to]) => sum + Math.max(0, Math.min(to, last) - Math.max(from, first) + 1), 0),
  );
  if (kind === 'start' || kind === 'end' || essential + accidental === 0) return undefined;
  return accidental >= essential ? 'accidental' : 'essential';
}
