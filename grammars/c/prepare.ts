// Gives the parser C or C++ without what only the preprocessor or one compiler understands.
import { directivesIn, Disguise, hideDirectives } from '../shared/preprocessor';
import { isDecoration, startsStatement } from './decorations';
import { drop, hideExtension } from './extensions';
import {
  afterAngles,
  chainOf,
  is,
  isName,
  isPrimitive,
  isQualifier,
  isTag,
  isWord,
  looksLikeMacro,
  withArguments,
  type Word,
} from './words';

/** Numbers are matched so that a digit separator opens no character. */
export const LEXEMES =
  /\/\/(?:\\\n|.)*|\/\*[^]*?\*\/|R"([^\s()\\]{0,16})\([^]*?\)\1"|"(?:\\[^]|[^"\\\n])*"|\b\d(?:'?\w)*|'(?:\\.|[^'\\\n])+'/g;

const NEVER_IN_C = /^(?:if 0|ifdef __cplusplus|if (?:defined ?\(?)?__cplusplus\)?)$/;

const LOOP_MACRO = /for_?each|^for_|_for$|^for[A-Z]|^forall/i;

export function prepare(text: string, dialect: 'c' | 'cpp'): string {
  const disguise = new Disguise(text);
  const directives = directivesIn(disguise, LEXEMES);
  hideDirectives(disguise, directives, dialect === 'c' ? NEVER_IN_C : undefined);
  const code = disguise.codeIn({ start: 0, end: text.length });
  new MacroPass(disguise, dialect).run(chainOf(code));

  // Further down, an `#include` may stand in the middle of anything.
  const firstCode = code.search(/\S|$/);
  const leading = directives.filter(({ name, start }) => name === 'include' && start < firstCode);
  for (const line of leading) disguise.hide(line, text.slice(line.start, line.end));
  return disguise.toString();
}

class MacroPass {
  /** For each open brace, whether it holds statements rather than members. */
  private readonly braces: boolean[] = [];

  constructor(
    private readonly disguise: Disguise,
    private readonly dialect: 'c' | 'cpp',
  ) {}

  run(head: Word): void {
    let statement = head;
    for (let word = head.next; word; word = word.next) {
      if (word.text === '{') this.braces.push(!opensMembers(statement.next, word));
      if (word.text === '}') this.braces.pop();
      if (is(word, ';', '{', '}')) statement = word;
      if (!hideExtension(this.disguise, word) && isName(word)) this.readName(word);
    }
  }

  private get isInCode(): boolean {
    return this.braces.at(-1) ?? false;
  }

  private readName(name: Word): void {
    const close = withArguments(name);
    const isCalled = close !== name;
    const opensBlock = isCalled && is(close.next, '{');
    if (isCalled && isLoopHead(name, close, this.isInCode)) this.showAsLoop(name, close);
    else if (opensBlock && this.isInCode && startsBlockStatement(name)) drop(this.disguise, name, close);
    else if (isDecoration(name, this.isInCode)) drop(this.disguise, name, close);
    else if (isCalled && this.isInCode) this.hideTypeArguments(name, close);
    else if (isCalled && this.isUntypedDefinition(name, close)) this.showAsFunction(name, close);
    else if (isCalled && isGenerator(name, close)) drop(this.disguise, name, close.next);
  }

  private showAsLoop(name: Word, close: Word): void {
    this.disguise.hide(name, 'while');
    const inside = { start: name.next?.end ?? close.start, end: close.start };
    if (!/^[\w\s.,&>()-]+$/.test(this.disguise.codeIn(inside)) || declaresBetween(name, close))
      this.disguise.hide(inside, inside.end > inside.start ? '_' : '');
  }

  /** `TEST(Suite, Case) {`, and old C's `main() {`. */
  private isUntypedDefinition(name: Word, close: Word): boolean {
    const isFirst = is(name.previous, ';', '{', '}', 'static') && name.text.length > 2;
    if (this.dialect === 'c') return isFirst && (is(close.next, '{') || hasOldParameters(name, close));
    const mayConstruct = name.next?.next === close || declaresBetween(name, close);
    return isFirst && is(close.next, '{') && looksLikeMacro(name) && !mayConstruct;
  }

  /** The first letter plays the return type. */
  private showAsFunction(name: Word, close: Word): void {
    this.disguise.hide({ start: name.start + 1, end: name.start + 2 });
    if (looksLikeMacro(name)) this.disguise.hide({ start: name.next?.end ?? close.start, end: close.start });
  }

  /** `va_arg(list, char *)`, `container_of(link, struct job, queue)`: one word of the type is left. */
  private hideTypeArguments(name: Word, close: Word): void {
    if (isName(name.previous) || isPrimitive(name.previous)) return;
    let depth = 0;
    for (let word = name.next; word && word !== close; word = word.next) {
      depth += Number(word.text === '(') - Number(word.text === ')');
      if (depth === 1 && is(word, '(', ',')) this.shortenType(word.next);
    }
  }

  private shortenType(first: Word | undefined): void {
    const words: Word[] = [];
    let end = first;
    for (; end && (isWord(end) || is(end, '*')); end = end.next) words.push(end);
    const isType = is(words.at(-1), '*') || isTag(first) || isPrimitive(first) || isQualifier(first);
    if (!isType || !is(end, ',', ')')) return;
    const kept = words.findLast(isName) ?? words.find(isWord);
    for (const word of words) this.disguise.hide(word, word === kept ? '_'.repeat(word.text.length) : '');
  }
}

/** `MOCK_METHOD(void, Close, ());` declares something, from arguments that need not be expressions. */
function isGenerator(name: Word, close: Word): boolean {
  return looksLikeMacro(name) && startsStatement(name) && is(close.next, ';');
}

/** After a colon, `name(…) {` may be the last initialiser of a constructor. */
function startsBlockStatement(name: Word): boolean {
  return startsStatement(name) || is(name.previous, 'else');
}

function isLoopHead(name: Word, close: Word, isInCode: boolean): boolean {
  if (!LOOP_MACRO.test(name.text) || name.text.length < 'while'.length) return false;
  const isPlaced = startsBlockStatement(name) || is(name.previous, ')');
  return (
    isPlaced && (is(close.next, '{') || isWord(close.next)) && (isInCode || !declaresBetween(name, close))
  );
}

/** Whether the parentheses hold a type and a name, as a parameter list does. */
function declaresBetween(name: Word, close: Word): boolean {
  for (let word = name.next; word && word !== close; word = word.next) {
    const isTyped = isWord(word) && (isWord(word.next) || is(word.next, '*', '&', '&&', '<'));
    if (isTyped || isPrimitive(word)) return true;
  }
  return false;
}

/** `copy(from, to) char *from, *to; {`. */
function hasOldParameters(name: Word, close: Word): boolean {
  if (looksLikeMacro(name) || !isWord(close.next)) return false;
  let word = close.next;
  while (word && !is(word, '{', '}', '(', '=')) word = word.next;
  return is(word, '{') && is(word?.previous, ';');
}

/** Whether the words before a brace declare a type, a namespace or an `extern "C"` block. */
function opensMembers(first: Word | undefined, brace: Word): boolean {
  let hasTag = is(brace.previous?.previous, 'extern');
  for (let word = first; word && word !== brace; word = afterAngles(word.next)) {
    if (is(word, 'alignas', 'decltype')) word = withArguments(word);
    else if (is(word, '(', '=')) return false;
    hasTag ||= isTag(word);
  }
  return hasTag;
}
