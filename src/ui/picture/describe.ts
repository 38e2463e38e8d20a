// A diagram in words, for a screen reader and for whoever prefers them.
import type { Box, Diagram, LinkKind } from '../../engine/picture/model';
import { atRange, capitalised } from '../../engine/text/prose';

const KINDS: Record<Box['kind'], string> = {
  start: 'Start',
  work: 'Do',
  decision: 'Decide',
  else: 'Otherwise',
  loop: 'Repeat',
  group: 'Enter',
  jump: 'Jump',
  exit: 'Leave',
  folded: 'Folded',
  end: 'End',
};

const WAYS: Record<LinkKind, string> = {
  next: 'then',
  yes: 'if yes,',
  no: 'if no,',
  again: 'back to',
  done: 'when done,',
  jump: 'on to',
  error: 'on an error,',
  calls: 'when called,',
};

export function codeIn({ keyword, text, more }: Box): string {
  return `${keyword} ${text.join('; ')}${more ? `; and ${more} more` : ''}`.trim();
}

export const kindOf = ({ kind }: Box): string => KINDS[kind];

/** "Line 4, accidental. If yes, step 4; if no, step 7." Steps are counted from 1. */
export function remarksOn({ boxes, links }: Diagram, index: number): string {
  const { lines = [0, 0], mark } = boxes[index] ?? {};
  const ways = links
    .filter(({ from }) => from === index)
    .map(({ kind, to }) => `${WAYS[kind]} step ${to + 1}`);
  const place = [atRange(lines), mark].filter(Boolean).join(', ');
  return [place, ways.join('; ')]
    .flatMap((sentence) => (sentence ? `${capitalised(sentence)}.` : []))
    .join(' ');
}
