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
import { editedSpan, type Edit } from '../text/edits';
import type { Span } from '../text/span';
import { indentUnitOf, startsInString } from './layout';

// Noncharacters keep layout apart from content until the code is placed.
const LEVEL = '\uFDD0';
/** A line break after which the white space stays as it is, as in a string. */
const FIXED_BREAK = '\uFDD1';

/** Takes away one character of indentation. */
const OUTDENT = '\uFDD3';

/** Ends a statement in a template. It becomes the terminator of the file that the code goes into. */
export const END = '\uFDD2';

/** Whether the text could be taken for layout, and so cannot be borrowed. */
export function holdsLayoutMarks(text: string): boolean {
  return [LEVEL, FIXED_BREAK, END, OUTDENT].some((mark) => text.includes(mark));
}

export type Piece = Code | string;

/** For comparing code whatever its layout. */
export function withoutLayout(text: string): string {
  return text.replace(/[\s\uFDD0-\uFDD3]/g, '');
}

/** Joins parts, and carries their imports along. */
export function joined(parts: readonly Piece[], separator = ''): Code {
  return {
    text: parts.map((part) => (typeof part === 'string' ? part : part.text)).join(separator),
    imports: parts.flatMap((part) => (typeof part === 'string' ? [] : (part.imports ?? []))),
  };
}

type Template<C> = (pieces: TemplateStringsArray, ...parts: (Piece | readonly Piece[])[]) => C;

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
export function stacked(lines: readonly Piece[]): Code {
  return joined(lines, '\n');
}

export function indented(lines: readonly Piece[]): Code {
  const code = stacked(lines);
  return { ...code, text: code.text.replace(/(?<=^|\n)(?=[^\n\uFDD1])/g, LEVEL) };
}

/** A span of the user's text with these edits made in it, less `margin`: by default, that of its first line. */
export function borrowed(
  outline: Outline,
  span: Span,
  margin = outline.lines.indentAt(span.start),
  edits: readonly Edit[] = [],
): string {
  const text = editedSpan(span, edits, (kept) =>
    textOf(outline, kept).replace(/\n/g, (_, at: number) =>
      startsInString(outline, kept.start + at + 1) ? FIXED_BREAK : '\n',
    ),
  );
  return text.replace(/\n([ \t]*)(?=([^]?))/g, (_, indent: string, next: string) => {
    if (!next) return '\n';
    if (next === '\n') return indent ? FIXED_BREAK + indent : '\n';
    if (indent.startsWith(margin)) return `\n${indent.slice(margin.length)}`;
    // A label hangs out to the left by as much as it did. A directive stays in the first column.
    const hangsOut = indent && margin.startsWith(indent);
    return hangsOut ? `\n${OUTDENT.repeat(margin.length - indent.length)}` : FIXED_BREAK + indent;
  });
}

/** The text at `indent`, with its fixed breaks still marked. Its first line is given no indentation. */
export function laidOutForCopy({ text }: Code, indent: string, file: Outline): string {
  return text
    .replaceAll(END, () => languageOf(file).printer.terminator(file))
    .replace(/\n(?=[^\n\uFDD1])/g, `\n${indent}`)
    .replaceAll(LEVEL, indentUnitOf(file))
    .replace(/(?<=\n)([ \t]*)(\uFDD3+)/g, (_, spaces: string, out: string) => spaces.slice(0, -out.length));
}

export function withStringBreaks(text: string): string {
  return text.replaceAll(FIXED_BREAK, '\n');
}

/** The text as it reads at `indent`. Its first line is given none. */
export function laidOut(code: Code, indent: string, file: Outline): string {
  return withStringBreaks(laidOutForCopy(code, indent, file));
}
