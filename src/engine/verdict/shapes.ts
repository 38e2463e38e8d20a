// Small questions about a statement that several evidence tests ask.
import { loneArm } from '../outline/branches';
import type { Arm, Block, Branch, Case, Else, Node } from '../outline/nodes';
import { remembered, textOf } from '../outline/outline';
import { codeOf } from '../outline/tokens';
import { bare } from '../outline/walk';
import { completionOf } from '../semantics/exits';
import { spansWithin, type Span } from '../text/span';
import { countWithin, type FunctionScan } from './scan';

export function bodiesOf(node: Node): Block[] {
  return armsOf(node).map(({ body }) => body);
}

/** It returns, throws or jumps, or ends in a call such as `Fatalf` that a reader takes for an exit. */
export function leaves(block: Block): boolean {
  const last = block.statements.at(-1);
  return (
    last !== undefined && last.kind !== 'switch' && last.kind !== 'region' && completionOf(last) !== 'may'
  );
}

/** A few plain statements, with no decision among them. */
export function isBrief(scan: FunctionScan, block: Block): boolean {
  return block.statements.length <= 3 && !scan.decisionsIn(block);
}

/** An `if` that does no more than leave. */
export function isGuard(scan: FunctionScan, node: Node): boolean {
  const arm = loneArm(node);
  return arm !== undefined && isBrief(scan, arm.body) && leaves(arm.body);
}

export const guardsIn = remembered((scan: FunctionScan): Branch[] =>
  scan.all('branch').filter((branch) => isGuard(scan, branch)),
);

/** The decisions that a reader has to follow both ways: all but the guards. */
export function forksIn(scan: FunctionScan, span: Span): number {
  return scan.decisionsIn(span) - countWithin(guardsIn(scan), span);
}

/** A guard that does a step and leaves if it failed: `if !write(x) { return false }`, `if err := f(); …`. */
export function isCheckedStep(scan: FunctionScan, node: Node): boolean {
  const arm = loneArm(node);
  if (!arm || !isGuard(scan, node)) return false;
  const test = bare(arm.condition);
  const operand = test.kind === 'not' ? bare(test.operand) : undefined;
  return arm.init !== undefined || (operand?.kind === 'call' && operand.arguments.length > 0);
}

/** The simple tests that a condition is made of, without their negations. */
export function atomsOf(condition: Node): Node[] {
  const atoms: Node[] = [];
  const pending = [condition];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = bare(next);
    if (node.kind === 'not') pending.push(node.operand);
    else if (node.kind === 'logical') for (const operand of node.children.toReversed()) pending.push(operand);
    else atoms.push(node);
  }
  return atoms;
}

/** The statement that a block belongs to: for an arm, its whole branch. */
export function ownerOf(block: Node | undefined): Node | undefined {
  const part = block?.parent;
  const isPart = part && ['arm', 'else', 'case', 'handler'].includes(part.kind);
  return isPart ? part.parent : part;
}

/** With so many arms, a switch or ladder is read as a table, one row at a time. */
const WIDE = 4;

export function armsOf(node: Node | undefined): (Arm | Else | Case)[] {
  if (node?.kind === 'switch') return node.cases.filter(({ body }) => body.statements.length);
  return node?.kind === 'branch' ? [...node.arms, ...(node.otherwise ? [node.otherwise] : [])] : [];
}

/** Whether the statement stands directly in one arm of a wide dispatch. */
export function isInWideDispatch(statement: Node): boolean {
  const block = statement.parent?.parent?.kind === 'block' ? statement.parent.parent : statement.parent;
  return isWideDispatch(ownerOf(block));
}

export function isWideDispatch(node: Node | undefined): boolean {
  if (node?.kind === 'switch') return node.cases.length >= WIDE;
  return node?.kind === 'branch' && node.arms.length >= WIDE;
}

/** What a term says beyond its kind; empty for most control flow. */
export function wordOf({ outline }: FunctionScan, term: Node): string {
  if (term.kind === 'name') return term.text;
  if (term.kind === 'member' || term.kind === 'call') return term.name;
  if (term.kind === 'literal') return textOf(outline, term);
  if (term.kind === 'exit') return term.form;
  if (term.kind === 'function') return term.isUnit ? codeOf(outline, term) : '';
  return 'operator' in term ? term.operator : '';
}

/** Equal for two spans that say the same, apart from the terms that `ignores` picks. */
export function gistOf(scan: FunctionScan, span: Span, ignores?: (term: Node) => boolean): string {
  const terms = spansWithin(scan.terms, span);
  return terms.map((term) => (ignores?.(term) ? term.kind : wordOf(scan, term) || term.kind)).join(' ');
}
