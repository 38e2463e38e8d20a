// Accidental when one shape is written three times or more, or a large one twice, and no technique joins them.
import type { Handler } from '../../outline/nodes';
import { codeKey, maskOf } from '../../semantics/same-code';
import { groupedBy } from '../../text/collections';
import { capitalised, code, listOf, type Prose } from '../../text/prose';
import { spansWithin } from '../../text/span';
import type { Excess } from '../clue';
import { engineAround } from '../loops';
import { repeatsIn, type Repeat } from '../repeats';
import type { FunctionScan } from '../scan';
import { rowsIn, wordOf } from '../shapes';
import { cognitiveIn, linesOf, nameOf, some, spelled, stepOf, times } from '../wording';

/** So many repeated terms are worth a cognitive point. */
const TERMS_PER_POINT = 20;
/** Two loose copies may be chance, and count for this much. */
const PAIR = 0.4;
/** From this likeness on, one block was surely made from the other. */
const CLOSE = 0.9;
/** Blocks that each have more names and values of their own are only of one shape. */
const MOST_ODD_WORDS = 4;
const MOST_COMPARED = 20;
const MOST_NAMED = 4;
const WORDY = new Set(['name', 'member', 'call', 'literal']);

export function copiesIn(scan: FunctionScan): Excess[] {
  return [...repeatsIn(scan).flatMap((repeat) => copiedBlock(scan, repeat)), ...matchingHandlers(scan)];
}

function copiedBlock(scan: FunctionScan, repeat: Repeat): Excess[] {
  const { copies, likeness, size, isExact } = repeat;
  const odd = oddWordsIn(scan, repeat);
  if (isMirror(scan, repeat) || odd.length > MOST_ODD_WORDS * copies.length) return [];
  const points = likeness * cognitiveIn(scan, copies.slice(1));
  const rows = rowsIn(scan).flatMap((all) => spansWithin(all, copies[0])).length;
  const length = (likeness * size * (copies.length - 1)) / TERMS_PER_POINT;
  const clause = (): Prose => {
    const [{ run }] = copies;
    const name =
      run.length === 1 ? nameOf(scan, run[0]) : `the block that opens with ${stepOf(scan, run[0])}`;
    if (isExact) return `${name} is written ${times(copies.length)}`;
    return `${name} has ${some(copies.length - 1, 'near copy', 'near copies')}`;
  };
  return [
    {
      test: 'duplication',
      pattern: 'copied blocks',
      spans: copies,
      points,
      worth: (points + length) * (copies.length > 2 || likeness >= CLOSE ? 1 : PAIR),
      isMild: !isExact && rows > 0 && rows === scan.decisionsIn(copies[0]),
      remedy: { technique: 'extract-duplicate', effort: 2 },
      clause,
      text: () => `${capitalised(clause())} (${linesOf(scan, copies)})${differencesOf(odd)}.`,
    },
  ];
}

/** The mirrored halves of an algorithm, which any rewrite would keep: they differ, and each moves its state. */
function isMirror(scan: FunctionScan, { copies, isExact }: Repeat): boolean {
  const engine = engineAround(scan, copies);
  if (!engine || isExact) return false;
  return copies.every((copy) => scan.mentionsIn(copy).some(({ place }) => engine.state.includes(place)));
}

/** The names and values that some copy lacks. */
function oddWordsIn(scan: FunctionScan, { copies }: Repeat): string[] {
  const lists = copies.slice(0, MOST_COMPARED).map((copy) =>
    spansWithin(scan.terms, copy)
      .filter(({ kind }) => WORDY.has(kind))
      .map((term) => wordOf(scan, term)),
  );
  const sets = lists.map((words) => new Set(words));
  return [...new Set(lists.flat().filter((word) => word && !sets.every((words) => words.has(word))))];
}

function differencesOf(odd: string[]): Prose {
  const short = odd.map((word) => code(word)).filter((word) => !word.endsWith('…`'));
  if (!short.length) return '';
  if (short.length === odd.length && odd.length <= MOST_NAMED) return `. They differ in ${listOf(short)}`;
  return `. They differ in ${spelled(odd.length)} names and values, such as ${listOf(short.slice(0, 2))}`;
}

/** Handlers of one `try`, or three anywhere, that differ in no more than a message. */
function matchingHandlers(scan: FunctionScan): Excess[] {
  const keyOf = ({ body, variable }: Handler): string => {
    const messages = scan.within(body, 'literal').filter(({ form }) => form === 'string');
    const errors = scan.within(body, 'name').filter(({ text }) => text === variable?.text);
    return codeKey(scan.outline, body.statements, maskOf([...messages, ...errors]));
  };
  return [...groupedBy(scan.all('handler'), keyOf).values()]
    .filter(([first, second, third]) => third !== undefined || first.parent === second?.parent)
    .map((handlers) => {
      const likeness = scan.sizeOf(handlers[0].body) ? 'differ in no more than their text' : 'do nothing';
      const clause = (): Prose => `${some(handlers.length, 'error handler')} ${likeness}`;
      const points = cognitiveIn(scan, handlers.slice(1));
      return {
        test: 'errors',
        pattern: 'matching handlers',
        spans: handlers,
        points,
        worth: points,
        isMild: true,
        remedy: { technique: 'extract-duplicate', effort: 2 },
        clause,
        text: () => `${capitalised(clause())} (${linesOf(scan, handlers)}).`,
      };
    });
}
