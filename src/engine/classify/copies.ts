// What joining the copies of a repeat saves, and how they are spoken of.
import { code, type Prose } from '../text/prose';
import { spansWithin, type Span } from '../text/span';
import type { Excess } from './clue';
import type { Ledger } from './ledger';
import { engineAround } from './loops';
import type { Reading } from './reading';
import type { Copy, Repeat } from './repeats';
import { sumOver, wordOf } from './shapes';
import { nameOf, sample } from './wording';

/** What the call that stands in for a copy costs. */
const CALL = 0.4;

/** Undefined for the mirrored halves of an algorithm, which any rewrite would keep. */
export function joinCopies(
  reading: Reading,
  ledger: Ledger,
  repeat: Repeat,
): Pick<Excess, 'points' | 'weight'> | undefined {
  const { copies, likeness } = repeat;
  if (isMirror(reading, repeat)) return undefined;
  const points = sumOver(copies.slice(1), (copy) => Math.max(0, ledger.drop(copy, likeness).points - CALL));
  // Two copies may be chance, and four are a habit. Plain statements that only look alike matter least.
  const habit = Math.min(1, copies.length / 4);
  const isPlain = likeness < 1 && !reading.decisionsIn(copies[0]);
  return { points, weight: likeness * habit * (isPlain ? 0.5 : 1) };
}

/** Inside one engine, each copy moves different state. */
export function isMirror(reading: Reading, { copies, likeness }: Repeat): boolean {
  const engine = engineAround(reading, copies);
  if (!engine || likeness === 1) return false;
  return copies.every((copy) => reading.mentionsIn(copy).some(({ place }) => engine.state.includes(place)));
}

export function nameOfCopy(reading: Reading, { run }: Copy): Prose {
  return run.length === 1 ? nameOf(reading, run[0]) : `the block that starts with ${nameOf(reading, run[0])}`;
}

/** "word for word", or the names and values that some copy lacks. */
export function differencesOf(reading: Reading, copies: readonly Span[]): Prose {
  const lists = copies
    .slice(0, 20)
    .map((copy) => spansWithin(reading.terms, copy).map((term) => wordOf(reading, term)));
  const sets = lists.map((words) => new Set(words));
  const odd = lists
    .flat()
    .filter((word) => /[\p{L}\d]/u.test(word) && !sets.every((words) => words.has(word)));
  if (odd.length) return `differing in ${sample(odd.map((word) => code(word, 28)))}`;
  return new Set(lists.map(String)).size === 1 ? 'word for word' : 'with the same names in other places';
}
