// The words and punctuation of C or C++ in a chain, for reading around macros before there is a parse.
import { wordSet } from '../../src/engine/text/names';
import type { Span } from '../../src/engine/text/span';

export interface Word extends Span {
  text: string;
  previous?: Word;
  next?: Word;
  /** The other bracket of a pair. */
  partner?: Word;
  opensLine: boolean;
}

const KEYWORDS = `if else for while do switch case default return goto break continue sizeof alignof typeof decltype
  new delete throw try catch operator using co_return co_await co_yield and or not xor requires noexcept asm __asm__
  __asm __volatile__ __try __except __finally __leave _Generic __typeof__ __typeof __extension__ public private protected`;
const QUALIFIERS = `const volatile restrict __restrict __restrict__ static extern inline __inline __inline__ register
  typedef constexpr consteval constinit virtual explicit friend mutable typename template thread_local override final`;
const TAGS = 'struct class union enum namespace';
const PRIMITIVES = 'void char short int long float double signed unsigned bool auto';

const [keywords, qualifiers, tags, primitives] = [
  wordSet(KEYWORDS),
  wordSet(QUALIFIERS),
  wordSet(TAGS),
  wordSet(PRIMITIVES),
];

export const RESERVED = [KEYWORDS, QUALIFIERS, TAGS, PRIMITIVES].join(' ');

export const isQualifier = (word?: Word): boolean => qualifiers.has(word?.text ?? '');
export const isTag = (word?: Word): boolean => tags.has(word?.text ?? '');
export const isPrimitive = (word?: Word): boolean => primitives.has(word?.text ?? '');
export const isWord = (word?: Word): boolean => /^[\p{L}_]/u.test(word?.text ?? '');

/** A name of the user's: no keyword of any kind. */
export function isName(word?: Word): boolean {
  return isWord(word) && ![keywords, qualifiers, tags, primitives].some((set) => set.has(word?.text ?? ''));
}

/** `API`, `Py_BEGIN_ALLOW_THREADS`, `__init`, `_In_opt_`. */
export function looksLikeMacro(word?: Word): boolean {
  return (
    /^(?:_*[A-Z][A-Z\d_]+|[A-Za-z]+_[A-Z][A-Z\d_]{3,}|__\w+|_[A-Z]\w*_|_Noreturn|(?:force|always|no)_?inline|asmlinkage|noreturn)$/.test(
      word?.text ?? '',
    ) && isName(word)
  );
}

export function is(word: Word | undefined, ...texts: string[]): boolean {
  return word !== undefined && texts.includes(word.text);
}

/** The word itself, or the end of the parentheses after it. */
export function withArguments(word: Word): Word {
  return (is(word.next, '(') && word.next?.partner) || word;
}

/** `code` has no comments, and its strings are runs of quotes. Gives a blank word that stands before the first. */
export function chainOf(code: string): Word {
  const head: Word = { text: ';', start: 0, end: 0, opensLine: true };
  const open: Word[] = [];
  let previous = head;
  for (const { 0: text, index: start } of code.matchAll(/[\p{L}\w$]+|"+|::|->|\.\.\.|&&|\S/gu)) {
    const opensLine = previous === head || code.slice(previous.end, start).includes('\n');
    const word: Word = { text, start, end: start + text.length, previous, opensLine };
    if (text === '(') open.push(word);
    if (text === ')') word.partner = open.pop();
    if (word.partner) word.partner.partner = word;
    previous = previous.next = word;
  }
  return head;
}

/** Longer than any template's arguments that are worth looking past. */
const MOST_TEMPLATE_WORDS = 80;

/** What follows the `<…>` that starts here; the word itself if none does. */
export function afterAngles(word: Word | undefined): Word | undefined {
  if (!is(word, '<')) return word;
  let depth = 0;
  for (
    let at = word, count = 0;
    at && count < MOST_TEMPLATE_WORDS && !is(at, ';', '{');
    at = at.next, count++
  ) {
    depth += Number(at.text === '<') - Number(at.text === '>');
    if (!depth) return at.next;
  }
  return word;
}

/** What follows the type that starts here, with its qualifiers and stars. Undefined when none starts here. */
export function afterType(first: Word | undefined): Word | undefined {
  let at = first;
  while (isQualifier(at) || isTag(at) || is(at, '::')) at = at?.next;
  if (!isName(at) && !isPrimitive(at)) return undefined;
  at = afterAngles(at?.next);
  while (is(at, '::')) at = afterAngles(at?.next?.next);
  while (isQualifier(at) || isPrimitive(at) || is(at, '*', '&', '&&')) at = at?.next;
  return at;
}
