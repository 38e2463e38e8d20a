// Code that is written more than once: runs that are the same up to names and literals, and statements that
// are only nearly so, which no exact rewrite could join but a reviewer would.
import type { Run } from '../language/run';
import { loneArm } from '../outline/branches';
import type { Node } from '../outline/nodes';
import { remembered } from '../outline/outline';
import { clonesIn } from '../patterns/clones';
import { isInWideDispatch } from '../patterns/dispatch';
import { leaves } from '../patterns/guards';
import { spanOfRun } from '../semantics/run-flow';
import { codeKey } from '../semantics/same-code';
import { groupedBy, sumOver } from '../text/collections';
import { overlaps, spansWithin, type Span } from '../text/span';
import type { FunctionScan } from './scan';
import { isBrief } from './shapes';
import { Similarity } from './similarity';

export interface Copy extends Span {
  run: Run;
}

export interface Repeat {
  /** In source order. */
  copies: [Copy, ...Copy[]];
  /** Of the smallest copy, in terms. */
  size: number;
  /** From 0 to 1. */
  likeness: number;
  /** The copies are the same code. */
  isExact: boolean;
}

const SMALLEST = 10;
/** Larger statements are compared by their parts. */
const LARGEST = 1200;
/** Each statement is compared with so many others of about its size, which keeps the search linear. */
const RIVALS = 16;

/** Two copies of fewer terms are cheaper to read than a helper would be. */
const LARGE = 18;
const LEAST_LIKE_PAIR = 0.72;
/** The arms of a dispatch look alike because they are arms; they are copies only when they are this close. */
const LEAST_LIKE_ARMS = 0.8;

/** The repeats worth joining, those that repeat the most first. No code is a later copy in two of them. */
export const repeatsIn = remembered((scan: FunctionScan): Repeat[] => {
  const gone = new Set<Node>();
  return candidatesIn(scan).flatMap((found) => {
    const isFree = (copy: Copy): boolean =>
      !spansWithin(scan.statements, copy).some((statement) => gone.has(statement));
    const [first, ...others] = found.copies.filter(isFree);
    if (!first || !others.length) return [];
    const repeat: Repeat = { ...found, copies: [first, ...others] };
    if (!isWorthJoining(scan, repeat)) return [];
    for (const copy of others)
      for (const statement of spansWithin(scan.statements, copy)) gone.add(statement);
    return repeat;
  });
});

function isWorthJoining(scan: FunctionScan, { copies, size, likeness, isExact }: Repeat): boolean {
  if (size < (copies.length === 2 ? LARGE : SMALLEST / 2)) return false;
  if (copies.length === 2 && likeness < LEAST_LIKE_PAIR) return false;
  const [first] = copies;
  const rows = first.run.filter((node) => {
    const arm = loneArm(node);
    return arm && isBrief(scan, arm.body) && (arm.body.statements.length === 1 || leaves(arm.body));
  }).length;
  const decisions = scan.decisionsIn(first);
  // A step with its check, or a run of brief `if`s, is how rules, failures and settings are written.
  if (rows > 0 && rows === decisions && first.run.length <= 2 * rows && !isExact) return false;
  if (copies.every(({ run }) => isInWideDispatch(run[0])))
    return decisions > 0 && likeness >= LEAST_LIKE_ARMS;
  return decisions > 0 || size >= SMALLEST;
}

function candidatesIn(scan: FunctionScan): Repeat[] {
  const similarity = new Similarity(scan);
  const exact = clonesIn(scan.outline, scan.subject.fn).map(({ copies }) => copies.map(copyOf));
  return [...exact, ...nearCopies(scan, similarity)]
    .flatMap((copies) => repeatOf(scan, similarity, copies))
    .sort((a, b) => volumeOf(b) - volumeOf(a));
}

function volumeOf({ copies, size, likeness }: Repeat): number {
  return (copies.length - 1) * size * likeness;
}

function copyOf(run: Run): Copy {
  return { ...spanOfRun(run), run };
}

function repeatOf(scan: FunctionScan, similarity: Similarity, found: Copy[]): Repeat[] {
  const [first, ...others] = found.sort((a, b) => a.start - b.start);
  if (!first || !others.length) return [];
  const likeness = sumOver(others, (copy) => similarity.likeness(first, copy)) / others.length;
  const size = found.reduce((least, copy) => Math.min(least, scan.sizeOf(copy)), Infinity);
  const isExact = likeness === 1 && new Set(found.map(({ run }) => codeKey(scan.outline, run))).size === 1;
  return likeness ? [{ copies: [first, ...others], size, likeness, isExact }] : [];
}

function nearCopies(scan: FunctionScan, similarity: Similarity): Copy[][] {
  const bodies = scan.all('block').filter(({ statements }) => statements.length > 1);
  const candidates = [...new Set([...scan.statements, ...bodies])]
    .map((node) => ({ node, size: scan.sizeOf(node) }))
    .filter(
      ({ node, size }) =>
        size >= SMALLEST && size <= LARGEST && (size >= 2 * SMALLEST || scan.decisionsIn(node)),
    )
    .sort((a, b) => b.size - a.size);
  return [...groupedBy(candidates, ({ node }) => node.kind).values()].flatMap((ofKind) => {
    const groups: [Copy, ...Copy[]][] = [];
    for (const { node } of ofKind) {
      const copy = copyOf(runOf(node));
      const group = groups.slice(-RIVALS).find((members) => fits(similarity, members, copy));
      if (group) group.push(copy);
      else groups.push([copy]);
    }
    return groups;
  });
}

export function runOf(node: Node): Run {
  const [first, ...rest] = node.kind === 'block' ? node.statements : [];
  return first ? [first, ...rest] : [node];
}

function fits(similarity: Similarity, members: [Copy, ...Copy[]], copy: Copy): boolean {
  return (
    !members.slice(0, RIVALS).some((member) => overlaps(member, copy)) &&
    similarity.likeness(members[0], copy) > 0
  );
}
