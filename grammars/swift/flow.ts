import type { FlowSyntax, Lift } from '../../src/engine/language/flow';
import type { Subject } from '../../src/engine/language/subject';
import type { Block, FunctionNode, Name, Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { annotationsOf } from '../../src/engine/outline/units';
import { ancestors, enclosing, findAll, someNode, walkFlow } from '../../src/engine/outline/walk';
import { declaredBy, namesIn } from '../../src/engine/rewrite/flow/clashes';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { alwaysExits, isValueUsed, statementsAfter } from '../../src/engine/semantics/exits';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { code, type Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import { present } from '../shared/declarations';
import { C_LIKE_FLOW, enumConstant, literalConstant } from '../shared/flow';
import { CLAUSES } from './blocks';

function returnsIn(fn: FunctionNode): boolean {
  return findAll(fn, 'exit', walkFlow).some(({ form }) => form === 'return');
}

const TAKES_ACTION = /^(?:forEach|async|asyncAfter|Task|dataTask|sink)$/;

/** In a result builder an `if` is part of the value, and no jump is allowed. A `return` shows that it is none. */
function mayBeBuilder(fn: FunctionNode, outline: Outline): boolean {
  if (returnsIn(fn)) return false;
  if (fn.form === 'closure') return fn.parent?.kind !== 'call' || !TAKES_ACTION.test(fn.parent.name);
  const isMarked = annotationsOf(outline, fn).some((attribute) => attribute.includes('Builder'));
  return isMarked || fn.syntax === 'computed_getter' || givesValue(fn, outline);
}

function givesValue({ returnType }: FunctionNode, outline: Outline): boolean {
  return returnType !== undefined && !/^(Void|\(\))$/.test(textOf(outline, returnType));
}

const leave: FlowSyntax['leave'] = (ended, at, { outline }) => {
  const fn = enclosing(at, 'function');
  if (!fn || mayBeBuilder(fn, outline)) return undefined;
  if (ended.kind === 'loop') return 'continue';
  const isGetter = ended.syntax === 'computed_getter' || ended.syntax === 'computed_modify';
  return ended.form === 'top-level' || isGetter || givesValue(ended, outline) ? undefined : 'return';
};

/** What happens when the block ends, and would wait for the end of the block around it. */
function endsWithBlock(body: Block, { outline, file }: Subject): Prose | undefined {
  if (body.statements.some(({ kind }) => kind === 'deferred'))
    return 'Its `defer` would run later, at the end of the outer block.';
  if (alwaysExits(body)) return undefined;
  if (/\basync let\b/.test(bareCodeOf(outline, body))) return 'Its `async let` would be awaited later.';
  const [held] = /\bdeinit\b/.test(bareCodeOf(file)) ? declaredBy(body.parent) : [];
  return held && `Outside its block, ${code(held.text)} may be deinitialised later than it is now.`;
}

function objectToLift(lift: Lift, subject: Subject): Prose | undefined {
  const { outline } = subject;
  const { branch, body, host, trailing } = lift;
  if (branch.arms[0].inverted) return 'It is a guard already.';
  if (isValueUsed(branch) && !alwaysExits(body))
    return 'The `if` may be an expression, whose arms give its value without a `return`.';
  if (!host.parent?.parent) return 'At the top of a file, its variables would become globals.';
  const late =
    statementsAfter(branch).length && trailing !== 'moved' ? endsWithBlock(body, subject) : undefined;
  if (late) return late;
  const name = hiddenBy(lift, outline);
  return name && `The block’s own ${code(name.text)} would hide the one that is used outside it.`;
}

/** An outer name cannot be used above its namesake in the same block, nor in the `else` of the guard that binds it. */
function hiddenBy({ branch, body, host, trailing }: Lift, outline: Outline): Name | undefined {
  const scopes = scopesOf(outline);
  const isOuter = (name: Name): boolean =>
    !contains(host, scopes.variableOf(name)?.declaration ?? outline.root);
  const usedIn = (nodes: Node[]): string[] =>
    namesIn(nodes)
      .filter(isOuter)
      .map(({ text }) => text);
  const arm = body.parent?.kind === 'arm' ? body.parent : undefined;
  const way = trailing ? statementsAfter(branch) : present(arm && branch.otherwise);
  const [inHost, inWay] = [usedIn([host]), usedIn(way)];
  const locals = scopes.declaredIn(body).map(({ declaration }) => declaration);
  return (
    locals.find(({ text }) => inHost.includes(text)) ??
    declaredBy(arm?.condition).find(({ text }) => inWay.includes(text))
  );
}

function objectToChange(node: Node, { outline, fn }: Subject): Prose | undefined {
  if (/#if\b/.test(bareCodeOf(outline, fn))) return 'An `#if` decides which of these lines are compiled.';
  const around = [...ancestors(node)].filter((above) => above.kind === 'function');
  const [inner] = around;
  const isBuilt = inner && mayBeBuilder(inner, outline) && around.some((outer) => isView(outer, outline));
  return isBuilt ? 'This may be a result builder, in which each `if` is part of the value.' : undefined;
}

function isView(fn: FunctionNode, outline: Outline): boolean {
  const header = bareCodeOf(outline, { start: fn.start, end: fn.body.start });
  return /\bsome\b|Builder\b/.test(header);
}

/** What can be one of a list of conditions, but cannot stand beside `||`. */
function isClauseOnly(node: Node): boolean {
  const isMarked = node.syntax === 'try_expression' || node.kind === 'suspend';
  return (
    isMarked ||
    node.kind === 'patternTest' ||
    node.syntax === CLAUSES ||
    node.syntax === 'availability_condition'
  );
}

function objectToJoin(tests: Node[], shared: Block | undefined, subject: Subject): Prose | undefined {
  const [first] = tests;
  const isEither = shared && first?.parent?.kind === 'arm' && !first.parent.inverted;
  const clause = isEither ? tests.find((test) => someNode(test, isClauseOnly, walkFlow)) : undefined;
  if (clause) return `${code(textOf(subject.outline, clause))} cannot stand beside \`||\`.`;
  if (isEither && subject.fn.form === 'constructor')
    return '`||` would capture `self`, which an initialiser may not do until every property is set.';
  return first && objectToChange(first, subject);
}

/** `.north` may be a static member that equals another, and not an enum's case. */
function constantOf(label: string, subject: Subject): string | undefined {
  const mayAlias = /\bstatic (?:let|var)\b|\bfunc(?:==|~=)/.test(bareCodeOf(subject.file));
  return literalConstant(label) ?? (mayAlias ? undefined : enumConstant(label, subject));
}

export const swiftFlow: FlowSyntax = {
  ...C_LIKE_FLOW,
  leave,
  opposite: () => undefined,
  objectToLift,
  objectToJoin,
  objectToBranch: objectToChange,
  runsOn: (previous, next) => (/\breturn$/.test(previous) && next !== '') || /^[.{]/.test(next),
  mayReuse: (inner, outer) =>
    enclosing(inner, 'patternTest') !== undefined && outer.parent?.kind === 'parameter',
  cases: {
    constantOf,
  },
};
