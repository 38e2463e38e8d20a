import type { Language as WasmLanguage } from 'web-tree-sitter';
import type { FunctionNode, Node } from '../outline/nodes';
import { remembered, type Token } from '../outline/outline';
import { figure } from '../text/prose';
import type { Span } from '../text/span';
import { plainNode } from './build';
import { NODE } from './flat-tree';
import type { Grammar, Rule } from './grammar';
import { parts, type Syntax } from './syntax';

const MAX_DEPTH = 5000;
const LINE_BREAK = 10;
const SPACE = 32;
const BACKSLASH = 92;

/** The file is beyond what the engine takes on. The parser itself is still sound. */
export class LimitError extends Error {}

export interface Lowered {
  statements: Node[];
  tokens: Token[];
  comments: Span[];
}

/** What is known of a syntax type, found by its number so that no string is compared per node. */
interface TypeInfo {
  type: string;
  named: boolean;
  /** For a keyword or punctuation, its length; else -1. */
  tokenLength: number;
  rule: Rule | undefined;
  treatment: 'node' | 'transparent' | 'comment' | 'string' | 'word';
}

const typeTables = remembered<WasmLanguage, Map<number, TypeInfo>>(() => new Map());

function describeType(id: number, language: WasmLanguage, grammar: Grammar): TypeInfo {
  const [type, named] = [language.types[id] || 'ERROR', language.nodeTypeIsNamed(id)];
  const rules = (named ? grammar.rules : grammar.keywords) ?? {};
  const rule = Object.hasOwn(rules, type) ? rules[type] : undefined;
  const unnamedTreatment = rule ? 'node' : 'transparent';
  const treatment = named ? treatmentOfNamed(type, grammar) : unnamedTreatment;
  return { type, named, rule, treatment, tokenLength: named || type.includes(' ') ? -1 : type.length };
}

function treatmentOfNamed(type: string, grammar: Grammar): TypeInfo['treatment'] {
  if (grammar.words?.includes(type)) return 'word';
  if (grammar.strings.includes(type)) return 'string';
  if (grammar.comments.includes(type)) return 'comment';
  return grammar.transparent.includes(type) ? 'transparent' : 'node';
}

/** A syntax node that the pass is still inside. */
interface Open extends Syntax {
  parent: Open | undefined;
  info: TypeInfo;
  firstToken: number;
  /** Where the parser ended the last child, before any trimming; -1 for a leaf. */
  lastChildEnd: number;
}

/**
 * Builds the outline's nodes in one pass over a flat tree, children before parents and without recursion.
 * `inText` turns the parser's offsets into those of `text`.
 */
export function lower(
  nodes: Int32Array,
  language: WasmLanguage,
  grammar: Grammar,
  text: string,
  inText: (index: number) => number,
): Lowered {
  return new Pass(nodes, language, grammar, text, inText).run();
}

const NO_CHILDREN: Syntax[] = [];

class Pass {
  private readonly tokens: Token[] = [];
  private readonly comments: Span[] = [];
  private readonly types: Map<number, TypeInfo>;

  constructor(
    private readonly nodes: Int32Array,
    private readonly language: WasmLanguage,
    private readonly grammar: Grammar,
    private readonly text: string,
    private readonly inText: (index: number) => number,
  ) {
    this.types = typeTables(language);
  }

  run(): Lowered {
    const { nodes } = this;
    const root = this.enter(0, undefined);
    let current = root;
    let depth = 0;
    for (let at = NODE.size; at < nodes.length; at += NODE.size) {
      const next = nodes[at + NODE.depth] as number;
      if (next > depth && isOneToken(current)) continue;
      if (next > MAX_DEPTH)
        throw new LimitError(`Its syntax nests more than ${figure(MAX_DEPTH)} levels deep.`);
      for (; depth >= next; depth--) current = this.leave(current);
      current = this.enter(at, current);
      depth = next;
    }
    while (current !== root) current = this.leave(current);
    return { statements: parts(root), tokens: this.tokens, comments: this.comments };
  }

  private enter(at: number, parent: Open | undefined): Open {
    const { nodes } = this;
    const id = nodes[at + NODE.type] as number;
    let info = this.types.get(id);
    if (!info) this.types.set(id, (info = describeType(id, this.language, this.grammar)));
    return {
      type: info.type,
      named: info.named,
      field: this.language.fields[nodes[at + NODE.field] as number] ?? undefined,
      start: this.inText(nodes[at + NODE.start] as number),
      end: this.inText(nodes[at + NODE.end] as number),
      parent,
      children: NO_CHILDREN,
      node: undefined,
      info,
      firstToken: this.tokens.length,
      lastChildEnd: -1,
    };
  }

  /** Returns the parent. */
  private leave(syntax: Open): Open {
    const parent = syntax.parent as Open;
    parent.lastChildEnd = syntax.end;
    if (syntax.info.treatment === 'comment') {
      if (this.trim(syntax)) this.comments.push({ start: syntax.start, end: syntax.end });
    } else if (this.settleSpan(syntax)) {
      this.applyRule(syntax);
      if (parent.children === NO_CHILDREN) parent.children = [syntax];
      else parent.children.push(syntax);
    }
    return parent;
  }

  /** Makes the span start and end on code. False for a token that some grammars make of a line break. */
  private settleSpan(syntax: Open): boolean {
    if (syntax.info.treatment === 'string') return true;
    if (syntax.lastChildEnd < 0) return syntax.start >= syntax.end || this.trim(syntax);
    if (syntax.lastChildEnd === syntax.end || this.text.charCodeAt(syntax.end - 1) === LINE_BREAK)
      syntax.end = syntax.children[syntax.children.length - 1]?.end ?? syntax.start;
    return true;
  }

  private applyRule(syntax: Open): void {
    const { treatment, rule } = syntax.info;
    if (treatment !== 'transparent') syntax.node = rule?.(syntax, this.text) ?? plainNode(syntax);
    if (syntax.node?.kind === 'function') releaseBody(syntax, syntax.node);
    if (treatment === 'string') this.tokens.length = syntax.firstToken;
    if ((syntax.lastChildEnd < 0 || treatment === 'string') && syntax.start < syntax.end)
      this.tokens.push({ start: syntax.start, end: syntax.end, role: roleOf(syntax) });
  }

  /** Takes white space off both ends, and says whether more than a line continuation is left. */
  private trim(span: Span): boolean {
    const { text } = this;
    while (span.start < span.end && text.charCodeAt(span.end - 1) <= SPACE) span.end--;
    while (span.start < span.end && text.charCodeAt(span.start) <= SPACE) span.start++;
    const isContinuation =
      text.charCodeAt(span.start) === BACKSLASH && text.charCodeAt(span.start + 1) === LINE_BREAK;
    return span.start < span.end && !isContinuation;
  }
}

/** No rule looks into a finished body, and a long file's syntax would outlive several collections. */
function releaseBody({ children }: Syntax, { body }: FunctionNode): void {
  for (const inner of children) if (inner.node === body) inner.children = NO_CHILDREN;
}

/** Whatever parts the grammar gives it. */
function isOneToken({ info: { treatment, tokenLength }, start, end }: Open): boolean {
  return treatment === 'comment' || treatment === 'word' || end - start === tokenLength;
}

function roleOf({ info, named, node }: Open): Token['role'] {
  if (info.treatment === 'string' || node?.kind === 'literal') return 'literal';
  return named ? 'name' : 'syntax';
}
