// A ladder that compares one number with bound after bound.
import type { Subject } from '../language/subject';
import type { Branch, Node, Relation } from '../outline/nodes';
import { constantValueOf, isComparison } from '../outline/operators';
import { bare } from '../outline/walk';
import { isFixedName } from '../semantics/fixed-names';
import { isConstant } from './comparisons';
import { ladderFrom, type Ladder } from './ladders';

export interface BoundTest {
  key: Node;
  bound: Node;
  /** Of the key to the bound. */
  relation: Relation;
}

const MIRRORED: Partial<Record<Relation, Relation>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };
const OPPOSITE: Partial<Record<Relation, Relation>> = { '<': '>=', '<=': '>' };

const isBound = (subject: Subject, node: Node): boolean =>
  typeof constantValueOf(node) === 'number' ||
  (node.kind === 'literal' ? node.form === 'number' : isConstant(node) || isFixedName(subject, node));

function boundTestOf(subject: Subject, condition: Node): BoundTest | undefined {
  const test = bare(condition);
  const mirrored = isComparison(test) && MIRRORED[test.relation];
  if (!mirrored) return undefined;
  const [left, right] = [bare(test.left), bare(test.right)];
  if (isBound(subject, left) === isBound(subject, right)) return undefined;
  return isBound(subject, right)
    ? { key: left, bound: right, relation: test.relation }
    : { key: right, bound: left, relation: mirrored };
}

export function rangeLadderAt(subject: Subject, node: Branch): Ladder<BoundTest> | undefined {
  const ladder = ladderFrom(subject, node, { testOf: (condition) => boundTestOf(subject, condition) });
  return new Set(ladder?.rungs.map(({ test }) => test.relation)).size === 1 ? ladder : undefined;
}

/**
 * A rising ladder, read from the top down: each arm goes with the bound below it, which is the one that a tier of
 * prices or taxes counts from. The same for every key but NaN.
 */
export function fromTheTop({
  statements,
  rungs,
  otherwise,
}: Ladder<BoundTest>): Ladder<BoundTest> | undefined {
  const [first] = rungs;
  const relation = first && OPPOSITE[first.test.relation];
  const bounds = rungs.map(({ test }) => Number(constantValueOf(test.bound)));
  if (!relation || !otherwise || !bounds.every((bound, at) => bound > (bounds[at - 1] ?? -Infinity)))
    return undefined;
  const turned = rungs.map(({ part, test }, at) => ({
    part,
    test: { ...test, relation },
    statements: (rungs[at + 1] ?? otherwise).statements,
  }));
  return {
    statements,
    rungs: turned.reverse(),
    otherwise: { part: undefined, statements: first.statements },
  };
}
