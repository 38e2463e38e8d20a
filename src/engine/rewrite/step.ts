// One step of a technique that works place by place: every place that can be changed without touching another.
import type { Subject } from '../language/subject';
import { isRefusal, refusalFor, type Refusal, type Rewrite } from '../language/technique';
import type { FunctionNode, Kind, Node, NodeOf } from '../outline/nodes';
import { remembered, textOf } from '../outline/outline';
import { tokensIn } from '../outline/tokens';
import { walkOwn } from '../outline/walk';
import { isAllowed } from '../semantics/assumptions';
import { largest, sumOver } from '../text/collections';
import type { Prose } from '../text/prose';
import { overlaps, spanOf, type Span } from '../text/span';
import { holdsLayoutMarks } from './code';
import { lineOf } from './wording';

/** A change at one place. */
export interface Change extends Pick<Rewrite, 'edits' | 'summary' | 'gain' | 'assumes' | 'standsFor'> {
  /** All that the change depends on, which no other change of the step may touch. */
  span: Span;
  /** It declares a name that another change could choose too, so it takes a step of its own. */
  isAlone?: boolean;
}

/** A place to change, the reason that it cannot be, or nothing to consider. */
export type Outcome = Change | Refusal | undefined;

/** Asks `consider` about each node of these kinds, outermost first. Two places in one block could clash, so one waits. */
export function stepOver<K extends Kind>(
  subject: Subject,
  kinds: readonly K[],
  consider: (subject: Subject, node: NodeOf<K>) => Outcome,
): Rewrite | Refusal | undefined {
  const changes: Change[] = [];
  const refusals: { node: Node; reason: Prose }[] = [];
  const taken = new Set<Node | undefined>();
  const touchesAnother = (span: Span): boolean => changes.some((change) => overlaps(change.span, span));
  for (const node of nodesOf(subject.fn)) {
    if (!kinds.includes(node.kind as K) || taken.has(node.parent) || touchesAnother(node)) continue;
    const outcome = vetted(subject, node, consider(subject, node as NodeOf<K>));
    if (isRefusal(outcome)) refusals.push({ node, reason: outcome.reason });
    else if (outcome && !touchesAnother(outcome.span) && !(outcome.isAlone && changes.length)) {
      changes.push(outcome);
      taken.add(node.parent);
      if (outcome.isAlone) break;
    }
  }
  const [first] = changes;
  if (!first) return refusalOf(subject, refusals);
  // Several places may add the same import.
  const edits = new Map(
    changes.flatMap(({ edits }) => edits).map((edit) => [`${edit.start} ${edit.end} ${edit.text}`, edit]),
  );
  const sites = changes.map(({ span }) => spanOf(span));
  const gain = first.gain && {
    ...first.gain,
    points: sumOver(changes, (change) => change.gain?.points ?? 0),
  };
  const assumes = [...new Set(changes.flatMap((change) => change.assumes ?? []))];
  const standsFor = changes.flatMap((change) => change.standsFor ?? []);
  return { exact: true, edits: [...edits.values()], sites, summary: first.summary, gain, assumes, standsFor };
}

/** One step that changes the first candidate that can be changed. */
export function stepOf<T>(
  subject: Subject,
  candidates: Iterable<T>,
  consider: (candidate: T) => Outcome,
): Rewrite | Refusal | undefined {
  const change = firstChange(candidates, (candidate) => vetted(subject, subject.fn, consider(candidate)));
  if (!change || isRefusal(change)) return change;
  const { edits, span, summary, gain, assumes } = change;
  return { exact: true, edits, sites: [spanOf(span)], summary, gain, assumes };
}

/** What `consider` makes of the first candidate that it does not refuse, or else the first refusal. */
export function firstChange<T, Made extends object>(
  candidates: Iterable<T>,
  consider: (candidate: T) => Made | Refusal | undefined,
): Made | Refusal | undefined {
  let refusal: Refusal | undefined;
  for (const candidate of candidates) {
    const outcome = consider(candidate);
    if (isRefusal(outcome)) refusal ??= outcome;
    else if (outcome) return outcome;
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

/** Of a branch, its language says whether it may be touched. Elsewhere, any code that the parser did not see forbids it. */
function vetted(subject: Subject, node: Node, outcome: Outcome): Outcome {
  const { outline, language } = subject;
  if (!outcome || isRefusal(outcome)) return outcome;
  if (!isAllowed(subject, outcome.assumes) || holdsLayoutMarks(textOf(outline, outcome.span)))
    return undefined;
  if (node.kind === 'branch') return refusalFor(language.flow.objectToBranch?.(node, subject)) ?? outcome;
  return tokensIn(outline, outcome.span).some(({ hidden }) => hidden) ? undefined : outcome;
}

/** The reason for the largest place speaks for all. */
function refusalOf(subject: Subject, refusals: { node: Node; reason: Prose }[]): Refusal | undefined {
  const chosen = largest(refusals, ({ node }) => node.end - node.start);
  if (!chosen) return undefined;
  const reason = chosen.reason.replace(/^\p{Lu}/u, (letter) => letter.toLowerCase());
  return { reason: `At ${lineOf(subject, chosen.node)}: ${reason}`, sites: [spanOf(chosen.node)] };
}
