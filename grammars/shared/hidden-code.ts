// A rewrite can only be exact where the parser has seen all that it could disturb.
import type { Subject } from '../../src/engine/language/subject';
import type { Node } from '../../src/engine/outline/nodes';
import type { Outline, Token } from '../../src/engine/outline/outline';
import { tokensIn } from '../../src/engine/outline/tokens';
import { nodeAt } from '../../src/engine/outline/walk';
import { atLines, code, type Prose } from '../../src/engine/text/prose';
import { contains, type Span } from '../../src/engine/text/span';

function lineOf({ lines }: Outline, token: Token): string {
  return lines.textOf(lines.lineAt(token.start)).trim();
}

/** A directive between two statements, neither of which is on the way to the site. */
function standsApart(token: Token, holder: Node, site: Node): boolean {
  const next = holder.children.find(({ start }) => start >= token.end);
  return holder.kind === 'block' && next !== undefined && next.end <= site.start;
}

function isHarmless({ outline, fn }: Subject, token: Token, site: Node): boolean {
  const holder = nodeAt(fn, token);
  const isDirective = lineOf(outline, token).startsWith('#');
  if (holder.kind === 'call' && !isDirective) return true;
  // Later statements of the same block come into reach of the names that are lifted.
  if (token.start >= site.start && contains(site.parent ?? site, token)) return false;
  if (!contains(holder, site)) return true;
  return isDirective ? standsApart(token, holder, site) : token.end <= fn.body.start;
}

/** Why the branch or switch must stay as it is: an `#if`, a macro or markup in it or around it. */
export function objectToHiddenCode(site: Node, subject: Subject): Prose | undefined {
  const { outline, fn } = subject;
  const token = tokensIn(outline, fn).find((one) => one.hidden && !isHarmless(subject, one, site));
  if (!token) return undefined;
  const line = lineOf(outline, token);
  const shown = code(line.length > 40 ? `${line.slice(0, 39)}…` : line);
  return `What ${shown} (${atLines([outline.lines.lineAt(token.start)])}) does to the code around it cannot be told from syntax.`;
}

/** The branch or switch that these tests or labels are from. */
export function siteOfTests([first]: Node[]): Node | undefined {
  const holder = first?.parent;
  return holder?.kind === 'switch' ? holder : holder?.parent;
}

/** For extraction: statements that an `#if` or markup runs through cannot be cut out whole. */
export function objectToMovingHiddenCode(run: Span, { outline }: Subject): Prose | undefined {
  const lines = tokensIn(outline, run)
    .filter(({ hidden }) => hidden)
    .map((token) => lineOf(outline, token));
  const line = lines.find((text) => /^#|\?>|<\?/.test(text));
  return (
    line && `These statements are interleaved with ${code(line.slice(0, 40))}, so they cannot be moved whole.`
  );
}
