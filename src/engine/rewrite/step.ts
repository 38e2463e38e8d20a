// One step of a technique that works place by place.
import type { Subject } from '../language/subject';
import type { Refusal, Rewrite } from '../language/technique';
import type { FunctionNode, Kind, Node, NodeOf } from '../outline/nodes';
import { remembered, textOf } from '../outline/outline';
import { tokensIn } from '../outline/tokens';
import { walkOwn } from '../outline/walk';
import type { Prose } from '../text/prose';
import { spanOf, type Span } from '../text/span';
import { holdsLayoutMarks } from './code';
import { Editor } from './editor';

/** A change at one place. */
export interface Change extends Pick<Rewrite, 'gain'> {
  editor: Editor;
  /** All that the change depends on, which no other change of the step may touch. */
  span: Span;
  summary: Prose;
}

/** Asks `consider` about each node of these kinds, outermost first, and takes the first change that it gives. */
export function firstChange<K extends Kind>(
  subject: Subject,
  kinds: readonly K[],
  consider: (node: NodeOf<K>) => Change | Refusal | undefined,
): Rewrite | Refusal | undefined {
  let refusal: Refusal | undefined;
  for (const node of nodesOf(subject.fn).filter(({ kind }) => kinds.includes(kind as K))) {
    const outcome = consider(node as NodeOf<K>);
    if (!outcome || 'reason' in outcome) {
      refusal ??= outcome && { sites: [spanOf(node)], ...outcome };
      continue;
    }
    const { editor, span, summary, ...rest } = outcome;
    const edits = isOpaque(subject, span) ? undefined : editor.finish();
    if (edits) return { exact: true, edits, sites: [spanOf(span)], summary, ...rest };
  }
  return refusal;
}

/** Several techniques go through the same function. A string's or a macro's contents are left as they are. */
const nodesOf = remembered((fn: FunctionNode): Node[] => {
  const nodes: Node[] = [];
  walkOwn(
    fn.body,
    (node) => nodes.push(node) && node.kind !== 'literal' && !(node.kind === 'call' && node.form === 'macro'),
  );
  return nodes;
});

function isOpaque({ outline }: Subject, span: Span): boolean {
  return tokensIn(outline, span).some(({ hidden }) => hidden) || holdsLayoutMarks(textOf(outline, span));
}
