// A condition without the parts that are settled by what is known.
import type { Link } from '../../language/logic';
import type { ExpressionCode } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Logical, Node } from '../../outline/nodes';
import { bare } from '../../outline/walk';
import type { Need } from '../../semantics/assumptions';
import { atomsIn, claimOf, claimOfLink, MIRRORED, negation, type Claim } from '../../semantics/claims';
import { constantOf } from '../../semantics/constants';
import { decide, type Decision } from '../../semantics/decisions';
import { isPure } from '../../semantics/evaluation';
import type { Prose } from '../../text/prose';
import { builderFor } from '../builder';
import { binding, operand } from '../code';

export interface Shortened {
  code: ExpressionCode;
  /** The first part that went. */
  dropped: Node;
  assumes: Prose[];
}

/** Undefined where the condition stays as it is. Only its truth is kept, not its value. */
export function reduced(
  subject: Subject,
  condition: Node,
  known: readonly Claim[],
  allowed: readonly Need[] = [],
): Decision | Shortened | undefined {
  const node = bare(condition);
  const pure = isPure(subject, node);
  const decision = pure ? decide(subject, claimOf(subject, node), known, allowed) : undefined;
  if (decision) return decision;
  if (node.kind === 'logical' && node.operator !== 'coalesce')
    return reducedRun(subject, node, known, allowed);
  if (node.kind === 'not') {
    const inner = reduced(subject, node.operand, known, allowed);
    return inner && 'code' in inner ? { ...inner, code: builderFor(subject).not(inner.code) } : undefined;
  }
  const links = pure && node.kind === 'other' && subject.language.logic?.linksOf?.(node, subject.outline);
  return links && links.length === 2 ? reducedChain(subject, node, links, known, allowed) : undefined;
}

function reducedRun(
  subject: Subject,
  { operator, children }: Logical,
  before: readonly Claim[],
  allowed: readonly Need[],
): Shortened | undefined {
  const make = builderFor(subject);
  const isAnd = operator === 'and';
  const kept: ExpressionCode[] = [];
  const assumes: Prose[] = [];
  let known = before;
  let dropped: Node | undefined;
  for (const [at, part] of children.entries()) {
    const result =
      reduced(subject, part, known, allowed) ?? bySuccessor(subject, part, children[at + 1], isAnd);
    const goes = result && 'holds' in result && result.holds === isAnd;
    const shorter = result && 'code' in result ? result : undefined;
    if (goes || shorter) {
      dropped ??= shorter?.dropped ?? bare(part);
      assumes.push(...(result?.assumes ?? []));
    }
    if (goes) continue;
    kept.push(shorter?.code ?? make.of(part));
    const claim = claimOf(subject, part);
    // A call may change what the earlier tests were about.
    known = isPure(subject, part) ? [...known, isAnd ? claim : negation(claim)] : [];
  }
  return dropped && kept.length
    ? { code: isAnd ? make.and(kept) : make.or(kept), dropped, assumes }
    : undefined;
}

/** The first bound in `x < 30 && x < 10` adds nothing to the second. */
function bySuccessor(
  subject: Subject,
  part: Node,
  next: Node | undefined,
  isAnd: boolean,
): Decision | undefined {
  if (!next || !isPure(subject, part) || !isPure(subject, next)) return undefined;
  const [claim, after] = [claimOf(subject, part), claimOf(subject, next)];
  const atoms = atomsIn({ all: [claim, after] });
  const isOneNumber = atoms.every(
    ({ question, constant }) => constant?.family === 'number' && question === atoms[0]?.question,
  );
  const decision = isOneNumber ? decide(subject, claim, [isAnd ? after : negation(after)]) : undefined;
  return decision?.holds === isAnd ? decision : undefined;
}

/** `80 <= score < 90` with one end settled. */
function reducedChain(
  subject: Subject,
  chain: Node,
  links: Link[],
  known: readonly Claim[],
  allowed: readonly Need[],
): Shortened | undefined {
  const make = builderFor(subject);
  for (const [at, link] of links.entries()) {
    const decision = decide(subject, claimOfLink(subject, link), known, allowed);
    const kept = links[1 - at];
    if (!decision?.holds || !kept) continue;
    const isTurned = at === 1 && !constantOf(subject, kept.right);
    const [left, right] = [kept.left, kept.right].map((side) => operand(make.of(side), 'sum')) as [
      ExpressionCode,
      ExpressionCode,
    ];
    const code = isTurned
      ? binding('comparison')`${right} ${MIRRORED[kept.relation] ?? kept.relation} ${left}`
      : binding('comparison')`${left} ${kept.relation} ${right}`;
    return { code, dropped: chain, assumes: decision.assumes };
  }
  return undefined;
}
