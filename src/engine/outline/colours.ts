import type { Span } from '../text/span';
import { textOf, type Outline, type Token } from './outline';

export interface Colour extends Span {
  kind: 'comment' | 'keyword' | 'number' | 'string' | 'type';
}

/** What to colour in code that is shown outside Monaco, in source order. */
export function coloursOf(outline: Outline): Colour[] {
  const comments = outline.comments.map(({ start, end }): Colour => ({ start, end, kind: 'comment' }));
  const words = outline.tokens.flatMap(({ start, end, role }) => {
    const kind = kindOf(role, textOf(outline, { start, end }));
    return kind ? { start, end, kind } : [];
  });
  return [...comments, ...words].sort((a, b) => a.start - b.start);
}

function kindOf(role: Token['role'], text: string): Colour['kind'] | undefined {
  if (role === 'name') return /^\p{Lu}.*\p{Ll}/u.test(text) ? 'type' : undefined;
  if (/^[a-z_]+$/i.test(text)) return 'keyword';
  if (role === 'syntax') return undefined;
  return /^[-.]?\d/.test(text) ? 'number' : 'string';
}
