// Shows the parser something that it can read, of the same length, in place of valid code that it cannot.
import type { Disguised } from '../../src/engine/read/grammar';
import type { Span } from '../../src/engine/text/span';
import { Disguise } from './preprocessor';

export interface StandIn {
  /** Its capture groups are replaced. It sees no comments, and strings filled with `"` between their ends. */
  pattern: RegExp;
  /** It is looked for only in the capture groups of this. */
  within?: RegExp;
  /** Padded with spaces. Without it, the code is blanked. */
  shown?: string | ((written: string) => string);
  /** The outline still says all that the code does. Otherwise, no rewrite of its function is exact. */
  isFaithful?: boolean;
}

/** A word that is a keyword only elsewhere. Names are read from the user's text, so it keeps its own. */
export function asName(pattern: RegExp): StandIn {
  return { pattern, shown: (word) => `z${word.slice(1)}`, isFaithful: true };
}

export const oneName = (written: string): string => 'z'.repeat(written.length);

function nested(open: string, close: string): string {
  const plain = `[^${open}${close}]`;
  return [1, 2, 3].reduce((inner) => `${open}(?:${plain}|${inner})*${close}`, `${open}${plain}*${close}`);
}

/** Parts of patterns: a pair of brackets with all that is inside. */
export const PARENS = nested('\\(', '\\)');
export const SQUARES = nested('\\[', '\\]');
export const ANGLES = nested('<', '>');

/** A pattern made of parts, in which `^` and `$` are the ends of a line. */
export function joined(strings: TemplateStringsArray, ...parts: string[]): RegExp {
  return new RegExp(String.raw(strings, ...parts), 'm');
}

/** The comments and strings of a language of the C family. */
export const C_LIKE_LEXEMES =
  /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|`[^`]*`|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;

function capturesOf(pattern: RegExp, code: string, { start, end }: Span): Span[] {
  const everywhere = new RegExp(pattern, `${pattern.flags}gd`);
  return [...code.slice(start, end).matchAll(everywhere)].flatMap(({ indices }) =>
    (indices?.slice(1) ?? [])
      .filter((capture) => capture !== undefined)
      .map(([from, to]) => ({ start: start + from, end: start + to })),
  );
}

function lexed(text: string, lexemes: RegExp): Disguise {
  const disguise = new Disguise(text);
  for (const { 0: found, index: start } of text.matchAll(lexemes)) {
    const end = start + found.length;
    if (/^(?:\/[/*]|#(?!#*")|=begin)/.test(found)) disguise.markComment({ start, end });
    else if (!/^\d/.test(found)) disguise.markString({ start: start + 1, end: end - 1 });
  }
  return disguise;
}

/** `lexemes` matches, globally, the language's comments and strings. The stand-ins are applied in order. */
export function withStandIns(lexemes: RegExp, standIns: readonly StandIn[]): (text: string) => Disguised {
  return (text) => {
    const disguise = lexed(text, lexemes);
    const whole = { start: 0, end: text.length };
    const unread: Span[] = [];
    let code = disguise.codeIn(whole);
    for (const { pattern, within, shown = '', isFaithful } of standIns) {
      const places = within ? capturesOf(within, code, whole) : [whole];
      const spans = places.flatMap((place) => capturesOf(pattern, code, place));
      for (const span of spans) {
        const written = code.slice(span.start, span.end);
        if (written === '\n') disguise.supply(span.start, ' ');
        else disguise.hide(span, typeof shown === 'string' ? shown : shown(written));
        if (!isFaithful) unread.push(span);
      }
      if (spans.length) code = disguise.codeIn(whole);
    }
    return { text: disguise.toString(), unread };
  };
}

/** For `prepare`: mends what the grammar misreads without any error. Few texts get past the first test. */
export function mending(lexemes: RegExp, standIn: StandIn & { isFaithful: true }): (text: string) => string {
  const disguised = withStandIns(lexemes, [standIn]);
  return (text) => (standIn.pattern.test(text) ? disguised(text).text : text);
}
