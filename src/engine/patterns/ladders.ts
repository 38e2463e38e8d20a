// An `if` chain, or a run of `if`s that amounts to one, whose arms all test one value.
import type { Subject } from '../language/subject';
import type { Arm, Branch, Case, Else, Node } from '../outline/nodes';
import { tokensIn } from '../outline/tokens';
import { alwaysExits, isValueUsed } from '../semantics/exits';
import { semanticsOf } from '../semantics/semantics';

export interface Rung {
  /** Absent for the exit that follows the `if`s. */
  part: Arm | Else | Case | undefined;
  statements: Node[];
}

export interface Ladder<Test> {
  /** What it is made of, in their block. */
  statements: Node[];
  rungs: (Rung & { part: Arm | Case; test: Test })[];
  otherwise: Rung | undefined;
}

export interface LadderReader<Test> {
  testOf(condition: Node): Test | undefined;
  /** No value passes two of the tests, so that `if`s in a row need no exits to keep them apart. */
  isExclusive?: boolean;
}

/** The longest ladder that starts with this branch. */
export function ladderFrom<Test extends { key: Node }>(
  subject: Subject,
  first: Branch,
  reader: LadderReader<Test>,
): Ladder<Test> | undefined {
  const key = first.parent?.kind === 'block' && reader.testOf(first.arms[0].condition)?.key;
  if (!key || first.parent?.kind !== 'block') return undefined;
  const semantics = semanticsOf(subject);
  const rungsOf = (node: Node | undefined): Ladder<Test>['rungs'] | undefined => {
    if (node?.kind !== 'branch') return undefined;
    const rungs = node.arms.flatMap((part) => {
      const test = part.init || part.inverted ? undefined : reader.testOf(part.condition);
      return test && semantics.isSameCode(test.key, key)
        ? { part, test, statements: part.body.statements }
        : [];
    });
    return rungs.length === node.arms.length ? rungs : undefined;
  };

  const siblings = first.parent.statements;
  let at = siblings.indexOf(first);
  // Trying a long run again from each of its `if`s would take quadratic time.
  if ([1, 2].every((back) => rungsOf(siblings[at - back]))) return undefined;
  const ladder: Ladder<Test> = { statements: [], rungs: [], otherwise: undefined };
  let allLeave = true;
  for (let node = siblings[at]; node?.kind === 'branch'; node = siblings[++at]) {
    const rungs = rungsOf(node);
    // Between two `if`s there may be a directive, or code that the parser was not shown.
    const isApart =
      node !== first && (hidesCode(subject, node) || subject.language.flow.objectToBranch?.(node, subject));
    if (!rungs || isApart || (node.otherwise && !allLeave)) break;
    ladder.statements.push(node);
    ladder.rungs.push(...rungs);
    const part = node.otherwise;
    if (part) return { ...ladder, otherwise: { part, statements: part.body.statements } };
    const staying = node.arms.map(({ body }) => body).filter((body) => !alwaysExits(body));
    allLeave &&= !staying.length;
    if (staying.length && !(reader.isExclusive && semantics.isUnchangedBy(key, staying))) break;
  }
  // The value of some `if`s in a row is that of the last alone.
  const givesLast = !allLeave && ladder.statements.slice(1).some(isValueUsed);
  return ladder.rungs.length && !givesLast ? withClosingExit(subject, ladder) : undefined;
}

function hidesCode({ outline }: Subject, statement: Node): boolean {
  const siblings = statement.parent?.children ?? [];
  const start = siblings[siblings.indexOf(statement) - 1]?.end ?? statement.start;
  return tokensIn(outline, { start, end: statement.end }).some(({ hidden }) => hidden);
}

export function endsInExit(rung: Rung | undefined): boolean {
  return rung?.statements.slice(-1).some(alwaysExits) ?? false;
}

/** Where every arm leaves, the exit that comes next is the `else` in all but name. */
export function withClosingExit<Test>(subject: Subject, ladder: Ladder<Test>): Ladder<Test> {
  const last = ladder.statements.at(-1);
  if (ladder.otherwise || last?.parent?.kind !== 'block') return ladder;
  const { statements } = last.parent;
  const next = statements[statements.indexOf(last) + 1];

  if (!next || next.kind !== 'exit' || hidesCode(subject, next) || !ladder.rungs.every(endsInExit))
    return ladder;
  return {
    ...ladder,
    statements: [...ladder.statements, next],
    otherwise: { part: undefined, statements: [next] },
  };
}
