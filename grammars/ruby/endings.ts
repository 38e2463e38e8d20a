// A missing `end` makes the parser misread all that follows it. Indentation shows where it went missing.
import type { Outline } from '../../src/engine/outline/outline';
import { insertAt, type Edit } from '../../src/engine/text/edits';

const OPENS =
  /(?:^(?:\w+ )?(?:def|class|module)|(?:^|= )(?:if|unless|while|until|case|begin|for))\b|\bdo(?: ?\|.*\|)?$/;
const CLOSES_ITSELF = /\bend$|^def [\w.?!]+(?:\(.*\))? =/;
const CONTINUES = /^(?:end|else|elsif|when|in|rescue|ensure|private|protected|public)\b|^\)/;

interface CodeLine {
  indent: number;
  start: number;
  end: number;
}

function codeLines({ tokens, lines }: Outline): CodeLine[] {
  const found: CodeLine[] = [];
  for (const { start, end } of tokens) {
    const last = found.at(-1);
    if (last && !lines.opensLine(start)) last.end = end;
    else found.push({ indent: lines.indentAt(start).length, start, end });
  }
  return found;
}

/** None unless more blocks open than close. */
export function missingEnds(outline: Outline): Edit[] {
  const patches: Edit[] = [];
  const open: number[] = [];
  let [surplus, previousEnd] = [0, 0];
  const closeFrom = (indent: number): void => {
    for (; (open.at(-1) ?? -1) >= indent; open.pop()) patches.push(insertAt(previousEnd, '\nend'));
  };
  for (const { indent, start, end } of codeLines(outline)) {
    const code = outline.text.slice(start, end);
    closeFrom(CONTINUES.test(code) ? indent + 1 : indent);
    const [closes, opens] = [/^end\b/.test(code), OPENS.test(code) && !CLOSES_ITSELF.test(code)];
    if (closes) open.pop();
    if (opens) open.push(indent);
    surplus += Number(opens) - Number(closes);
    previousEnd = end;
  }
  closeFrom(0);
  return patches.slice(0, Math.max(0, surplus));
}
