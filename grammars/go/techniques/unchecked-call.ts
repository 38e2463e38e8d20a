// Adapts a call to a function that no longer returns an error.
import { statementsAfter } from '../../../src/engine/outline/exits';
import type { Branch, Name, Node } from '../../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../../src/engine/outline/outline';
import { scopesOf } from '../../../src/engine/outline/scopes';
import { codeOf, commentsAbove, commentsIn, tokensIn } from '../../../src/engine/outline/tokens';
import { enclosing, findAll, nodeAt, someNode, walk } from '../../../src/engine/outline/walk';
import type { Subject } from '../../../src/engine/subject';
import { endsLine } from '../../../src/engine/techniques/flow/passages';
import { removeWithGap, type Edit } from '../../../src/engine/text/edits';
import { contains, type Span } from '../../../src/engine/text/span';
import type { Use } from '../../shared/drop-result';

/** A call's error, and the `if` that checks it. */
interface Checked {
  error: Name;
  check: Branch;
}

interface Adaptation {
  edits: Edit[];
  checked?: Checked;
}

/** The calls are weighed together: they may share one `err`, or hold the last uses of an import between them. */
export function adaptCalls(subject: Subject, names: Name[], resultCount: number): Use[] {
  const adaptations = names.map((name) => adaptCall(subject, name, resultCount));
  const checked = adaptations.flatMap((adaptation) => adaptation?.checked ?? []);
  const gone = checked.flatMap(({ error, check: { arms } }) => [error, arms[0].condition, arms[0].body]);
  const checks = checked.map(({ check }) => check);
  const isSpent = checked.every((one) => isErrorSpent(subject, one, gone));
  const isNested = names.some((name) => checks.some(({ arms }) => contains(arms[0].body, name)));
  const removals = isSpent && !isNested ? idleImports(subject, checks) : undefined;
  return names.map((at, index) => {
    const adaptation = adaptations[index];
    if (!adaptation?.checked) return { at, edits: adaptation?.edits };
    const isFirst = adaptation.checked === checked[0];
    return { at, edits: removals && [...adaptation.edits, ...(isFirst ? removals : [])] };
  });
}

/** Undefined when the use is not one of the plain forms. */
function adaptCall(subject: Subject, name: Name, resultCount: number): Adaptation | undefined {
  const { outline, fn } = subject;
  const call = name.parent;
  if (call?.kind !== 'call' || call.callee !== name) return undefined;
  if (scopesOf(outline).variableOf(name)?.declaration !== fn.declaredName) return undefined;
  const taker = call.parent;
  if (taker?.kind === 'statement' || taker?.kind === 'deferred') return { edits: [] };
  if ((taker?.kind !== 'binding' && taker?.kind !== 'assignment') || taker.syntax.endsWith('_spec'))
    return undefined;
  const targets = taker.children.filter((child) => child !== call);
  const error = targets.at(-1);
  if (taker.values.length !== 1 || targets.length !== resultCount || !error) return undefined;

  const statement = taker.kind === 'binding' ? (taker.parent ?? taker) : taker;
  const left = leftSide(outline, targets.slice(0, -1));
  const adapted = { start: statement.start, end: call.start, text: left };
  if (textOf(outline, error) === '_') return { edits: [adapted] };

  const check = error.kind === 'name' ? checkOf(outline, statement, error) : undefined;
  if (!check || error.kind !== 'name') return undefined;
  const checked = { error, check };
  if (!contains(check, statement)) return { edits: [adapted, removeWithGap(outline.text, check)], checked };
  const edits = [{ start: check.start, end: check.end, text: textOf(outline, call) }];
  return left ? undefined : { edits, checked };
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

/** Each later mention of the error goes with its own check, or declares it again. */
function isErrorSpent({ outline }: Subject, { error, check }: Checked, gone: Span[]): boolean {
  const variable = scopesOf(outline).variableOf(error);
  const isGone = (name: Name): boolean => gone.some((span) => contains(span, name));
  const isJump = (node: Node): boolean => node.kind === 'exit' && node.label !== undefined;
  const whole = { start: Math.min(error.end, check.start), end: check.end };
  if (!variable?.scope.parent || commentsIn(outline, whole).length || someNode(check.arms[0], isJump))
    return false;
  const next = variable.references.find((name) => !isGone(name));
  if (!next) return true;
  const isRedeclared = next.access === 'declare' && next.parent?.syntax === 'short_var_declaration';
  // A closure may run, and clear the error, after the code below it.
  const isInPlace = enclosing(error, 'function') === enclosing(variable.declaration, 'function');
  return isRedeclared && isInPlace && next.start > error.start;
}

/** Packages that do nothing by being imported. */
const QUIET_PACKAGE = /^(fmt|log|os|errors)$/;

/** Go rejects unused variables and imports. The imports to delete; undefined if anything else is left idle. */
function idleImports({ outline }: Subject, checks: Branch[]): Edit[] | undefined {
  const scopes = scopesOf(outline);
  const bodies = checks.map(({ arms }) => arms[0].body);
  const isGone = (span: Span): boolean => bodies.some((body) => contains(body, span));
  if (bodies.some((body) => someNode(body, ({ syntax }) => syntax === 'qualified_type', walk)))
    return undefined;
  const lost = bodies.flatMap((body) => findAll(body, 'name', walk));
  const isLeftIdle = (name: Name): boolean => {
    const { scope, declaration, references = [] } = scopes.variableOf(name) ?? {};
    if (!scope?.parent || !declaration || declaration.parent?.kind === 'parameter') return false;
    const isError = checks.some(({ arms }) => references.some((use) => contains(arms[0].condition, use)));
    return (
      !isError && !isGone(declaration) && !references.some((use) => use.access === 'read' && !isGone(use))
    );
  };
  if (lost.some(isLeftIdle)) return undefined;

  const imports = findAll(outline.root, 'import');
  const isStillNamed = (name: string): boolean =>
    outline.tokens.some(
      (token, at) =>
        textOf(outline, token) === name &&
        outline.text[outline.tokens[at + 1]?.start ?? 0] === '.' &&
        !isGone(token) &&
        !scopes.lookUp(name, nodeAt(outline.root, token))?.scope.parent,
    );
  const edits = imports.flatMap((node) =>
    node.imported
      .filter(({ name }) => lost.some(({ text }) => text === name) && !isStillNamed(name))
      .map(({ name }) => importRemoval(outline, node, name)),
  );
  return edits.every((edit) => edit !== undefined) ? edits : undefined;
}

function importRemoval(outline: Outline, node: Node, name: string): Edit | undefined {
  const path = tokensIn(outline, node).find((token) => textOf(outline, token) === `"${name}"`);
  if (!path || !QUIET_PACKAGE.test(name) || !endsLine(outline, path.end)) return undefined;
  if (commentsIn(outline, node).length || commentsAbove(outline, node).length) return undefined;
  if (outline.lines.opensLine(path.start)) return removeWithGap(outline.text, path);
  return path.end === node.end ? removeWithGap(outline.text, node) : undefined;
}
