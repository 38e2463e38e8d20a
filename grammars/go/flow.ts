import type { FlowSyntax, Lift } from '../../src/engine/language/flow';
import type { Subject } from '../../src/engine/language/subject';
import type { Binding, Block, Call, Name, Node } from '../../src/engine/outline/nodes';
import { isTrue } from '../../src/engine/outline/operators';
import { textOf } from '../../src/engine/outline/outline';
import { bare, enclosing, findAll, someNode, walkFlow } from '../../src/engine/outline/walk';
import { declaredBy, namesIn } from '../../src/engine/rewrite/flow/clashes';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { declarationOf } from '../../src/engine/semantics/declarations';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { code, type Prose } from '../../src/engine/text/prose';
import { C_LIKE_FLOW, isSameWrittenType, oppositeComparison } from '../shared/flow';

/** An untyped constant takes the type of the other side, which may be a float. */
function isTyped(side: Node, subject: Subject): boolean {
  return someNode(side, (node) => {
    const declaration = node.kind === 'name' ? declarationOf(subject, node) : undefined;
    const isVariable = declaration !== undefined && (declaration.kind === 'parameter' || declaration.mutable);
    return isVariable || declaration?.type !== undefined || node.kind === 'call' || node.kind === 'member';
  });
}

/** Code that never completes, but which the compiler does not take as the end of a function. */
function hidesItsEnd(node: Node): boolean {
  if (node.kind === 'loop') return node.condition !== undefined && isTrue(bare(node.condition));
  return node.kind === 'block' && node.statements.slice(0, -1).some(({ kind }) => kind === 'exit');
}

function objectToLift({ branch, body, following, trailing }: Lift, { outline }: Subject): Prose | undefined {
  if (trailing === 'moved' && someNode(body, hidesItsEnd, walkFlow))
    return 'The compiler would miss a `return` at the end of the function.';
  const declarations = [...branch.arms.flatMap(({ init }) => init ?? []), ...body.statements].filter(
    (node) => node.kind === 'declaration' || node.syntax === 'type_declaration',
  );
  if (declarations.length && following.some(({ kind }) => kind === 'label'))
    return 'A `goto` to the label below would jump over a declaration, which Go forbids.';
  if (declarations.some(({ kind }) => kind === 'other'))
    return 'Its types would reach code that cannot see them now.';
  const namesType = (node: Node, name: string): boolean =>
    (node.kind === 'typeName' || node.syntax === 'package_identifier') && textOf(outline, node) === name;
  const hiding = declarations
    .flatMap(declaredBy)
    .find(({ text }) => following.some((next) => someNode(next, (node) => namesType(node, text))));
  return hiding && `Outside its block, ${code(hiding.text)} would hide the type or package of that name.`;
}

/** `&&` wants both sides to have one type, and a defined `bool` is a type of its own. */
function objectToJoin(tests: Node[], _shared: Block | undefined, { file }: Subject): Prose | undefined {
  const mayDiffer =
    tests.every(({ parent }) => parent?.kind === 'arm') && tests.some(({ kind }) => kind !== 'binary');
  const defined = mayDiffer ? /\btype (\w+) bool\b/.exec(bareCodeOf(file))?.[1] : undefined;
  return defined && `One test may be a ${code(defined)}, which cannot be joined with a plain \`bool\`.`;
}

/** The type of the last name in `a, b := …`, where it is plain to see: `error`, or the `bool` of comma-ok. */
function typeOfLast(subject: Subject, name: Name): string | undefined {
  const binding = name.parent;
  if (binding?.kind !== 'binding' || binding.target.end !== name.end) return undefined;
  if (binding.type) return textOf(subject.outline, binding.type);
  const [value, ...more] = binding.values;
  if (!value || more.length) return undefined;
  if (value.kind === 'call') return lastResultOf(subject, value, name);
  const isCommaOk = value.kind === 'index' || value.syntax === 'type_assertion_expression';
  return isCommaOk && binding.names.length === 2 ? 'bool' : undefined;
}

function lastResultOf({ file, outline }: Subject, call: Call, name: Name): string | undefined {
  const { receiver, callee } = call;
  const root = receiver ?? callee;
  if (root?.kind !== 'name' || scopesOf(outline).variableOf(root)?.scope.parent) return undefined;
  if (!receiver) {
    const results = file.units.find((fn) => fn.name === call.name && !fn.owner)?.returnType;
    return results && /(?:^|[(, ])(error|bool)\)?$/.exec(bareCodeOf(file, results))?.[1];
  }
  const source = findAll(file.root, 'import', walkFlow)
    .flatMap(({ imported }) => imported)
    .find((item) => item.name === root.text)?.source;
  const isStandard = source !== undefined && STANDARD_PACKAGE.test(source);
  return isStandard && name.text === 'err' ? 'error' : undefined;
}

const STANDARD_PACKAGE =
  /^(archive|bufio|bytes|compress|crypto|database|encoding|fmt|io|net|os|path|regexp|strconv|strings|time)(\/|$)/;

/** `b, err := …` assigns an `err` of the same scope. That is harmless when nothing else can see it change. */
function mayReuse(inner: Name, outer: Name, subject: Subject): boolean {
  const binding = inner.parent;
  const type = typeOfLast(subject, inner);
  if (binding?.kind !== 'binding' || !type || type !== typeOfLast(subject, outer)) return false;
  const fn = enclosing(inner, 'function');
  const isPrivate = (name: Name): boolean =>
    enclosing(name, 'function') === fn && name.parent?.kind !== 'unary';
  const namesakes = namesIn(fn ? [fn] : []).filter(({ text }) => text === inner.text);
  const hasJumpBack = fn !== undefined && findAll(fn, 'exit').some(({ form }) => form === 'goto');
  return isShortWithNewName(binding, inner) && namesakes.every(isPrivate) && !hasJumpBack;
}

/** Its other names are new, or they would be reported as clashes themselves. */
function isShortWithNewName(binding: Binding, reused: Name): boolean {
  return binding.syntax === 'short_var_declaration' && binding.names.some((name) => name !== reused);
}

export const goFlow: FlowSyntax = {
  ...C_LIKE_FLOW,
  returnsAsItAssigns: isSameWrittenType,
  leave: (ended, at, subject) =>
    ended.kind === 'function' && ended.returnType ? undefined : C_LIKE_FLOW.leave(ended, at, subject),
  opposite: oppositeComparison({ decides: isTyped }),
  objectToLift,
  objectToJoin,
  mayReuse,
  cases: {
    ...C_LIKE_FLOW.cases,
    // Under several types, the variable of a type switch is an interface again.
    canShare({ parent, body }) {
      if (parent?.kind !== 'switch' || parent.form !== 'type') return true;
      const aliases = parent.children.filter((node) => node.kind === 'name' && node.access === 'declare');
      return !namesIn([body]).some(({ text }) =>
        aliases.some((alias) => alias.kind === 'name' && alias.text === text),
      );
    },
  },
};
