import { diffArrays } from 'diff';
import { applyEdits, editBetween, type Edit } from '../text/edits';
import { endingsOf, PLAIN_FORMAT, withRealNewlines, type FileFormat } from '../text/encoding';
import { linesOf } from '../text/hunks';
import { Lines } from '../text/lines';
import { withModule } from '../text/notebook/notebook';
import type { ReportFile } from './model';

/** Carries the engine's view of a file, which has plain newlines and no paste litter, back to the real one. */
export class OnDisk {
  readonly format: FileFormat;
  /** Decoded, with its real line endings. */
  readonly text: string;
  private readonly analysed: string;
  private readonly notebook: string | undefined;
  /** The text on disk, unless cleaning moved its code: a numbered listing can only be replaced whole. */
  private readonly aligned: string | undefined;
  private readonly lines: Lines;
  /** For each line, how much longer the real endings before it are. */
  private readonly shifts: number[] = [0];

  constructor({ text, format = PLAIN_FORMAT, cleanUp, notebook }: ReportFile) {
    const original = notebook ?? cleanUp?.original ?? text;
    const endingOf = endingsOf(format);
    this.format = format;
    this.text = withRealNewlines(original, format);
    this.analysed = text;
    this.notebook = notebook;
    this.aligned = !notebook && original.length === text.length ? original : undefined;
    this.lines = new Lines(text);
    for (let line = 1; line < this.lines.count; line++) {
      this.shifts.push((this.shifts[line - 1] ?? 0) + endingOf(line).length - 1);
    }
  }

  /** The same edits, against `text`. */
  edits(edits: readonly Edit[]): Edit[] {
    if (this.aligned === undefined)
      return [editBetween(this.text, this.after(applyEdits(this.analysed, edits)))];
    const real = (offset: number): number => offset + (this.shifts[this.lines.lineAt(offset) - 1] ?? 0);
    return edits.map(({ start, end, text }) => ({
      start: real(start),
      end: real(end),
      text: text.replaceAll('\n', this.format.newline),
    }));
  }

  /** The real text after a rewrite. Lines that the rewrite left alone stay as they were. */
  after(rewritten: string): string {
    const endingOf = endingsOf(this.format);
    const { notebook, analysed } = this;
    const [before, after] = notebook ? [notebook, withModule(notebook, rewritten)] : [analysed, rewritten];
    const kept = linesOf(this.aligned ?? before);
    let result = '';
    let line = 0;
    for (const { value, added, removed } of diffArrays(linesOf(before), linesOf(after))) {
      if (added) result += value.join('').replaceAll('\n', this.format.newline);
      else if (removed) line += value.length;
      else
        result += kept
          .slice(line, line + value.length)
          .join('')
          .replace(/\n/g, () => endingOf(++line));
    }
    return result;
  }
}
