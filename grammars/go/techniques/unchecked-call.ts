// Adapts a call to a function that no longer returns an error.
import type { Code } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import { partsOf, type Part } from '../../../src/engine/outline/branches';
import type { Branch, Exit, Name, Node } from '../../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../../src/engine/outline/outline';
import { codeOf, commentsAbove, commentsIn, tokensIn } from '../../../src/engine/outline/tokens';
import { enclosing, findAll, nodeAt, someNode, walk } from '../../../src/engine/outline/walk';
import { indented, printed, stacked, type Piece } from '../../../src/engine/rewrite/code';
import { Editor } from '../../../src/engine/rewrite/editor';
import { endsLine } from '../../../src/engine/rewrite/flow/block-text';
import { declaredBy } from '../../../src/engine/rewrite/flow/clashes';
import { bareCodeOf } from '../../../src/engine/semantics/code-view';
import { statementsAfter } from '../../../src/engine/semantics/exits';
import { scopesOf } from '../../../src/engine/semantics/scopes';
import { sole } from '../../../src/engine/text/collections';
import { contains, type Span } from '../../../src/engine/text/span';
import { present } from '../../shared/declarations';
import type { Use } from '../../shared/drop-result';

/** A call's error, and the `if` that checks it. */
interface Checked {
  error: Name;
  check: Branch;
  /** The parts of it that run when the call fails, and when it does not. */
  failure?: Part;
  success?: Part;
}

interface Adaptation {
  editor: Editor;
  checked?: Checked;
}

/** The calls are weighed together: they may share one `err`, or hold the last uses of an import between them. */
export function adaptCalls(subject: Subject, names: Name[], resultCount: number): Use[] {
  const adaptations = names.map((name) => adaptCall(subject, name, resultCount));
  const checked = adaptations.flatMap((adaptation) => adaptation?.checked ?? []);
  const gone = checked.flatMap(({ error, check, failure }) =>
    present(error, check.arms[0].condition, failure?.body),
  );
  const isSpent = checked.every((one) => isErrorSpent(subject, one, gone));
  const isNested = names.some((name) =>
    checked.some(({ check }) => partsOf(check).some(({ body }) => contains(body, name))),
  );
  const idle = isSpent && !isNested ? idleImports(subject, checked) : undefined;
  return names.map((at, index) => {
    const adaptation = adaptations[index];
    if (!adaptation?.checked) return { at, editor: adaptation?.editor };
    if (adaptation.checked === checked[0]) idle?.forEach((one) => adaptation.editor.erase(one, 'above'));
    return { at, editor: idle && adaptation.editor };
  });
}

/** Undefined when the use is not one of the plain forms. */
function adaptCall(subject: Subject, name: Name, resultCount: number): Adaptation | undefined {
  const { outline, fn } = subject;
  const call = name.parent;
  if (call?.kind !== 'call' || call.callee !== name) return undefined;
  if (scopesOf(outline).variableOf(name)?.declaration !== fn.declaredName) return undefined;
  const taker = call.parent;
  const editor = new Editor(subject);
  if (taker?.kind === 'statement' || taker?.kind === 'deferred') return { editor };
  if (taker?.kind === 'exit') return passedOn(subject, taker, resultCount);
  if ((taker?.kind !== 'binding' && taker?.kind !== 'assignment') || taker.syntax.endsWith('_spec'))
    return undefined;
  const targets = taker.children.filter((child) => child !== call);
  const error = targets.at(-1);
  if (taker.values.length !== 1 || targets.length !== resultCount || !error) return undefined;

  const statement = taker.kind === 'binding' ? (taker.parent ?? taker) : taker;
  const left = leftSide(outline, targets.slice(0, -1));
  if (textOf(outline, error) === '_') return { editor: editor.replaceBefore(call, statement, left) };

  const checked = error.kind === 'name' ? checkOf(outline, statement, error) : undefined;
  if (!checked) return undefined;
  const isInitialiser = contains(checked.check, statement);
  const opening = isInitialiser
    ? {
        code: printed`${left}${editor.copy(call)}`,
        declared: declaredBy(statement).filter((one) => one !== error),
      }
    : undefined;
  if (!isInitialiser) editor.replaceBefore(call, statement, left);
  return dropCheck(subject, editor, checked, opening) && { editor, checked };
}

/** `return f()` gives the `nil` itself now. */
function passedOn(subject: Subject, exit: Exit, resultCount: number): Adaptation | undefined {
  const { outline } = subject;
  const editor = new Editor(subject);
  const call = exit.form === 'return' ? sole(exit.values) : undefined;
  if (!call || resultCount > 2) return undefined;
  if (resultCount === 2) return { editor: editor.suffix(call, ', nil') };
  if (!outline.lines.opensLine(exit.start) || commentsIn(outline, exit).length) return undefined;
  return { editor: editor.overwrite(exit, stacked([editor.copy(call), 'return nil'])) };
}

