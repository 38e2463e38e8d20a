import { firstIndexWhere, type LineRange, type Span } from './span';

/** Converts between offsets and lines, counted from 1, in a text whose lines end in `\n`. */
export class Lines {
  private readonly starts: number[] = [0];
  private lastFound = 1;

  constructor(private readonly text: string) {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.starts.push(at + 1);
  }

  get count(): number {
    return this.starts.length;
  }

  lineAt(offset: number): number {
    // Most callers go through the text in order.
    for (let line = this.lastFound; line <= this.lastFound + 1 && line < this.starts.length; line++)
      if (this.startOf(line) <= offset && offset < this.startOf(line + 1)) return (this.lastFound = line);
    const line = firstIndexWhere(this.starts.length, (index) => (this.starts[index] ?? 0) > offset);
    this.lastFound = Math.max(1, line);
    return line;
  }

  rangeOf(span: Span): LineRange {
    return [this.lineAt(span.start), this.lineAt(Math.max(span.start, span.end - 1))];
  }

  /** How many lines the span touches. */
  heightOf(span: Span): number {
    const [first, last] = this.rangeOf(span);
    return last - first + 1;
  }

  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  /** The offset of the line's `\n`, or the end of the text. */
  endOf(line: number): number {
    return (this.starts[line] ?? this.text.length + 1) - 1;
  }

  textOf(line: number): string {
    return this.text.slice(this.startOf(line), this.endOf(line));
  }

  /** What stands before `offset` on its line. */
  textBefore(offset: number): string {
    return this.text.slice(this.startOf(this.lineAt(offset)), offset);
  }

  /** The white space that opens the line on which `offset` stands. */
  indentAt(offset: number): string {
    const start = this.startOf(this.lineAt(offset));
    let end = start;
    while (this.text[end] === ' ' || this.text[end] === '\t') end++;
    return this.text.slice(start, end);
  }

  /** Whether only white space stands before `offset` on its line. */
  opensLine(offset: number): boolean {
    return this.startOf(this.lineAt(offset)) + this.indentAt(offset).length >= offset;
  }
}
