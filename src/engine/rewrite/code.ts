// Code that has no place yet: how it is borrowed from the source, composed, and laid out where it goes.
import { languageOf } from '../language/language';
import {
  PRECEDENCE,
  type Code,
  type ExpressionCode,
  type ImportedName,
  type Precedence,
} from '../language/printer';
import { textOf, type Outline } from '../outline/outline';
import type { Span } from '../text/span';
import { indentUnitOf, startsInString } from './layout';

// Noncharacters keep layout apart from content until the code is placed.
const LEVEL = '\uFDD0';
const BREAK_IN_STRING = '\uFDD1';

/** Ends a statement in a template. It becomes the terminator of the file that the code goes into. */
export const END = '\uFDD2';

/** Whether the text could be taken for layout, and so cannot be borrowed. */
export function holdsLayoutMarks(text: string): boolean {
  return [LEVEL, BREAK_IN_STRING, END].some((mark) => text.includes(mark));
}

type Part = Code | string;

/** Joins parts, and carries their imports along. */
export function joined(parts: readonly Part[], separator = ''): Code {
  return {
    text: parts.map((part) => (typeof part === 'string' ? part : part.text)).join(separator),
    imports: parts.flatMap((part) => (typeof part === 'string' ? [] : (part.imports ?? []))),
  };
}

type Template<C> = (pieces: TemplateStringsArray, ...parts: (Part | readonly Part[])[]) => C;

/** A tag for templates. A list is given commas. */
export const printed: Template<Code> = (pieces, ...parts) =>
  joined(pieces.flatMap((piece, at) => [piece, joined([parts[at] ?? []].flat(), ', ')]));

/** A tag for the template of an expression that binds so tightly. */
export function binding(precedence: Precedence): Template<ExpressionCode> {
  return (pieces, ...parts) => ({ ...printed(pieces, ...parts), precedence });
}

export const primary = binding('primary');

/** In parentheses, unless it binds at least so tightly. */
export function operand(expression: ExpressionCode, least: Precedence = 'primary'): ExpressionCode {
  return PRECEDENCE[expression.precedence] >= PRECEDENCE[least] ? expression : primary`(${expression})`;
}

export function importing<C extends Code>(code: C, imported: ImportedName): C {
  return { ...code, imports: [...(code.imports ?? []), imported] };
}

/** One under another. */
export function stacked(lines: readonly Part[]): Code {
  return joined(lines, '\n');
}

export function indented(lines: readonly Part[]): Code {
  const code = stacked(lines);
  return { ...code, text: code.text.replace(/(?<=^|\n)(?=[^\n])/g, LEVEL) };
}

/** A span of the user's text, less the indentation of the line that it starts on. */
export function borrowed(outline: Outline, span: Span, margin = outline.lines.indentAt(span.start)): string {
  let start = span.start;
  return textOf(outline, span)
    .split('\n')
    .map((line, index) => {
      const isInString = startsInString(outline, start);
      start += line.length + 1;
      if (!index) return line;
      return isInString
        ? BREAK_IN_STRING + line
        : `\n${line.startsWith(margin) ? line.slice(margin.length) : line.trimStart()}`;
    })
    .join('');
}

/** The text as it reads at `indent`. Its first line is given none. */
export function laidOut(code: Code, indent: string, file: Outline): string {
  return withStringBreaks(laidOutForCopy(code, indent, file));
}

/** The line breaks in its strings stay marked, so that it can be indented again. */
export function laidOutForCopy({ text }: Code, indent: string, file: Outline): string {
  return text
    .replaceAll(END, () => languageOf(file).printer.terminator(file))
    .replace(/\n(?=[^\n])/g, `\n${indent}`)
    .replaceAll(LEVEL, indentUnitOf(file));
}

export function withStringBreaks(text: string): string {
  return text.replaceAll(BREAK_IN_STRING, '\n');
}
