// Hides preprocessor lines from the parser, which can read an `#if` only where it holds whole statements.
import type { Span } from '../../src/engine/text/span';

/** A text that is being disguised for the parser. It keeps its length and its line breaks. */
export class Disguise {
  private readonly shown: string[];
  /** The same with comments blank and strings filled with quotes, so that every bracket in it is code. */
  private readonly skeleton: string[];
  private readonly isComment: Uint8Array;

  constructor(readonly text: string) {
    this.shown = text.split('');
    this.skeleton = [...this.shown];
    this.isComment = new Uint8Array(text.length);
  }

  markComment({ start, end }: Span): void {
    this.isComment.fill(1, start, end);
    for (let at = start; at < end; at++) if (this.text[at] !== '\n') this.skeleton[at] = ' ';
  }

  markString({ start, end }: Span): void {
    this.skeleton.fill('"', start, end);
  }

  /** Blanks the code in a span, and writes `standIn` at its start. Comments stay. */
  hide({ start, end }: Span, standIn = ''): void {
    for (let at = start; at < end; at++) {
      if (this.isComment[at] || this.text[at] === '\n') continue;
      this.shown[at] = this.skeleton[at] = standIn[at - start] ?? ' ';
    }
  }

  /** Shows the parser a character in place of white space. */
  supply(offset: number, character: string): void {
    if (/\s/.test(this.text.charAt(offset))) this.shown[offset] = character;
  }

  codeIn({ start, end }: Span): string {
    return this.skeleton.slice(start, end).join('');
  }

  /** The last character of code before an offset; empty at the start of the text. */
  codeBefore(offset: number): string {
    let at = offset - 1;
    while (at >= 0 && !this.skeleton[at]?.trim()) at--;
    return this.skeleton[at] ?? '';
  }

  toString(): string {
    return this.shown.join('');
  }
}

export interface Directive extends Span {
  name: string;
  /** What follows the name. */
  rest: string;
}

/** `lexemes` matches, globally, the language's comments and all its kinds of string. */
export function directivesIn(disguise: Disguise, lexemes: RegExp): Directive[] {
  const { text } = disguise;
  for (const { 0: found, index: start } of text.matchAll(lexemes)) {
    const span = { start, end: start + found.length };
    if (found.startsWith('/')) disguise.markComment(span);
    else if (/["']$/.test(found)) disguise.markString(span);
  }
  const code = disguise.codeIn({ start: 0, end: text.length });
  return [...code.matchAll(/^[ \t]*#[ \t]*(\w*)((?:\\[ \t]*\n|.)*)/gm)].map(
    ({ 0: line, 1: name = '', 2: rest = '', index: start }) => ({
      start,
      end: start + line.length,
      name,
      rest: rest.trim(),
    }),
  );
}

/**
 * Hides the directives, each branch of an `#if` that cannot be read after the one before it, and each whose
 * directive is matched by `never`.
 */
export function hideDirectives(
  disguise: Disguise,
  directives: Directive[],
  never = /^if (?:0|false)$/,
): void {
  const open: Directive[][] = [];
  for (const directive of directives) {
    disguise.hide(directive);
    if (directive.name.startsWith('if')) open.push([directive]);
    else if (directive.name.startsWith('el')) open.at(-1)?.push(directive);
    else if (directive.name === 'endif') hideRivals(disguise, [...(open.pop() ?? []), directive], never);
  }
}

function hideRivals(disguise: Disguise, chain: Directive[], never: RegExp): void {
  const live: Span[] = [];
  for (const [index, next] of chain.slice(1).entries()) {
    const { end: start, name, rest } = chain[index] ?? next;
    if (never.test(`${name} ${rest}`)) disguise.hide({ start, end: next.start });
    else live.push({ start, end: next.start });
  }
  const [first, ...rivals] = live;
  if (!first || !rivals.length) return;
  const hasRoom = /^[;{}:>"]?$/.test(disguise.codeBefore(first.start)) && isBalanced(disguise.codeIn(first));
  for (const rival of rivals) if (!hasRoom || !isWhole(disguise.codeIn(rival).trim())) disguise.hide(rival);
}

/** Whole statements or declarations, perhaps with a macro that needs no semicolon after them. */
function isWhole(code: string): boolean {
  return (
    isBalanced(code) &&
    !/^(?:else|catch)\b/.test(code) &&
    /[;}](?:\s*[A-Z_]+(?:\(\))?)?$/.test(code.slice(-200))
  );
}

function isBalanced(code: string): boolean {
  let depth = 0;
  for (const [bracket] of code.matchAll(/[(){}]/g)) {
    depth += '({'.includes(bracket) ? 1 : -1;
    if (depth < 0) return false;
  }
  return depth === 0;
}
