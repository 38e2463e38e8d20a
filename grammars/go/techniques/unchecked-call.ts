// Adapts a call to a function that no longer returns an error.
import { statementsAfter } from '../../../src/engine/outline/exits';
import type { Branch, Name, Node } from '../../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../../src/engine/outline/outline';
import { scopesOf } from '../../../src/engine/outline/scopes';
import { codeOf, commentsIn } from '../../../src/engine/outline/tokens';
import { enclosing, findAll, someNode, walk } from '../../../src/engine/outline/walk';
import type { Subject } from '../../../src/engine/subject';
import type { Edit } from '../../../src/engine/text/edits';
import { contains, type Span } from '../../../src/engine/text/span';

/** Deletes a statement with the line break and any blank lines before it. */
export function wholeLines({ text }: Outline, { start, end }: Span): Edit {
  let from = start;
  while (/\s/.test(text.charAt(from - 1))) from--;
  return { start: from, end, text: '' };
}

/** Undefined when the use is not one of the plain forms, or the error it gave is still needed. */
export function adaptCall(subject: Subject, name: Name, resultCount: number): Edit[] | undefined {
  const { outline, fn } = subject;
  const call = name.parent;
  if (call?.kind !== 'call' || call.callee !== name) return undefined;
  if (scopesOf(outline).variableOf(name)?.declaration !== fn.declaredName) return undefined;
  const taker = call.parent;
  if (taker?.kind === 'statement' || taker?.kind === 'deferred') return [];
  if ((taker?.kind !== 'binding' && taker?.kind !== 'assignment') || taker.syntax.endsWith('_spec'))
    return undefined;
  const targets = taker.children.filter((child) => child !== call);
  const error = targets.at(-1);
  if (taker.values.length !== 1 || targets.length !== resultCount || !error) return undefined;

  const statement = taker.kind === 'binding' ? (taker.parent ?? taker) : taker;
  const left = leftSide(outline, targets.slice(0, -1));
  const adapted = { start: statement.start, end: call.start, text: left };
  if (textOf(outline, error) === '_') return [adapted];

  const check =
    error.kind === 'name' && error.access === 'declare' ? checkOf(outline, statement, error) : undefined;
  if (!check || error.kind !== 'name' || !canGo(subject, check, error)) return undefined;
  if (!contains(check, statement)) return [adapted, wholeLines(outline, check)];
  return left ? undefined : [{ start: check.start, end: check.end, text: textOf(outline, call) }];
}

/** `a, b := `, or with `=` when no name is new, or nothing when every value is thrown away. */
function leftSide(outline: Outline, targets: Node[]): string {
  const written = targets.map((target) => textOf(outline, target));
  if (written.every((target) => target === '_')) return '';
  const isNew = (target: Node): boolean =>
    target.kind === 'name' && scopesOf(outline).variableOf(target)?.declaration === target;
  return `${written.join(', ')} ${targets.some(isNew) ? ':=' : '='} `;
}

/** The `if err != nil` that follows the statement, or that it is the initialiser of. */
function checkOf(outline: Outline, statement: Node, error: Name): Branch | undefined {
  const isInitialiser = statement.parent?.kind === 'arm';
  const check = isInitialiser ? statement.parent?.parent : statementsAfter(statement)[0];
  if (check?.kind !== 'branch' || check.arms.length > 1 || check.otherwise || check.parent?.kind !== 'block')
    return undefined;
  const [{ init, condition }] = check.arms;
  return Boolean(init) === isInitialiser && codeOf(outline, condition) === `${error.text} != nil`
    ? check
    : undefined;
}

/** Go rejects unused variables, imports and labels, so the check may hold the last use of none. */
function canGo({ outline, fn }: Subject, check: Branch, error: Name): boolean {
  const scopes = scopesOf(outline);
  const gone = { start: Math.min(error.end, check.start), end: check.end };
  if (
    commentsIn(outline, gone).length ||
    someNode(check, (node) => node.kind === 'exit' && node.label !== undefined)
  )
    return false;

  const variable = scopes.variableOf(error);
  const next = variable?.references.find(({ start }) => start >= check.end);
  const isRedeclared = next?.access === 'declare' && next.parent?.kind === 'binding';
  if (variable?.declaration !== error || (next && !isRedeclared)) return false;

  // Other callers' checks may go too, so a use inside any `if err != nil` after this function does not count.
  const mayGo = (name: Name): boolean => {
    const branch = enclosing(name, 'branch');
    const before = branch?.parent?.children[branch.parent.children.indexOf(branch) - 1];
    const calls = (node: Node | undefined): boolean =>
      node !== undefined && findAll(node, 'call').some((call) => call.name === fn.name);
    return contains(check, name) || calls(before) || calls(branch?.arms[0].init);
  };
  const survivors = findAll(outline.root, 'name', walk).filter(
    (name) => name.access === 'read' && !mayGo(name),
  );
  const imported = new Set(
    findAll(outline.root, 'import').flatMap((node) => node.imported.map(({ name }) => name)),
  );
  const { body } = check.arms[0];
  if (someNode(body, ({ syntax }) => syntax === 'qualified_type', walk)) return false;
  return findAll(body, 'name', walk).every((name) => {
    const used = scopes.variableOf(name);
    const mustBeUsed = used
      ? used !== variable && used.scope.parent && !contains(check, used.declaration)
      : imported.has(name.text);
    return (
      !mustBeUsed ||
      used?.declaration.parent?.kind === 'parameter' ||
      survivors.some((other) => other.text === name.text && scopes.variableOf(other) === used)
    );
  });
}
