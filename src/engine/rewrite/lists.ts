// The items of a list with commas between them: parameters, arguments, fields.
import type { Node } from '../outline/nodes';
import { insertAt, type Edit } from '../text/edits';
import type { Span } from '../text/span';

/** `list` ends in its closing bracket. */
export function itemInsertion(list: Span, items: readonly Node[], index: number, text: string): Edit {
  const [before, after] = [items[index - 1], items[index]];
  if (before) return insertAt(before.end, `, ${text}`);
  return after ? insertAt(after.start, `${text}, `) : insertAt(list.end - 1, text);
}

/** Each item goes with the comma after it, or, where none stays behind it, with the one before. */
export function itemRemovals(items: readonly Node[], going: readonly Node[]): Edit[] {
  const lastKept = items.findLastIndex((item) => !going.includes(item));
  return going.map((item) => {
    const index = items.indexOf(item);
    return index < lastKept
      ? { start: item.start, end: items[index + 1]?.start ?? item.end, text: '' }
      : { start: items[index - 1]?.end ?? item.start, end: item.end, text: '' };
  });
}
