import { applyEdits, editBetween } from '../../engine/text/edits';

/**
 * What an editor would change by itself: it makes a line break of a lone CR, and Monaco's undo loses a lone
 * surrogate, which holds a stray byte.
 */
const FRAGILE = /[\r\ud800-\udfff]/gu;
const STAND_IN = /[␍\ue800-\uefff]/g;
const TO_PRIVATE_USE = 0x1000;

function standInFor(character: string): string {
  return character === '\r' ? '␍' : String.fromCharCode(character.charCodeAt(0) + TO_PRIVATE_USE);
}

/** One file's text as an editor holds it. Each stand-in takes the place of one unit, so offsets are the same in both. */
export class ShownText {
  /** By stand-in. None is forgotten, since an undo can bring it back. */
  readonly #hidden = new Map<string, string>();

  of(stored: string): string {
    return stored.replace(FRAGILE, (character) => {
      this.#hidden.set(standInFor(character), character);
      return standInFor(character);
    });
  }

  /** What `stored` becomes, now that the editor holds `shown`. */
  toStored(shown: string, stored: string): string {
    if (this.#hidden.size === 0) return shown;
    const edit = editBetween(this.of(stored), shown);
    const text = edit.text.replace(STAND_IN, (standIn) => this.#hidden.get(standIn) ?? standIn);
    return applyEdits(stored, [{ ...edit, text }]);
  }
}
