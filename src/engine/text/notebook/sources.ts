// The cells' sources in a notebook's JSON. Writing the whole JSON anew would respell its numbers and spaces.
import type { Edit } from '../edits';
import { linesOf } from '../hunks';
import type { Span } from '../span';

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{},:]/g;

/** Where the value of `source` stands, by the index of its cell. The JSON must be valid. */
export function sourceSpans(json: string): Map<number, Span> {
  const spans = new Map<number, Span>();
  const path: (string | number)[] = [];
  let [previous, previousEnd, start] = ['', 0, 0];
  for (const { 0: token, index } of json.matchAll(TOKEN)) {
    const [top, cell, field] = path;
    const isAtSource = path.length === 3 && top === 'cells' && field === 'source';
    const last = path.at(-1);
    if (isAtSource && previous === ':') start = index;
    else if (isAtSource && ',}'.includes(token)) spans.set(Number(cell), { start, end: previousEnd });
    if (token === '{' || token === '[') path.push(token === '[' ? 0 : '');
    else if (token === '}' || token === ']') path.pop();
    else if (token === ':') path[path.length - 1] = JSON.parse(previous) as string;
    else if (token === ',') path[path.length - 1] = typeof last === 'number' ? last + 1 : '';
    [previous, previousEnd] = [token, index + token.length];
  }
  return spans;
}

/** Puts a new source in the place of one, laid out as that was. */
export function sourceEdit(json: string, span: Span, source: string): Edit {
  const old = json.slice(span.start, span.end);
  const escapes = !/\P{ASCII}/u.test(json) && /\\u(?!00[0-7])/.test(json);
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const quoted = (text: string): string =>
    escapes ? JSON.stringify(text).replace(/[\x80-\uffff]/g, escaped) : JSON.stringify(text);
  if (old.startsWith('"')) return { ...span, text: quoted(source) };
  const [lead, trail] = [/^\[(\s*)/, /"(\s*)\]$/].map((space) => space.exec(old)?.[1] ?? '');
  const lines = linesOf(source).map((line) => lead + quoted(line));
  return { ...span, text: lines.length > 0 ? `[${lines.join(',')}${trail}]` : '[]' };
}
