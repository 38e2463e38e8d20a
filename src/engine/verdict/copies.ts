// What joining the copies of a repeat saves, and how they are spoken of.
import { codeOf } from '../outline/tokens';
import { sumOver } from '../text/collections';
import { code, listOf, type Prose } from '../text/prose';
import { spansWithin, type Span } from '../text/span';
import type { Excess } from './clue';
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

/** Undefined for the mirrored halves of an algorithm, which any rewrite would keep. */
export function joinCopies(
  scan: FunctionScan,
  ledger: Ledger,
  repeat: Repeat,
): Pick<Excess, 'points' | 'weight'> | undefined {
  const { copies, likeness } = repeat;
  if (isMirror(scan, repeat)) return undefined;
  const points = sumOver(copies.slice(1), (copy) => Math.max(0, ledger.drop(copy, likeness).points - CALL));
  // Two loose copies may be chance, and four are a habit. Plain statements that only look alike matter least.
  const habit = Math.min(1, Math.max(copies.length, likeness >= CLOSE ? 3 : 0) / 4);
  const isPlain = likeness < 1 && !scan.decisionsIn(copies[0]);
  return { points, weight: likeness * habit * (isPlain ? 0.5 : 1) };
}

/** Inside one engine, the copies differ and each works on its state. */
export function isMirror(scan: FunctionScan, { copies, likeness }: Repeat): boolean {
  const engine = engineAround(scan, copies);
  if (!engine || likeness === 1) return false;
  return copies.every((copy) => scan.mentionsIn(copy).some(({ place }) => engine.state.includes(place)));
}

/** "the loop over `rows` is written twice", or for loose copies "… has a near twin". */
export function repeatClause(scan: FunctionScan, { copies, likeness }: Repeat): Prose {
  const [{ run }] = copies;
  const name =
    run.length === 1 ? nameOf(scan, run[0]) : `the block that opens with ${stepOf(scan, run[0])}`;
  if (likeness >= CLOSE) return `${name} is written ${times(copies.length)}`;
  return `${name} has ${copies.length === 2 ? 'a near twin' : `${spelled(copies.length - 1)} near copies`}`;
}

/** "word for word", or the names and values that some copy lacks. */
export function differencesOf(scan: FunctionScan, copies: readonly Span[]): Prose {
  const lists = copies.slice(0, 20).map((copy) =>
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
  const isSame = new Set(copies.map((copy) => codeOf(scan.outline, copy))).size === 1;
  return isSame ? 'word for word' : 'with only small changes';
}

const MOST_NAMED = 4;
const WORDY = new Set(['name', 'member', 'call', 'literal']);
