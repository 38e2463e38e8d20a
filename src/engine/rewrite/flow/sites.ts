// One step of a control-flow technique: every place that can be rewritten without touching another.
import type { Subject } from '../../language/subject';
import type { Refusal, Rewrite } from '../../language/technique';
import type { FunctionNode, Node } from '../../outline/nodes';
import { remembered } from '../../outline/outline';
import { walkOwn } from '../../outline/walk';
import type { Edit } from '../../text/edits';
import { atLines, type Prose } from '../../text/prose';
import { overlaps, spanOf, type Span } from '../../text/span';

export interface Site {
  edits: Edit[];
  /** All that the edits depend on, which no other edit of the step may touch. */
  span: Span;
  summary: Prose;
}

/** A place to rewrite, the reason that it cannot be, or nothing to consider. */
export type Outcome = Site | Prose | undefined;

/** Several techniques go through the same function. */
const forksIn = remembered((fn: FunctionNode): Node[] => {
  const forks: Node[] = [];
  walkOwn(fn, (node) => (node.kind !== 'branch' && node.kind !== 'switch') || forks.push(node));
  return forks;
});

/** Asks `consider` about each node, outermost first. Two places in one block could clash, so one waits. */
export function exactStep(
  subject: Subject,
  consider: (subject: Subject, node: Node) => Outcome,
): Rewrite | Refusal | undefined {
  if (!subject.metrics.cognitive) return undefined;
  const sites: Site[] = [];
  const refusals: { node: Node; reason: Prose }[] = [];
  const taken = new Set<Node | undefined>();
  for (const node of forksIn(subject.fn)) {
    if (taken.has(node.parent) || sites.some(({ span }) => overlaps(span, node))) continue;
    const outcome = vetted(subject, node, consider(subject, node));
    if (typeof outcome === 'string') refusals.push({ node, reason: outcome });
    else if (outcome) {
      sites.push(outcome);
      taken.add(node.parent);
    }
  }
  const [first] = sites;
  if (!first) return refusalOf(subject, refusals);
  return {
    exact: true,
    edits: sites.flatMap(({ edits }) => edits),
    sites: sites.map(({ span }) => spanOf(span)),
    summary: first.summary,
  };
}

function vetted(subject: Subject, node: Node, outcome: Outcome): Outcome {
  if (typeof outcome !== 'object' || node.kind !== 'branch') return outcome;

  return subject.language.flow.objectToBranch?.(node, subject) ?? outcome;
}

/** The reason for the largest place speaks for all. */
function refusalOf({ outline }: Subject, refusals: { node: Node; reason: Prose }[]): Refusal | undefined {
  const [largest] = refusals.toSorted((a, b) => b.node.end - b.node.start - (a.node.end - a.node.start));
  if (!largest) return undefined;
  const line = atLines([outline.lines.lineAt(largest.node.start)]);
  return {
    reason: `At ${line}: ${largest.reason.replace(/^\p{Lu}/u, (letter) => letter.toLowerCase())}`,
    sites: [spanOf(largest.node)],
  };
}
