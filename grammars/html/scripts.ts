import type { Span } from '../../src/engine/text/span';

export interface Script extends Span {
  isTypeScript: boolean;
}

/** A comment, or a script's opening tag. An attribute's value may hold `>`, as Svelte's `generics` does. */
const COMMENT_OR_SCRIPT = /<!--|<script(?=[\s>])((?:"[^"]{0,2000}"|'[^']{0,2000}'|[^>"'])*)>/gi;
const CODE_TYPE = /^(module|(text|application)\/(javascript|typescript|ecmascript|babel))?$/i;

function attribute(attributes: string, name: string): string {
  return new RegExp(`(?:^|\\s)${name}\\s*=\\s*["']?([^"'\\s]*)`, 'i').exec(attributes)?.[1] ?? '';
}

/** The script blocks that hold code. A text with no markup at its start and no block is one script. */
export function scriptsIn(text: string): Script[] {
  if (!/^\s*<|<script/i.test(text)) return [{ start: 0, end: text.length, isTypeScript: false }];
  const scripts: Script[] = [];
  const opening = new RegExp(COMMENT_OR_SCRIPT);
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const [, attributes] = match;
    const closing = attributes === undefined ? /-->/g : /<\/script\b/gi;
    const start = (closing.lastIndex = opening.lastIndex);
    if (attributes?.endsWith('/')) continue;
    const end = (opening.lastIndex = closing.exec(text)?.index ?? text.length);
    if (attributes === undefined || !CODE_TYPE.test(attribute(attributes, 'type'))) continue;
    scripts.push({ start, end, isTypeScript: /^(ts|typescript)/i.test(attribute(attributes, 'lang')) });
  }
  return scripts;
}

/** The text with all but its scripts turned to spaces, so that every position stays. */
export function scriptsOnly(text: string): string {
  const blank = (markup: string): string => markup.replace(/[^\n]/g, ' ');
  let result = '';
  for (const { start, end } of scriptsIn(text)) {
    // The line break keeps a last `//` comment from running on into the next script.
    result += blank(text.slice(result.length, start)).replace(/^ /, '\n') + text.slice(start, end);
  }
  return result + blank(text.slice(result.length)).replace(/^ /, '\n');
}

/** All that lies around the scripts. */
export function markupIn(text: string): Span[] {
  const scripts = scriptsIn(text);
  return [0, ...scripts.map(({ end }) => end)].map((start, at) => ({
    start,
    end: scripts[at]?.start ?? text.length,
  }));
}
