import type { Language as WasmLanguage, Tree, TreeCursor } from 'web-tree-sitter';
import type { Grammar, Rule } from '../language';
import type { Node } from '../outline/nodes';
import { remembered, type Token } from '../outline/outline';
import type { Span } from '../text/span';
import { build } from './build';
import { parts, type Syntax } from './syntax';

const MAX_DEPTH = 5000;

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

function describeType(cursor: TreeCursor, grammar: Grammar): TypeInfo {
  const { nodeType: type, nodeIsNamed: named } = cursor;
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

/** A syntax node that the cursor is still inside. */
interface Open {
  syntax: Syntax;
  info: TypeInfo;
  firstToken: number;
  /** Where the parser ended the last child, before any trimming. */
  lastChildEnd: number;
}

/**
 * Builds the outline's nodes in one cursor pass, children before parents and without recursion. `inText`
 * turns the parser's offsets into those of `text`.
 */
export function lower(
  tree: Tree,
  grammar: Grammar,
  text: string,
  inText: (index: number) => number,
): Lowered {
  const cursor = tree.walk();
  try {
    return new Pass(cursor, tree.language, grammar, text, inText).run();
  } finally {
    cursor.delete();
  }
}

const NO_CHILDREN: Syntax[] = [];

class Pass {
  private readonly tokens: Token[] = [];
  private readonly comments: Span[] = [];
  private readonly open: Open[] = [];
  private readonly types: Map<number, TypeInfo>;

  constructor(
    private readonly cursor: TreeCursor,
    private readonly language: WasmLanguage,
    private readonly grammar: Grammar,
    private readonly text: string,
    private readonly inText: (index: number) => number,
  ) {
    this.types = typeTables(language);
  }

  run(): Lowered {
    const { cursor, open } = this;
    const root = this.enter();
    let current = root;
    for (;;) {
      if (mayHaveChildren(current) && cursor.gotoFirstChild()) {
        if (open.push(current) > MAX_DEPTH) {
          throw new LimitError(`Its syntax nests more than ${MAX_DEPTH.toLocaleString('en')} levels deep.`);
        }
        current.syntax.children = [];
        current = this.enter();
        continue;
      }
      while (current !== root) {
        this.leave(current);
        if (cursor.gotoNextSibling()) break;
        cursor.gotoParent();
        current = open.pop() ?? root;
      }
      if (current === root)
        return { statements: parts(root.syntax), tokens: this.tokens, comments: this.comments };
      current = this.enter();
    }
  }

  private enter(): Open {
    const { cursor } = this;
    const id = cursor.nodeTypeId;
    let info = this.types.get(id);
    if (!info) this.types.set(id, (info = describeType(cursor, this.grammar)));
    const syntax: Syntax = {
      type: info.type,
      named: info.named,
      field: this.language.fields[cursor.currentFieldId] ?? undefined,
      start: this.inText(cursor.startIndex),
      end: this.inText(cursor.endIndex),
      parent: this.open.at(-1)?.syntax,
      children: NO_CHILDREN,
      node: undefined,
    };
    return { syntax, info, firstToken: this.tokens.length, lastChildEnd: -1 };
  }

  private leave(current: Open): void {
    const { syntax, info } = current;
    const parent = this.open.at(-1);
    if (parent) parent.lastChildEnd = syntax.end;
    if (info.treatment === 'comment') {
      if (this.trim(syntax)) this.comments.push({ start: syntax.start, end: syntax.end });
      return;
    }
    const isLeaf = syntax.children === NO_CHILDREN;
    // Some grammars make a token of a line break.
    if (isLeaf && info.treatment !== 'string' && syntax.start < syntax.end && !this.trim(syntax)) return;
    const endsLoosely = current.lastChildEnd === syntax.end || this.text[syntax.end - 1] === '\n';
    if (!isLeaf && info.treatment !== 'string' && endsLoosely) {
      syntax.end = syntax.children.at(-1)?.end ?? syntax.start;
    }

    if (info.treatment !== 'transparent') {
      syntax.node = info.rule?.(syntax, this.text) ?? build(syntax, { kind: 'other' });
    }
    if (info.treatment === 'string') this.tokens.length = current.firstToken;
    if ((isLeaf || info.treatment === 'string') && syntax.start < syntax.end) {
      this.tokens.push({ start: syntax.start, end: syntax.end, role: roleOf(syntax, info) });
    }
    parent?.syntax.children.push(syntax);
  }

  /** Takes white space off both ends, and says whether more than a line continuation is left. */
  private trim(span: Span): boolean {
    const { text } = this;
    while (span.start < span.end && text.charCodeAt(span.end - 1) <= 32) span.end--;
    while (span.start < span.end && text.charCodeAt(span.start) <= 32) span.start++;
    return span.start < span.end && !text.startsWith('\\\n', span.start);
  }
}

/** Nearly half of all nodes are keywords and punctuation, and each question to the cursor crosses into wasm. */
function mayHaveChildren({ syntax, info }: Open): boolean {
  const { treatment, tokenLength } = info;
  return treatment !== 'comment' && treatment !== 'word' && syntax.end - syntax.start !== tokenLength;
}

function roleOf(syntax: Syntax, info: TypeInfo): Token['role'] {
  if (info.treatment === 'string' || syntax.node?.kind === 'literal') return 'literal';
  return info.named ? 'name' : 'syntax';
}
