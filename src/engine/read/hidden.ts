import type { Token } from '../outline/outline';
import { firstStartingFrom } from '../text/span';

/** The parser's tokens, and one for each run of characters between them that is blank only in the `prepared` text. */
export function withHiddenTokens(tokens: Token[], text: string, prepared: string): Token[] {
  if (prepared === text) return tokens;
  const isHidden = (at: number): boolean => prepared.charCodeAt(at) === 32 && text.charCodeAt(at) > 32;
  const hidden: Token[] = [];
  for (let start = 0; start < text.length; start++) {
    if (!isHidden(start)) continue;
    let end = start + 1;
    while (isHidden(end)) end++;
    const before = tokens[firstStartingFrom(tokens, start + 1) - 1];
    if (!before || before.end <= start) hidden.push({ start, end, role: 'name', hidden: true });
    start = end;
  }
  return [...tokens, ...hidden].sort((a, b) => a.start - b.start);
}
