import { diffLines } from 'diff';
import { editBetween, type Edit } from './edits';

/** Edits of whole lines that turn `before` into `after`. */
export function lineEditsBetween(before: string, after: string): Edit[] {
  const changed = editBetween(before, after);
  let at = changed.start ? before.lastIndexOf('\n', changed.start - 1) + 1 : 0;
  const lineEnd = before.indexOf('\n', changed.end);
  const tail = lineEnd < 0 ? 0 : before.length - lineEnd - 1;
  const [old, revised] = [before, after].map((text) => text.slice(at, text.length - tail));
  const edits: Edit[] = [];
  for (const { added, removed, value } of diffLines(old ?? '', revised ?? '')) {
    const end = added ? at : at + value.length;
    const last = edits.at(-1);
    const text = added ? value : '';
    if ((added || removed) && last?.end === at) Object.assign(last, { end, text: last.text + text });
    else if (added || removed) edits.push({ start: at, end, text });
    at = end;
  }
  return edits;
}
