// A branch whose parts each set the variable that the next statement returns can return from each of them.
import type { Subject } from '../../language/subject';
import { partsOf, type Part } from '../../outline/branches';
import type { Assignment, Branch, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import type { Variable } from '../../outline/variable';
import { ancestors, bare, enclosing } from '../../outline/walk';
import { completionOf, statementsAfter } from '../../semantics/exits';
import { ownerOf } from '../../semantics/liveness';
import { scopesOf } from '../../semantics/scopes';
import { sole } from '../../text/collections';
import { insertAt } from '../../text/edits';
import { blockTextOf } from './block-text';
import type { GuardBody } from './guards';
import { returnWordFor } from './tails';

export function exitWithResult(subject: Subject, branch: Branch, part: Part): GuardBody | undefined {
  const { outline, language } = subject;
  const exit = returnAfter(subject, branch);
  const last = part.body.statements.at(-1);
  const assignment = last && bare(last);
  if (!exit || assignment?.kind !== 'assignment') return undefined;
  const result = variableAt(subject, exit.value);
  if (!result || result !== variableAt(subject, sole(assignment.targets))) return undefined;
  // Otherwise the `return` could be left out of reach, which some compilers refuse.
  const finalParts = partsOf(branch).slice(-2);
  if (finalParts.some(({ body }) => completionOf(body) !== 'may')) return undefined;

  const block = blockTextOf(outline, part);
  const value = last?.start === assignment.start && returnable(subject, assignment, result);
  if (value) return { block, edits: [{ start: assignment.start, end: value.start, text: 'return ' }] };
  const { tail } = part.body;
  return {
    block,
    edits: tail ? [insertAt(tail.end, language.printer.terminator(outline))] : [],
    exit: exit.text,
  };
}

/** The one statement that follows the branch, if it returns, as it would be written elsewhere. */
function returnAfter(subject: Subject, branch: Branch): { value?: Node; text: string } | undefined {
  const { outline, language } = subject;
  const next = sole(statementsAfter(branch));
  if (!next || outline.lines.heightOf(next) > 1) return undefined;
  const text = textOf(outline, next);
  if (next.kind === 'exit') return next.form === 'return' ? { value: sole(next.values), text } : undefined;
  const word = returnWordFor(subject, next);
  return word ? { value: next, text: `${word} ${text}${language.printer.terminator(outline)}` } : undefined;
}

function variableAt({ outline }: Subject, node: Node | undefined): Variable | undefined {
  return node?.kind === 'name' ? scopesOf(outline).variableOf(node) : undefined;
}

/** A function or class takes its name from the variable, and the others cannot follow `return` everywhere. */
const STAYS_ASSIGNED = new Set<Node['kind']>(['function', 'type', 'assignment', 'suspend']);

/** The assigned value, if returning it cannot be told from assigning it and returning the variable. */
function returnable(subject: Subject, assignment: Assignment, result: Variable): Node | undefined {
  const value = sole(assignment.values);
  if (!value || assignment.operator !== '=' || assignment.type) return undefined;
  const isPlain = !STAYS_ASSIGNED.has(bare(value).kind) && value.end === assignment.end;
  return isPlain && isUnwatched(assignment, result) && convertsAlike(subject, result) ? value : undefined;
}

/** No closure, pointer or `finally` can read the variable once the function is returning. */
function isUnwatched(assignment: Assignment, result: Variable): boolean {
  const fn = enclosing(assignment, 'function');
  if (!fn || ownerOf(result) !== fn || !fn.parent) return false;
  const isGuarded = [...ancestors(assignment)].some(({ kind, start }) => kind === 'try' && start >= fn.start);
  const isSetOrReturned = ({ parent }: Node): boolean =>
    parent?.kind === 'assignment' || parent?.kind === 'binding' || parent?.kind === 'exit';
  return (
    !isGuarded &&
    result.references.every((name) => enclosing(name, 'function') === fn && isSetOrReturned(name))
  );
}

function convertsAlike({ outline, language }: Subject, result: Variable): boolean {
  const { parent } = result.declaration;
  const declaredType = parent?.kind === 'binding' || parent?.kind === 'parameter' ? parent.type : undefined;
  const [declared, returned] = [declaredType, ownerOf(result)?.returnType].map(
    (type) => type && textOf(outline, type),
  );
  return language.flow.returnsAsItAssigns?.(declared, returned) === true;
}
