// Essential when each step needs the one before.
import type { Block, Node } from '../../outline/nodes';
import { isWideDispatch } from '../../patterns/dispatch';
import { groupedBy, largest } from '../../text/collections';
import { capitalised, code, type Prose } from '../../text/prose';
import type { Clue } from '../clue';
import type { FunctionScan, Mention } from '../scan';
import { forksIn } from '../shapes';
import { linesOf, sample, some } from '../wording';

const SHORTEST_CHAIN = 4;

/** A statement, with the variable through which it rests on an earlier one. */
interface Link {
  statement: Node;
  through?: Mention;
  before?: Link;
  length: number;
}

export function sequenceCore(scan: FunctionScan): Clue[] {
  const main = scan.all('block').filter((block) => 2 * scan.sizeOf(block) > scan.terms.length);
  const block = largest(main, ({ statements }) => statements.length);
  const chain = block ? longestChain(scan, block) : [];
  const places = [...new Set(chain.flatMap(({ through }) => through?.place ?? []))];
  if (chain.length < SHORTEST_CHAIN || places.length < SHORTEST_CHAIN - 1) return [];
  const steps = chain.map(({ statement }) => statement);
  const path = (): Prose => {
    const names = places.map((place) => code(place));
    return `from ${names[0]} through ${sample(names.slice(1, -1))} to ${names.at(-1)}`;
  };
  return [
    {
      test: 'sequence',
      pattern: 'sequential orchestration',
      // The order of the steps explains nothing of what goes on inside a large one.
      spans: steps.map((step) =>
        forksIn(scan, step) > 1 || isWideDispatch(step) ? { start: step.start, end: step.start + 1 } : step,
      ),
      clause: () => `its steps build on one another, ${path()}`,
      text: () =>
        `${capitalised(some(steps.length, 'step'))} (${linesOf(scan, steps)}) build on one another: the data runs ${path()}, which fixes their order.`,
    },
  ];
}

function longestChain(scan: FunctionScan, block: Block): Link[] {
  const setters = new Map<string, Link>();
  const links = block.statements.map((statement) => {
    const mentions = scan.mentionsIn(statement);
    const firsts = [...groupedBy(mentions, ({ place }) => place).values()].map(([first]) => first);
    const reads = firsts.filter(({ place, access }) => access !== 'write' && setters.has(place));
    const through = largest(reads, ({ place }) => setters.get(place)?.length ?? 0);
    const before = through && setters.get(through.place);
    const link = { statement, through, before, length: (before?.length ?? 0) + 1 };
    for (const { place, access } of mentions) if (access !== 'read') setters.set(place, link);
    return link;
  });
  const chain: Link[] = [];
  for (let link: Link | undefined = largest(links, ({ length }) => length); link; link = link.before)
    chain.push(link);
  return chain.reverse();
}
