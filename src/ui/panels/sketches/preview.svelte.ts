import type { Sketch } from '../../../engine/sketches/model';
import { editBetween, shiftOffset } from '../../../engine/text/edits';
import { copyText } from '../../kit/clipboard';
import { analysis, workspace } from '../../state';
import { sketchedTexts, type TextChange } from '../../state/sketched-texts';

/** A sketch's files, before and after. While typing runs ahead of the engine, the last ones stay in view. */
export class Preview {
  readonly #sketch: () => Sketch;
  #lastGood: TextChange[] = [];
  readonly #current = $derived.by(() =>
    sketchedTexts(this.#sketch(), (path) => workspace.fileAt(path)?.text),
  );

  readonly files = $derived.by(() => (this.#lastGood = this.#current ?? this.#lastGood));
  readonly isStale = $derived(this.#current === undefined);

  constructor(sketch: () => Sketch) {
    this.#sketch = sketch;
  }

  copy(): void {
    void copyText(this.files.map(newCode).join('\n\n'), 'the new code');
  }
}

/** The whole lines that change, and all of the selected function if it is in this file. */
export function newCode({ path, before, after }: TextChange): string {
  const edit = editBetween(before, after);
  const unit = path === workspace.path ? (analysis.selected ?? edit) : edit;
  const start = Math.min(unit.start, edit.start);
  const end = shiftOffset(Math.max(unit.end, edit.end), [edit]);
  const lineEnd = after.indexOf('\n', end - 1);
  return after.slice(after.slice(0, start).lastIndexOf('\n') + 1, lineEnd < 0 ? undefined : lineEnd);
}
