import type { FlowSyntax, Lift } from '../../src/engine/language/flow';
import type { Subject } from '../../src/engine/language/subject';
import type { Binary, Branch, Call, Node } from '../../src/engine/outline/nodes';
import { remembered, textOf, type Outline } from '../../src/engine/outline/outline';
import { bare, findAll, someNode, walkFlow } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { mayComplete } from '../../src/engine/semantics/exits';
import { semanticsOf } from '../../src/engine/semantics/semantics';
import { isWhole } from '../../src/engine/semantics/types';
import { code, type Prose } from '../../src/engine/text/prose';
import { cFlow } from '../c/flow';
import { objectToBranch, objectToJoin, objectToLift, openMacrosIn } from '../c/objections';
import { oppositeComparison } from '../shared/flow';

/** Types that have no destructor. */
export const PLAIN_TYPE =
  /^(?:const )?(?:(?:(?:un)?signed|char|short|int|long|bool|float|double)\b ?)+$|^(?:const )?(?:std::)?(?:u?int\d+|s?size|ptrdiff)_t$|\*(?: ?const)?$/;

const comparison = oppositeComparison();

/** Before C++20 a class may have `==` and no `!=`. None has only `!=`. */
function hasBothEqualities({ operator, left, right }: Binary, subject: Subject): boolean {
  if (bareCodeOf(subject.file).includes('operator!='))
    return [left, right].every((side) => isPlain(side, subject));
  const isLibrary = (side: Node): boolean =>
    /^(?:nullptr|NULL)$|(?:\.c?end\(\)|::npos)$/.test(bareCodeOf(subject.outline, side));
  return (
    operator === '!=' ||
    [left, right].some(isLibrary) ||
    [left, right].every((side) => isPlain(side, subject))
  );
}

function isPlain(side: Node, subject: Subject): boolean {
  const type = semanticsOf(subject).typeOf(side);
  return bare(side).kind === 'literal' || PLAIN_TYPE.test(type.written ?? '') || isWhole(type);
}

/** Without types, `a < b || c > (d)` reads as a call to a template. */
function mayBeComparisons(node: Node): boolean {
  return node.syntax === 'template_argument_list' && someNode(node, ({ kind }) => kind === 'logical');
}

function objectToHeaders({ arms }: Branch, { outline, file }: Subject): Prose | undefined {
  if (
    arms.some(({ keyword, condition }) =>
      /\bconstexpr\b/.test(bareCodeOf(outline, { start: keyword.end, end: condition.start })),
    )
  )
    return 'The arms of an `if constexpr` are compiled only when they are chosen, and code outside them always is.';
  if (arms.some(({ init, condition }) => init ?? condition.kind === 'patternTest'))
    return 'What the `if` declares lives just as long as the `if` does.';
  if (arms.some(({ condition }) => someNode(condition, mayBeComparisons)))
    return 'The condition reads both as comparisons and as a template.';
  return /operator(?:!\(|&&|\|\|)/.test(bareCodeOf(file))
    ? 'This file gives `!`, `&&` or `||` a meaning of its own.'
    : undefined;
}

/** A temporary lives to the end of the whole condition, so a lock taken in one test would be held in the next. */
function heldTemporary(tests: Node[], { outline }: Subject): Prose | undefined {
  const makesTemporary = (call: Call): boolean =>
    /lock|guard/i.test(call.name) || call.parent?.kind === 'member' || call.parent?.kind === 'unary';
  const lastCalling = tests.findLastIndex((test) => someNode(test, ({ kind }) => kind === 'call'));
  const held = tests
    .slice(0, Math.max(0, lastCalling))
    .flatMap((test) => findAll(test, 'call'))
    .find(makesTemporary);
  return held && `What ${code(textOf(outline, held))} gives would be destroyed only after the next test.`;
}

/** The types that the file gives a destructor, and its functions that take or give one. */
const destructibleIn = remembered((file: Outline): Set<string> => {
  const types = new Set(bareCodeOf(file).match(/(?<=~)\w+(?=\((?:void)?\))/g));
  const isDestructible = (node: Node | undefined): boolean =>
    node !== undefined &&
    bareCodeOf(file, node)
      .split(/\W+/)
      .some((word) => types.has(word));
  const users = file.units.filter(({ returnType, parameters }) =>
    [returnType, ...parameters].some(isDestructible),
  );
  return new Set([...types, ...users.map(({ name }) => name)]);
});

/** Where a destructor is in sight, even a test that calls nothing may notice that it has not run yet. */
function knownTemporary(tests: Node[], { outline, file }: Subject): Prose | undefined {
  const called = tests
    .slice(0, -1)
    .flatMap((test) => bareCodeOf(outline, test).match(/\w+(?=(?:<.*>)?\s*[({])/g) ?? []);
  const maker = called.find((name) => destructibleIn(file).has(name));
  return maker && `A temporary of ${code(maker)} would be destroyed only after the next test.`;
}

function laterDestructor({ body, following }: Lift, subject: Subject): Prose | undefined {
  if (!following.length || !mayComplete(body)) return undefined;
  const bindings = body.statements.flatMap((statement) =>
    statement.kind === 'declaration' ? statement.bindings : [],
  );
  const objects = bindings.filter(({ type }) => !type || !PLAIN_TYPE.test(textOf(subject.outline, type)));
  const [name] = [
    ...objects.map(({ target }) => textOf(subject.outline, target)),
    ...openMacrosIn(body.statements, subject),
  ];
  return name && `Outside its block, ${code(name)} may be destroyed later than it is now.`;
}

export const cppFlow: FlowSyntax = {
  ...cFlow,
  leave(ended, at, subject) {
    const isCoroutine = someNode(ended, ({ syntax }) => syntax.startsWith('co_'), walkFlow);
    return ended.kind === 'function' && isCoroutine ? undefined : cFlow.leave(ended, at, subject);
  },
  opposite(test, subject) {
    if (test.kind !== 'binary') return undefined;
    return /^[!=]=$/.test(test.operator) && !hasBothEqualities(test, subject)
      ? undefined
      : comparison(test, subject);
  },
  objectToBranch: (branch, subject) => objectToHeaders(branch, subject) ?? objectToBranch(branch, subject),
  objectToJoin(tests, _shared, subject) {
    const branches = tests.flatMap(({ parent }) => (parent?.parent?.kind === 'branch' ? parent.parent : []));
    const [header] = branches.flatMap((branch) => objectToHeaders(branch, subject) ?? []);
    const held = branches.length
      ? (heldTemporary(tests, subject) ?? knownTemporary(tests, subject))
      : undefined;
    return header ?? held ?? objectToJoin(tests, subject);
  },
  objectToLift: (lift, subject) => laterDestructor(lift, subject) ?? objectToLift(lift, subject),
};
