import { applyEdits, inOrder, type Edit } from '../text/edits';

/** The text that the parser is given in place of the user's, with the way back to the user's offsets. */
export interface PatchedText {
  text: string;
  originalOffset(index: number): number;
}

const unmoved = (index: number): number => index;

/** What a patch adds beyond the length of what it replaces has no width in the original. */
export function patched(text: string, patches: readonly Edit[]): PatchedText {
  if (!patches.length) return { text, originalOffset: unmoved };
  const ordered = inOrder(patches);
  return {
    text: applyEdits(text, ordered),
    originalOffset(index) {
      let shift = 0;
      for (const { start, end, text: replacement } of ordered) {
        if (index <= start + shift) break;
        if (index < start + shift + replacement.length) return Math.min(index - shift, end);
        shift += replacement.length - (end - start);
      }
      return index - shift;
    },
  };
}
