// What joining the copies of a repeat saves, and how they are spoken of.
import { sumOver } from '../text/collections';
import { code, listOf, type Prose } from '../text/prose';
import { spansWithin } from '../text/span';
import { WEIGHTS, type Excess } from './clue';
import type { Ledger } from './ledger';
import { engineAround } from './loops';
import type { Repeat } from './repeats';
import type { FunctionScan } from './scan';
import { wordOf } from './shapes';
import { nameOf, spelled, stepOf, times } from './wording';

/** What the call that stands in for a copy costs. */
const CALL = 0.2;
/** From this likeness on, one block was surely made from the other. */
const CLOSE = 0.9;
/** Two loose copies may be chance, and so many are a habit. */
const HABIT = 4;

/** Undefined for the mirrored halves of an algorithm, which any rewrite would keep. */
export function joinCopies(
  scan: FunctionScan,
  ledger: Ledger,
  repeat: Repeat,
): Pick<Excess, 'points' | 'weight'> | undefined {
  const { copies, likeness, isExact } = repeat;
  if (isMirror(scan, repeat)) return undefined;
  const points = sumOver(copies.slice(1), (copy) => Math.max(0, ledger.drop(copy, likeness).points - CALL));
  const habit = Math.min(1, Math.max(copies.length, likeness >= CLOSE ? HABIT - 1 : 0) / HABIT);
  const isPlain = !isExact && !scan.decisionsIn(copies[0]);
  return { points, weight: likeness * habit * (isPlain ? WEIGHTS.plainLookalikes : 1) };
}

/** Inside one engine, the copies differ and each works on its state. */
export function isMirror(scan: FunctionScan, { copies, isExact }: Repeat): boolean {
  const engine = engineAround(scan, copies);
  if (!engine || isExact) return false;
  return copies.every((copy) => scan.mentionsIn(copy).some(({ place }) => engine.state.includes(place)));
}

/** "the loop over `rows` is written twice", or for loose copies "… has a near twin". */
export function repeatClause(scan: FunctionScan, { copies, likeness }: Repeat): Prose {
  const [{ run }] = copies;
  const name = run.length === 1 ? nameOf(scan, run[0]) : `the block that opens with ${stepOf(scan, run[0])}`;
  if (likeness >= CLOSE) return `${name} is written ${times(copies.length)}`;
  return `${name} has ${copies.length === 2 ? 'a near twin' : `${spelled(copies.length - 1)} near copies`}`;
}

/** "word for word", or the names and values that some copy lacks. */
export function differencesOf(scan: FunctionScan, { copies, isExact }: Repeat): Prose {
  const lists = copies.slice(0, MOST_COMPARED).map((copy) =>
    spansWithin(scan.terms, copy)
      .filter(({ kind }) => WORDY.has(kind))
      .map((term) => wordOf(scan, term)),
  );
  const sets = lists.map((words) => new Set(words));
  const odd = lists.flat().filter((word) => word && !sets.every((words) => words.has(word)));
  const words = [...new Set(odd)].map((word) => code(word, 28));
  if (words.length > MOST_NAMED)
    return `differing in ${spelled(words.length)} names and values, such as ${listOf(words.slice(0, 2))}`;
  if (words.length) return `differing in ${listOf(words)}`;
  return isExact ? 'word for word' : 'with only small changes';
}

const MOST_COMPARED = 20;
const MOST_NAMED = 4;
const WORDY = new Set(['name', 'member', 'call', 'literal']);
