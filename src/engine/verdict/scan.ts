// One pass over a function that every evidence test shares. Sizes are counted in terms, not in lines or
// tokens, so that layout and language leave them alone.
import type { Subject } from '../language/subject';
import type { Kind, Node, NodeOf } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { bare, walk } from '../outline/walk';
import { appendTo } from '../text/collections';
import { firstStartingFrom, spansWithin, type Span } from '../text/span';

/** A use of a variable or field, known by how it is written: `i`, `state.position`. */
export interface Mention extends Span {
  place: string;
  access: 'read' | 'write' | 'update';
}

const NO_TERM = new Set<Kind>([
  'block',
  'statement',
  'group',
  'declaration',
  'branch',
  'typeName',
  'parameter',
  'label',
  'other',
]);

const DECISIONS = new Set<Kind>(['branch', 'loop', 'switch', 'handler', 'ternary']);

const LONGEST_PLACE = 80;

export class FunctionScan {
  readonly outline: Outline;
  /** The names, values, operators and control words of the body, in source order. */
  readonly terms: Node[] = [];
  readonly statements: Node[] = [];
  readonly mentions: Mention[] = [];
  /** The constructs that cost more the deeper they stand. */
  readonly decisions: Node[] = [];
  private readonly byKind = new Map<Kind, Node[]>();
  private readonly depths = new Map<Node | undefined, number>();
  private readonly targets = new Map<Node, Mention['access']>();

  constructor(readonly subject: Subject) {
    const { outline, fn } = subject;
    this.outline = outline;
    walk(fn.body, (node) => {
      if (node.start === fn.docstring?.start && node !== fn.body) return false;
      this.note(node);
      return node.kind !== 'function' || !node.isUnit;
    });
  }

  all<K extends Kind>(kind: K): NodeOf<K>[] {
    return (this.byKind.get(kind) ?? []) as NodeOf<K>[];
  }

  within<K extends Kind>(span: Span, kind: K): NodeOf<K>[] {
    return spansWithin(this.all(kind), span);
  }

  /** How many blocks stand around the node, the function's body aside. */
  depthOf(node: Node): number {
    return this.depths.get(node) ?? 0;
  }

  sizeOf(span: Span): number {
    return countWithin(this.terms, span);
  }

  /** The branches, loops, switches and handlers that start in the span. */
  decisionsIn(span: Span): number {
    return countWithin(this.decisions, span);
  }

  /** The cognitive points that the decisions in a part pay for the levels around that part. */
  pointsForDepthAround(part: Span): number {
    const charged = spansWithin(this.subject.increments, part).filter(({ depthPenalty }) => depthPenalty > 0);
    return (charged[0]?.depthPenalty ?? 0) * charged.length;
  }

  mentionsIn(span: Span): Mention[] {
    return spansWithin(this.mentions, span);
  }

  private note(node: Node): void {
    const { kind, parent } = node;
    const isStatement = parent?.kind === 'block' && node !== this.subject.fn.body;
    const opensLevel = kind === 'block' && node !== this.subject.fn.body && !isStatement;
    this.depths.set(node, (this.depths.get(parent) ?? 0) + Number(opensLevel));
    appendTo(this.byKind, kind, node);
    if (DECISIONS.has(kind)) this.decisions.push(node);
    if (isStatement) this.statements.push(node);
    if (!NO_TERM.has(kind)) this.terms.push(node);
    if (kind === 'assignment') this.noteTargets(node);
    if (kind === 'name' || kind === 'member') this.noteMention(node);
  }

  private noteTargets({ targets, operator }: NodeOf<'assignment'>): void {
    for (const target of targets) {
      const written = bare(target);
      if (written.kind === 'index') this.targets.set(written.object, 'update');
      else this.targets.set(written, operator === '=' || operator === ':=' ? 'write' : 'update');
    }
  }

  private noteMention(node: NodeOf<'name' | 'member'>): void {
    if (node.end - node.start > LONGEST_PLACE) return;
    const place = node.kind === 'name' ? node.text : textOf(this.outline, node).replace(/\s+/g, '');
    const own = node.kind === 'name' ? node.access : 'read';
    const access = this.targets.get(node) ?? (own === 'declare' ? 'write' : own);
    this.mentions.push({ start: node.start, end: node.end, place, access });
  }
}

export function countWithin(spans: readonly Span[], { start, end }: Span): number {
  return firstStartingFrom(spans, end) - firstStartingFrom(spans, start);
}
