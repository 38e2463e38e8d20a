// What else can go wrong when code that does nothing is taken out: it may declare, or be what a compiler counts on.
import type { Subject } from '../../language/subject';
import type { Part } from '../../outline/branches';
import type { Branch, Name, Node } from '../../outline/nodes';
import { ancestors, enclosing, someNode, walk, walkFlow } from '../../outline/walk';
import { completionOf, statementsAfter } from '../../semantics/exits';
import { scopesOf } from '../../semantics/scopes';
import { contains } from '../../text/span';
import { namesIn } from './clashes';

export function mayRemoveCode({ language: { logic } }: Subject): boolean {
  return logic !== undefined && !logic.keepsStatements;
}

/** Whether the function compiles, and means the same, without this code, given that it has no effect. */
export function canGo(subject: Subject, code: readonly Node[]): boolean {
  const { rejectsUnreachable, rejectsUnused } = subject.language.logic ?? {};
  const has = (test: (node: Node) => boolean): boolean => code.some((node) => someNode(node, test, walkFlow));
  const stays = (node: Node): boolean => !code.some((gone) => contains(gone, node));
  const marksFunction = has(
    (node) => node.kind === 'label' || (node.kind === 'suspend' && node.form === 'yield'),
  );
  const mayThrow = (node: Node): boolean =>
    node.kind === 'call' || (node.kind === 'exit' && node.form === 'throw');
  const jumps = (node: Node): boolean =>
    node.kind === 'exit' && node.form !== 'return' && node.form !== 'throw';
  // A `break` may be the one way past a loop, and a jump the one use of a label.
  const isCountedOn =
    (rejectsUnreachable && code.some(isInTry) && has(mayThrow)) ||
    ((rejectsUnreachable ?? rejectsUnused) && has((node) => jumps(node) && isNeededJump(node)));
  if (marksFunction || isCountedOn) return false;
  return namesIn(code).every(
    (name) => !declaresForOthers(subject, name, stays) && !(rejectsUnused && isLastUse(subject, name, stays)),
  );
}

function isNeededJump(node: Node): boolean {
  return (
    node.kind === 'exit' &&
    (node.form !== 'continue' || node.label !== undefined || enclosing(node, 'loop')?.form === 'do')
  );
}

export function isInTry(node: Node): boolean {
  const fn = enclosing(node, 'function');
  return [...ancestors(node)].some(
    (above) =>
      (above.kind === 'try' || (above.kind === 'region' && above.form === 'with')) &&
      (!fn || contains(fn, above)),
  );
}

function declaresForOthers(
  { outline, language }: Subject,
  name: Name,
  stays: (node: Node) => boolean,
): boolean {
  if (name.reach === 'outer') return true;
  const variable = scopesOf(outline).variableOf(name);
  if (!variable || name.access === 'read' || stays(variable.declaration)) return false;
  const others = variable.references.filter(stays);
  const isSetElsewhere = language.types.failsWhenUnset && others.some(({ access }) => access === 'write');
  return others.length > 0 && !isSetElsewhere;
}

function isLastUse({ outline, fn }: Subject, name: Name, stays: (node: Node) => boolean): boolean {
  const variable = scopesOf(outline).variableOf(name);
  const isUse = (other: Node): boolean =>
    other.kind === 'name' && other.text === name.text && other.access === 'read' && stays(other);
  if (name.access !== 'read') return false;
  // What the file does not declare, and has members, is a package.
  if (!variable || !variable.scope.parent)
    return name.parent?.kind === 'member' && !someNode(fn, isUse, walk);
  const { declaration, references } = variable;
  return stays(declaration) && declaration.parent?.kind !== 'parameter' && !references.some(isUse);
}

/**
 * The statements that are out of reach once one of these parts is sure to run in place of the branch, and that
 * have to go with it. Undefined where the compiler could find more of them, further out.
 */
export function strandedBy(subject: Subject, branch: Branch, parts: readonly Part[]): Node[] | undefined {
  const ends = parts.map(({ body }) => completionOf(body));
  if (!subject.language.logic?.rejectsUnreachable || ends.includes('may')) return [];
  if (completionOf(branch) === 'never') return [];
  const block = branch.parent;
  const isContained = block && (block.parent?.kind === 'function' || completionOf(block) === 'never');
  return isContained && !ends.includes('unsure') ? statementsAfter(branch) : undefined;
}