/** What stays of a check: the call in its header, if any, and the statements for success. */
function dropCheck(
  { outline }: Subject,
  editor: Editor,
  { check, success }: Checked,
  opening: { code: Code; declared: Name[] } | undefined,
): Editor | undefined {
  if (!success && !opening) return editor.erase(check, 'above');
  const own = success
    ? scopesOf(outline)
        .declaredIn(success.body)
        .map(({ name }) => name)
    : [];
  const given = opening?.declared.map(({ text }) => text) ?? [];
  if (given.some((name) => own.includes(name)) || !outline.lines.opensLine(check.start)) return undefined;

  // Braces keep its names from meeting their namesakes, and a `goto` from jumping over them.
  const names = [...given, ...own];
  const needsBraces =
    names.length > 0 &&
    tokensIn(outline, enclosing(check, 'function') ?? check).some(
      (token) => !contains(check, token) && [...names, 'goto'].includes(textOf(outline, token)),
    );
  const lines = [...(opening ? [opening.code] : []), ...(success ? editor.copyBody(success) : [])];
  return editor.overwrite(check, stacked(needsBraces ? ['{', indented(lines), '}'] : lines));
}

/** `a, b := `, or with `=` when no name is new, or nothing when every value is thrown away. */
function leftSide(outline: Outline, targets: Node[]): Piece {
  const written = targets.map((target) => textOf(outline, target));
  if (written.every((target) => target === '_')) return '';
  const isNew = (target: Node): boolean =>
    target.kind === 'name' && scopesOf(outline).variableOf(target)?.declaration === target;
  return printed`${written} ${targets.some(isNew) ? ':=' : '='} `;
}

/** The test of `err` against `nil` that follows the statement, or that it is the initialiser of. */
function checkOf(outline: Outline, statement: Node, error: Name): Checked | undefined {
  const isInitialiser = statement.parent?.kind === 'arm';
  const check = isInitialiser ? statement.parent?.parent : statementsAfter(statement)[0];
  if (check?.kind !== 'branch' || check.arms.length > 1 || check.parent?.kind !== 'block') return undefined;
  const {
    arms: [arm],
    otherwise,
  } = check;
  if (Boolean(arm.init) !== isInitialiser) return undefined;
  const test = codeOf(outline, arm.condition);
  if (test === `${error.text} != nil`) return { error, check, failure: arm, success: otherwise };
  return test === `${error.text} == nil` ? { error, check, failure: otherwise, success: arm } : undefined;
}

/** Each later mention of the error goes with its own check, or declares it again. */
function isErrorSpent(subject: Subject, { error, check, failure, success }: Checked, gone: Span[]): boolean {
  const { outline } = subject;
  const variable = scopesOf(outline).variableOf(error);
  const isGone = (name: Name): boolean => gone.some((span) => contains(span, name));
  const isJump = (node: Node): boolean => node.kind === 'exit' && node.label !== undefined;
  const whole = { start: Math.min(error.end, check.start), end: check.end };
  const losesComment = commentsIn(outline, whole).some(
    (comment) => !success || !contains(success.body, comment),
  );
  if (!variable?.scope.parent || losesComment || (failure && someNode(failure, isJump))) return false;
  const next = variable.references.find((name) => !isGone(name));
  if (!next) return true;
  const isRedeclared = next.access === 'declare' && next.parent?.syntax === 'short_var_declaration';
  // A closure may run, and clear the error, after the code below it.
  const isInPlace = enclosing(error, 'function') === enclosing(variable.declaration, 'function');
  return isRedeclared && isInPlace && next.start > error.start && !mayNarrow(subject, next);
}

/** Declared anew, the variable would take the type of its value, and a nil pointer is not a nil `error`. */
function mayNarrow({ file }: Subject, { parent }: Name): boolean {
  const value = parent?.kind === 'binding' ? parent.values.at(-1) : undefined;
  if (value?.kind !== 'call') return true;
  return file.units.some(
    ({ name, returnType }) =>
      name === value.name && returnType && !/\berror\)?$/.test(bareCodeOf(file, returnType)),
  );
}

/** Packages that do nothing by being imported. */
const QUIET_PACKAGE = /^(fmt|log|os|errors)$/;

/** Go rejects unused variables and imports. The imports to delete; undefined if anything else is left idle. */
function idleImports({ outline }: Subject, checked: Checked[]): Span[] | undefined {
  const scopes = scopesOf(outline);
  const bodies = checked.flatMap(({ failure }) => failure?.body ?? []);
  const isGone = (span: Span): boolean => bodies.some((body) => contains(body, span));
  if (bodies.some((body) => someNode(body, ({ syntax }) => syntax === 'qualified_type', walk)))
    return undefined;
  const lost = bodies.flatMap((body) => findAll(body, 'name', walk));
  const isLeftIdle = (name: Name): boolean => {
    const { scope, declaration, references = [] } = scopes.variableOf(name) ?? {};
    if (!scope?.parent || !declaration || declaration.parent?.kind === 'parameter') return false;
    const isError = checked.some(({ error }) => references.includes(error));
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
  const idle = imports.flatMap((node) =>
    node.imported
      .filter(({ name }) => lost.some(({ text }) => text === name) && !isStillNamed(name))
      .map(({ name }) => deletablePart(outline, node, name)),
  );
  return idle.every((one) => one !== undefined) ? idle : undefined;
}

function deletablePart(outline: Outline, node: Node, name: string): Span | undefined {
  const path = tokensIn(outline, node).find((token) => textOf(outline, token) === `"${name}"`);
  if (!path || !QUIET_PACKAGE.test(name) || !endsLine(outline, path.end)) return undefined;
  if (commentsIn(outline, node).length || commentsAbove(outline, node).length) return undefined;
  if (outline.lines.opensLine(path.start)) return path;
  return path.end === node.end ? node : undefined;
}
