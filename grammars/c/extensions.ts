// What compilers, Qt and the newest standards allow, and the grammars do not.
import type { Disguise } from '../shared/preprocessor';
import { is, isName, type Word } from './words';

/** Hides the words, and takes them out of the chain so that their neighbours meet. */
export function drop(disguise: Disguise, first: Word, last: Word = first): void {
  disguise.hide({ start: first.start, end: last.end });
  if (first.previous) first.previous.next = last.next;
  if (last.next) last.next.previous = first.previous;
  first.next = last.next;
}

interface Extension {
  applies(word: Word, next: Word): boolean;
  /** The word is dropped unless this says otherwise. */
  hide?(disguise: Disguise, word: Word, next: Word): void;
}

function hideComputedTarget(disguise: Disguise, word: Word, star: Word): void {
  let last = star;
  while (last.next && !is(last.next, ';')) last = last.next;
  disguise.hide({ start: star.start, end: last.end }, star.start === word.end ? ' _' : '_');
}

/** Microsoft's assembly has braces around it, or runs to the end of its line. */
function hideAssembly(disguise: Disguise, word: Word, next: Word): void {
  const isOver = (at: Word): boolean => (next.text === '{' ? at.text === '}' : (at.next?.opensLine ?? true));
  let last = next;
  while (last.next && !isOver(last)) last = last.next;
  disguise.hide({ start: word.start, end: last.end }, ';');
  word.next = last.next;
}

function hideTypeParentheses(disguise: Disguise, word: Word, open: Word): void {
  if (open.partner) drop(disguise, open.partner);
  drop(disguise, word, open);
}

const afterAccess: Extension = { applies: ({ previous }) => is(previous, 'public', 'protected', 'private') };
const withNext: Extension['hide'] = drop;
const signals: Extension = {
  applies: ({ opensLine }, next) => opensLine && is(next, ':') && next.next?.text === 'void',
  hide: withNext,
};

const EXTENSIONS = new Map<string, Extension>([
  // `case 1 ... 9:`
  [
    '...',
    { applies: ({ previous }, next) => is(previous?.previous, 'case') && is(next.next, ':'), hide: withNext },
  ],
  // `&&label` and `goto *table[op]`
  ['&&', { applies: ({ previous }, next) => is(previous, '=', ',', '{') && isName(next) }],
  ['goto', { applies: (_, next) => is(next, '*'), hide: hideComputedTarget }],
  // A label that ends its block
  [
    ':',
    {
      applies: ({ previous }, next) => is(next, '}') && isName(previous),
      hide: (disguise, { end }) => disguise.supply(end, ';'),
    },
  ],
  ['__asm', { applies: (_, next) => !/^\(|volatile|^goto$/.test(next.text), hide: hideAssembly }],
  ['_Atomic', { applies: (_, next) => is(next, '('), hide: hideTypeParentheses }],
  ['throw', { applies: ({ previous }, next) => is(previous, '(', ',', '?') && !is(next, ')') }],
  [
    'this',
    { applies: ({ previous }, next) => is(previous, '(') && (isName(next) || is(next, 'auto', 'const')) },
  ],
  [
    'consteval',
    { applies: ({ previous }) => is(previous, 'if'), hide: (disguise, word) => disguise.hide(word, '(_)') },
  ],
  // `Options options = {}` among parameters
  [
    '{',
    {
      applies: ({ previous }, next) => is(previous, '=') && is(next, '}') && is(next.next, ',', ')'),
      hide: (disguise, { start }, { end }) => disguise.hide({ start, end }, '0'),
    },
  ],
  ['slots', afterAccess],
  ['Q_SLOTS', afterAccess],
  ['signals', signals],
  ['Q_SIGNALS', signals],
  [
    'emit',
    {
      applies: ({ previous }, next) =>
        is(previous, ';', '{', '}', ')') && isName(next) && is(next.next, '(', '->'),
    },
  ],
]);

/** Says whether the word was the start of one. */
export function hideExtension(disguise: Disguise, word: Word): boolean {
  const extension = EXTENSIONS.get(word.text);
  if (!word.next || !extension?.applies(word, word.next)) return false;
  if (extension.hide) extension.hide(disguise, word, word.next);
  else drop(disguise, word);
  return true;
}
