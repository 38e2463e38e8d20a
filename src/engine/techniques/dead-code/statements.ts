// Statements that cannot be reached, and jumps to where control was going anyway.
import type { Subject } from '../../language/subject';
import { partsOf } from '../../outline/branches';
import type { Block, Node } from '../../outline/nodes';
import { bare } from '../../outline/walk';
import { Editor } from '../../rewrite/editor';
import { returnsValue } from '../../rewrite/flow/early-exits';
import { canGo } from '../../rewrite/flow/removal';
import type { Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { alwaysExits, endedBy, targetOf } from '../../semantics/exits';

export function deadStatementsIn(subject: Subject, block: Block): Outcome {
  return unreachableIn(subject, block) ?? strayIn(subject, block);
}

/** So plainly that every compiler sees it too. */
function plainlyExits(node: Node | undefined): boolean {
  if (node?.kind !== 'branch') return node?.kind === 'exit';
  return (
    node.otherwise !== undefined && partsOf(node).every(({ body }) => plainlyExits(body.statements.at(-1)))
  );
}

function unreachableIn(subject: Subject, { statements, parent }: Block): Outcome {
  const at = statements.findIndex(plainlyExits);
  const dead = at < 0 ? [] : statements.slice(at + 1);
  const [first] = dead;
  // A declaration may be hoisted, and a `break` closes every case in many a house style.
  const isKept = (node: Node): boolean =>
    node.kind === 'function' ||
    node.kind === 'type' ||
    node.kind === 'other' ||
    (node.kind === 'exit' && node.form === 'break' && parent?.kind === 'case');
  if (!first || dead.some(isKept) || !canGo(subject, dead)) return undefined;
  return new Editor(subject)
    .discard(dead)
    .offer(`No path reaches ${lineOf(subject, first)}: the statement before it always leaves.`);
}

function strayIn(subject: Subject, block: Block): Outcome {
  const { statements } = block;
  const { flow, printer } = subject.language;
  // Under a docstring alone, it says that the body is empty on purpose.
  const hasWork = statements.some((one) => !flow.isFiller?.(one) && bare(one).kind !== 'literal');
  const filler = hasWork && printer.filler && statements.find((one) => flow.isFiller?.(one));
  const last = statements.at(-1);
  const stray = filler || (last && isStrayJump(subject, block, last) ? last : undefined);
  return (
    stray &&
    new Editor(subject)
      .remove(stray)
      .offer(`The ${quoted(subject, stray)} on ${lineOf(subject, stray)} changes nothing.`)
  );
}

/** One that closes an arm is left: it keeps the arm right when code is added below. */
function isStrayJump(subject: Subject, { parent, statements }: Block, exit: Node): boolean {
  if (exit.kind !== 'exit' || exit.values.length || exit.label) return false;
  const ended = endedBy(exit);
  const branch = parent?.kind === 'else' ? parent.parent : undefined;
  const isLoneElse = branch?.kind === 'branch' && !branch.arms.some(({ body }) => alwaysExits(body));
  const isPlaced = statements.length > 1 ? parent === ended : isLoneElse;
  if (!ended || !isPlaced || targetOf(exit) !== ended) return false;
  const { flow } = subject.language;
  if (ended.kind === 'loop') return exit.form === 'continue';
  const givesValue = ended.isGenerator || returnsValue(ended) || flow.returnsTail?.(ended);
  return !givesValue && flow.leave(ended, exit, subject) !== undefined;
}
