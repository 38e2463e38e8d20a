// The user's code, shortened to stand in a box.
import type { Node } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import { commentsIn } from '../outline/tokens';
import { walkOwn } from '../outline/walk';
import { counted } from '../text/prose';
import type { Span } from '../text/span';

const LONGEST = 160;
/** So much is read that indentation does not use it up. */
const LONGEST_READ = 2_000;

/** On one line and without comments. Each of `gaps` is left out for an ellipsis. */
export function shortCode(outline: Outline, span: Span, gaps: readonly Span[] = []): string {
  const end = Math.min(span.end, span.start + LONGEST_READ);
  const cuts = [...commentsIn(outline, { start: span.start, end }), ...gaps].sort(
    (a, b) => a.start - b.start,
  );
  let [text, reached] = ['', span.start];
  for (const cut of cuts) {
    if (cut.start < reached || cut.start >= end) continue;
    text += outline.text.slice(reached, cut.start) + (gaps.includes(cut) ? '…' : ' ');
    reached = cut.end;
  }
  const joined = (text + outline.text.slice(reached, Math.max(reached, end)))
    .split('\n')
    .map((line) => line.trim())
    .join('\n')
    .replace(/([([])\n+|\n+([)\].])/g, '$1$2')
    .replace(/[\n\t]+/g, ' ')
    .replace(/[\s;]+$/, '')
    .trim();
  const characters = [...joined];
  return characters.length > LONGEST ? `${characters.slice(0, LONGEST - 1).join('')}…` : joined;
}

/** What stands before a body, without the sign that opens it. */
export function headOf(outline: Outline, start: number, body: Span): string {
  return shortCode(outline, { start, end: Math.max(start, body.start) }).replace(
    /(\s*[{(:]|\s+(do|then))+$/,
    '',
  );
}

/** Splits off the first word, and the parentheses around all the rest. */
export function withKeyword(code: string): [keyword: string, rest: string] {
  const [, keyword = '', rest = code] = /^([a-z]+)(?: |(?=\()|$)(.*)$/.exec(code) ?? [];
  return [keyword, isWrapped(rest) ? rest.slice(1, -1) : rest];
}

function isWrapped(code: string): boolean {
  let depth = 0;
  const closesAt = code
    .split('')
    .findIndex((sign) => (depth += Number(sign === '(') - Number(sign === ')')) === 0);
  return code.startsWith('(') && closesAt === code.length - 1;
}

/** "32 lines: 4 decisions, 1 loop". */
export function summaryOf(nodes: readonly Node[], lineCount: number): string {
  const counts = { decision: 0, loop: 0, exit: 0 };
  for (const root of nodes) {
    walkOwn(root, (node) => {
      if (['arm', 'case', 'ternary', 'handler'].includes(node.kind)) counts.decision++;
      else if (node.kind === 'loop') counts.loop++;
      else if (node.kind === 'exit' && ['return', 'throw', 'panic'].includes(node.form)) counts.exit++;
    });
  }
  const parts = Object.entries(counts).flatMap(([noun, count]) => (count ? counted(count, noun) : []));
  return [counted(lineCount, 'line'), parts.join(', ')].filter(Boolean).join(': ');
}
