// A switch or an `if` chain that chooses by one value: some keys, and the statements that they lead to.
import type { Arm, Block, Branch, Case, Else, Node, Switch } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import { bare } from '../outline/walk';
import { codeKey } from '../semantics/same-code';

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
function equalitiesIn(condition: Node): { left: Node; right: Node }[] {
  const test = bare(condition);
  const operands = test.kind === 'logical' && test.operator === 'or' ? test.children.map(bare) : [test];
  const tests = operands.flatMap((node) =>
    node.kind === 'binary' && /^===?$/.test(node.operator) ? [node] : [],
  );
  return tests.length === operands.length ? tests : [];
}
