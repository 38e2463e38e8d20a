// One unmatched bracket makes a parser misread all that follows it. Indentation shows where it went missing.
import { textOf, type Outline, type Token } from '../outline/outline';
import type { Edit } from '../text/edits';

const CLOSER_OF: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };

interface Opener {
  token: Token;
  closer: string;
  /** Of the line on which its statement starts. */
  indent: number;
}

/** Lines that stand left of the block that holds them. */
const OUTDENTED = /^(#|case\b|default\b|[{.?|&])|:\s*(\/\/.*)?$/;

/** Patches that balance the brackets; none if they are balanced. */
export function bracketPatches(outline: Outline): Edit[] {
  return new Balancer(outline).run();
}

/** The bracket that a token is or, like `${`, ends in. */
function bracketOf({ text }: Outline, token: Token): string {
  const last = text.charAt(token.end - 1);
  return token.role === 'syntax' && token.end - token.start <= 2 && '()[]{}'.includes(last) ? last : '';
}

class Balancer {
  private readonly patches: Edit[] = [];
  private readonly open: Opener[] = [];
  /** Closer → how many more openers than closers are still unexplained. */
  private readonly surplus = new Map<string, number>();
  private indent = 0;
  /** Indent → where the last line of that indent ended that had deeper lines after it. */
  private readonly headerEnds = new Map<number, number>();
  private lineIndent = 0;

  constructor(private readonly outline: Outline) {
    for (const token of outline.tokens) {
      const bracket = bracketOf(outline, token);
      if (bracket) this.count(CLOSER_OF[bracket] ?? bracket, CLOSER_OF[bracket] ? 1 : -1);
    }
  }

  run(): Edit[] {
    if ([...this.surplus.values()].every((count) => count === 0)) return [];
    const { tokens, lines } = this.outline;
    tokens.forEach((token, index) => {
      const previousEnd = tokens[index - 1]?.end ?? 0;
      const opensLine = index === 0 || lines.lineAt(previousEnd) < lines.lineAt(token.start);
      if (opensLine) this.startLine(token, previousEnd);
      this.take(token, opensLine);
    });
    while (this.open.length) this.abandon(tokens.at(-1)?.end ?? 0);
    return this.patches;
  }

  private count(closer: string, change: number): number {
    const count = (this.surplus.get(closer) ?? 0) + change;
    this.surplus.set(closer, count);
    return count;
  }

  /** A line that stands left of an open bracket's contents shows that the bracket was never closed. */
  private startLine(token: Token, previousEnd: number): void {
    const { lines } = this.outline;
    this.indent = lines.indentAt(token.start).length;
    if (this.indent > this.lineIndent) this.headerEnds.set(this.lineIndent, previousEnd);
    this.lineIndent = this.indent;
    const line = textOf(this.outline, { start: token.start, end: lines.endOf(lines.lineAt(token.start)) });
    if (OUTDENTED.test(line)) return;
    for (let top = this.open.at(-1); top && this.count(top.closer, 0) > 0; top = this.open.at(-1)) {
      const closesOuter = this.open.some(({ indent }) => indent === this.indent) && top.indent > this.indent;
      if (!(line.startsWith(top.closer) ? closesOuter : top.indent >= this.indent)) break;
      this.abandon(previousEnd);
    }
  }

  private take(token: Token, opensLine: boolean): void {
    const bracket = bracketOf(this.outline, token);
    const closer = CLOSER_OF[bracket];
    if (closer) this.open.push({ token, closer, indent: this.indent });
    if (closer || !bracket) return;

    const isSurplus = (top?: Opener): boolean =>
      top !== undefined && top.closer !== bracket && this.count(top.closer, 0) > 0;
    while (isSurplus(this.open.at(-1))) this.abandon(token.start);
    const top = this.open.at(-1);
    const isStray =
      top?.closer !== bracket || (opensLine && this.indent > top.indent && this.count(bracket, 0) < 0);
    if (isStray) this.explainStray(token, bracket, opensLine);
    else this.indent = Math.min(this.indent, this.open.pop()?.indent ?? 0);
  }

  /** A stray brace under an indented block gets its opener back; any other stray closer is taken out. */
  private explainStray(token: Token, closer: string, opensLine: boolean): void {
    const end = closer === '}' && opensLine ? this.headerEnds.get(this.indent) : undefined;
    if (end === undefined || /[{,]/.test(this.outline.text.charAt(end - 1)))
      return this.blank(token, closer, 1);
    this.patches.push({ start: end, end, text: '{' });
    this.headerEnds.delete(this.indent);
    this.count(closer, 1);
  }

  /** Closes the innermost brace at `end`. Where a parenthesis should close is unknown, so it is taken out. */
  private abandon(end: number): void {
    const top = this.open.pop();
    if (!top) return;
    if (top.closer !== '}') return this.blank(top.token, top.closer, -1);
    this.patches.push({ start: end, end, text: '\n}' });
    this.count('}', -1);
  }

  private blank({ end }: Token, closer: string, change: number): void {
    this.patches.push({ start: end - 1, end, text: ' ' });
    this.count(closer, change);
  }
}
