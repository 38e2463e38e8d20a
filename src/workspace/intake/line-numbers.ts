const NUMBERED = /^([ \t]*(\d+)(?:[ \t]*[|│→]|[:.)](?=\s|$)|:)?)(.*)$/;
const LEAST_LINES = 3;

interface NumberedLine {
  number: number;
  /** Of the number with its padding and mark. */
  width: number;
  code: string;
}

function countsUp(numbers: readonly number[]): boolean {
  return (
    numbers.length >= LEAST_LINES && numbers.every((number, index) => number === (numbers[0] ?? 0) + index)
  );
}

function indentOf(line: string): number {
  return line.search(/[^ ]/);
}

function dedent(lines: readonly string[]): string[] {
  const least = lines.reduce((low, line) => (line.trim() ? Math.min(low, indentOf(line)) : low), Infinity);
  return lines.map((line) => line.slice(least));
}

function oddIndents(lines: readonly string[]): number {
  return lines.filter((line) => line.trim() && indentOf(line) % 2 === 1).length;
}

/** A gutter is either as wide as its number or padded to one width; the right reading indents evenly. */
function codeOf(lines: readonly NumberedLine[]): string[] {
  if (lines.every(({ code }) => code === '' || code.startsWith('\t')))
    return lines.map(({ code }) => code.slice(1));
  const ragged = dedent(lines.map(({ code }) => code));
  const padded = dedent(lines.map(({ width, code }) => ' '.repeat(width) + code));
  return oddIndents(padded) < oddIndents(ragged) ? padded : ragged;
}

function numbered(line: string): NumberedLine | undefined {
  const [, gutter, number, code] = NUMBERED.exec(line) ?? [];
  return gutter && code !== undefined ? { number: Number(number), width: gutter.length, code } : undefined;
}

/** `12  code`, `12: code`, `12 | code`, on every line that is not blank. */
function withoutGutter(lines: readonly string[]): string[] | undefined {
  const filled = lines.filter((line) => line.trim());
  const parsed = filled.flatMap((line) => numbered(line) ?? []);
  if (parsed.length < filled.length) return undefined;
  const numbers = parsed.map(({ number }) => number);
  const positions = lines.flatMap((line, index) => (line.trim() ? [index] : []));
  // Some listings leave blank lines without a number, and count them all the same.
  const withGaps = numbers.map((number, index) => number - (positions[index] ?? 0) + index);
  if (!countsUp(numbers) && !countsUp(withGaps)) return undefined;
  // The arms of a switch, or the rows of a table, also count up.
  if (parsed.slice(0, -1).every(({ code }) => /^\s*(?:=>|->|,)|,\s*$/.test(code))) return undefined;
  const code = codeOf(parsed).values();
  return lines.map((line) => (line.trim() ? (code.next().value ?? '') : ''));
}

/** Numbers on lines of their own: all before the code, or each before its line. */
function withoutNumberLines(lines: readonly string[]): (string | undefined)[] | undefined {
  const isNumber = (line: string): boolean => /^\s*\d+\s*$/.test(line);
  const numbers = lines.filter(isNumber).map(Number);
  const filled = lines.filter((line) => line.trim());
  if (!countsUp(numbers) || !isNumber(filled[0] ?? '') || numbers.length * 2 < filled.length)
    return undefined;
  return lines.map((line) => (isNumber(line) ? undefined : line));
}

/** Line for line, with `undefined` for one that goes. Nothing when the lines are not numbered. */
export function withoutLineNumbers(lines: readonly string[]): (string | undefined)[] | undefined {
  const opensWithNumber = /^\s*\d/.test(lines.find((line) => line.trim()) ?? '');
  if (!opensWithNumber || !lines.some((line) => /\p{L}/u.test(line))) return undefined;
  return withoutGutter(lines) ?? withoutNumberLines(lines);
}
