// A switch or an `if` chain that chooses by one value: some keys, and the statements that they lead to.
import type { Arm, Block, Branch, Case, Else, Node, Switch } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import { bare } from '../outline/walk';
import { codeKey } from '../semantics/same-code';
import { largestGroup } from '../text/collections';
import { atomsOf, equalityOf, type Equality } from './comparisons';

export interface Choice {
  keys: Node[];
  /** Without the `break` that only ends a case. */
  statements: Node[];
  /** What holds the statements. */
  part: Arm | Else | Case;
}

export interface Dispatch {
  key: Node;
  choices: Choice[];
  /** For any other key. */
  otherwise: Choice | undefined;
}

export function dispatchOf(outline: Outline, node: Node): Dispatch | undefined {
  if (node.kind === 'switch') return ofSwitch(node);
  return node.kind === 'branch' ? ofChain(outline, node) : undefined;
}

/** A case with the empty ones that are stacked on it. */
export interface CaseStack {
  first: Case;
  last: Case;
  cases: Case[];
  labels: Node[];
}

export function caseStacksOf({ cases, fallsThrough }: Switch): CaseStack[] {
  const stacks: CaseStack[] = [];
  let stack: Case[] = [];
  for (const last of cases) {
    stack.push(last);
    if (fallsThrough && !last.body.statements.length && last !== cases.at(-1)) continue;
    stacks.push({
      first: stack[0] ?? last,
      last,
      cases: stack,
      labels: stack.flatMap(({ labels }) => labels),
    });
    stack = [];
  }
  return stacks;
}

function withoutBreak({ statements }: Block): Node[] {
  const last = statements.at(-1);
  return last?.kind === 'exit' && last.form === 'break' && !last.label ? statements.slice(0, -1) : statements;
}

function ofSwitch(node: Switch): Dispatch | undefined {
  if (!node.subject || node.init || (node.form !== 'value' && node.form !== 'pattern')) return undefined;
  const dispatch: Dispatch = { key: node.subject, choices: [], otherwise: undefined };
  for (const { last, cases, labels } of caseStacksOf(node)) {
    const { body } = last;
    const runsOn = node.fallsThrough && last !== node.cases.at(-1) && body.statements.at(-1)?.kind !== 'exit';
    if (runsOn || last.guard) return undefined;
    const choice = {
      keys: labels,
      statements: node.takesBreak ? withoutBreak(body) : body.statements,
      part: last,
    };
    if (cases.some(({ isDefault }) => isDefault)) dispatch.otherwise = choice;
    else dispatch.choices.push(choice);
  }
  return dispatch;
}

function ofChain(outline: Outline, { arms, otherwise }: Branch): Dispatch | undefined {
  const key = equalitiesIn(arms[0].condition)[0]?.left;
  if (!key) return undefined;
  const keyCode = codeKey(outline, [key]);
  const choices: Choice[] = [];
  for (const arm of arms) {
    const tests = equalitiesIn(arm.condition);
    const isOnKey = tests.length && tests.every(({ left }) => codeKey(outline, [left]) === keyCode);
    if (!isOnKey || arm.init || arm.inverted) return undefined;
    choices.push({ keys: tests.map(({ right }) => right), statements: arm.body.statements, part: arm });
  }
  return {
    key,
    choices,
    otherwise: otherwise && { keys: [], statements: otherwise.body.statements, part: otherwise },
  };
}

/** `a == 1 || a == 2`; none unless every operand is such a test. */
function equalitiesIn(condition: Node): Equality[] {
  const test = bare(condition);
  const operands = test.kind === 'logical' && test.operator === 'or' ? test.children : [test];
  const tests = operands.flatMap((node) => equalityOf(node) ?? []);
  // `is` asks for identity or for a type, and a key is told by its value.
  const areKeys = tests.every(({ isEqual, operator }) => isEqual && operator.startsWith('='));
  return areKeys && tests.length === operands.length ? tests : [];
}

/** What the arms decide on, where they need not test for equality: what most of a ladder's conditions read. */
export function topicOfArms(outline: Outline, node: Switch | Branch): Node | undefined {
  if (node.kind === 'switch') return node.subject?.kind === 'literal' ? undefined : node.subject;
  const firsts = node.arms.flatMap(({ condition }) => {
    const [atom = condition] = atomsOf(condition);
    const tested =
      atom.kind === 'binary' ? atom.left : atom.kind === 'call' ? (atom.arguments[0] ?? atom.receiver) : atom;
    return tested && tested.kind !== 'literal' ? tested : [];
  });
  const most = largestGroup(firsts, (tested) => codeKey(outline, [tested]));
  return most.length > 1 && 2 * most.length > node.arms.length ? most[0] : undefined;
}

/** The statement that a block belongs to: for an arm, its whole branch. */
export function statementOwning(block: Node | undefined): Node | undefined {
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
  return isWideDispatch(statementOwning(block));
}

export function isWideDispatch(node: Node | undefined): boolean {
  if (node?.kind === 'switch') return node.cases.length >= WIDE;
  return node?.kind === 'branch' && node.arms.length >= WIDE;
}
