import type { LineRange } from './span';

/** A sentence for the user. It is plain text; only `backticks` mean anything, and mark the user's code. */
export type Prose = string;

/** Quotes the user's code on one line, cut to a length that a sentence can carry. */
export function code(text: string, limit = 48): Prose {
  const line = text.replace(/\s+/g, ' ').replaceAll('`', "'").trim();
  const characters = [...line.slice(0, limit * 2 + 2)];
  return `\`${characters.length > limit ? `${characters.slice(0, limit - 1).join('')}…` : line}\``;
}

/** "a", "a and b", "a, b and c". */
export function listOf(items: readonly string[], conjunction = 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** "12,345", for a whole number. `toLocaleString` would cost each thread the start of its locale data. */
export function figure(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 line", "3 lines". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${figure(count)} ${count === 1 ? noun : plural}`;
}

/** "line 4", "lines 4, 5 and 7", "lines 4, 5, 7, 9 and 3 more". */
export function atLines(lines: readonly number[]): string {
  const sorted = [...new Set(lines)].sort((a, b) => a - b).map(String);
  const shown = sorted.length > 5 ? [...sorted.slice(0, 4), `${sorted.length - 4} more`] : sorted;
  return `${sorted.length === 1 ? 'line' : 'lines'} ${listOf(shown)}`;
}

/** "line 4", "lines 4–9". */
export function atRange([first, last]: LineRange): string {
  return first === last ? `line ${first}` : `lines ${first}–${last}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
