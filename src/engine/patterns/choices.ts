// A choice between two values, however it is written: a conditional, two returns, or an assignment that may be replaced.
import type { Subject } from '../language/subject';
import { loneArm, soleBranch } from '../outline/branches';
import type { Arm, Block, Branch, Node, Ternary } from '../outline/nodes';
import { bare, enclosing, findAll, walk } from '../outline/walk';
import { statementsAfter } from '../semantics/exits';
import { partsOfFact, type Fact } from '../semantics/facts';
import { semanticsOf } from '../semantics/semantics';
import { sole } from '../text/collections';
import { isNullLiteral } from './paths';

export interface Choice {
  /** All of these hold just when `value` is chosen. */
  facts: Fact[];
  value: Node;
  fallback: Node;
  /** What is replaced by the chosen value, and the statements that go once it is. */
  place: Node;
  going: Node[];
  /** Where there is no `place` to keep: this statement, with the new value, stands for all that goes. */
  model?: Node;
}

export function factsOfArm({ condition, inverted }: Arm, isTaken = true): Fact[] {
  return partsOfFact({ test: condition, holds: isTaken !== Boolean(inverted) });
}

/** Goes down through `if`s that hold nothing but the next. */
export function nestedIfs(branch: Branch): { facts: Fact[]; body: Block } | undefined {
  let found: { facts: Fact[]; body: Block } | undefined;
  for (let arm = loneArm(branch); arm && !arm.init; arm = loneArm(soleBranch(arm.body)))
    found = { facts: [...(found?.facts ?? []), ...factsOfArm(arm)], body: arm.body };
  return found;
}

/** A value that is returned, or given to one name. */
function deliveryIn(statement: Node | undefined): { to: string; value: Node } | undefined {
  const node = statement?.kind === 'declaration' ? sole(statement.bindings) : statement && bare(statement);
  const value = node && 'values' in node ? sole(node.values) : undefined;
  if (!node || !value) return undefined;
  if (node.kind === 'exit') return node.form === 'return' ? { to: '', value } : undefined;
  const isPlain = node.kind === 'assignment' && node.operator === '=';
  const target = node.kind === 'binding' ? node.children[0] : isPlain ? sole(node.targets) : undefined;
  return target?.kind === 'name' ? { to: target.text, value } : undefined;
}

/** The readings of it: either value may be the fallback. */
export function choicesAt(subject: Subject, node: Ternary | Branch): Choice[] {
  if (node.kind === 'ternary') {
    const { condition: test, whenTrue, whenFalse } = node;
    return bothWays((holds) => partsOfFact({ test, holds }), whenTrue, whenFalse, { place: node, going: [] });
  }
  const [arm, secondArm] = node.arms;
  if (secondArm || arm.init) return [];
  const factsFor = (holds: boolean): Fact[] => factsOfArm(arm, holds);
  if (node.otherwise) {
    const [one, other] = [arm, node.otherwise].map(({ body }) => sole(body.statements));
    const [first, second] = [one, other].map(deliveryIn);
    if (first && second?.to === first.to && one?.kind !== 'declaration')
      return bothWays(factsFor, first.value, second.value, { place: first.value, going: [node], model: one });
    const areValues = one && other && one === arm.body.tail && other === node.otherwise.body.tail;
    return areValues ? bothWays(factsFor, one, other, { place: node, going: [] }) : [];
  }
  const nest = nestedIfs(node);
  const inner = sole(nest?.body.statements ?? []);
  const given = inner?.kind === 'declaration' ? undefined : deliveryIn(inner);
  if (!nest || !given || node.parent?.kind !== 'block') return [];
  const { statements, tail } = node.parent;
  if (given.to) {
    const initial = deliveryIn(statements[statements.indexOf(node) - 1]);
    const mentions = findAll(node, 'name', walk).filter(({ text }) => text === given.to);
    // The default is no longer worked out first, or at all.
    if (initial?.to !== given.to || mentions.length > 1 || semanticsOf(subject).mayFail(initial.value))
      return [];
    const holder = initial.value.parent;
    const [name] = mentions;
    const writes =
      name &&
      semanticsOf(subject)
        .variableOf(name)
        ?.references.filter(({ access }) => access === 'write');
    // A handler could see the default, and a variable that starts as null takes its type from later values.
    if (
      holder?.kind === 'binding'
        ? isNullLiteral(initial.value) && !holder.type && writes?.length !== 1
        : enclosing(node, 'try')
    )
      return [];
    const choice = { facts: nest.facts, value: given.value, fallback: initial.value };
    // A variable that is only returned next is not needed any more.
    const [model] = statementsAfter(node);
    const result = deliveryIn(model);
    const variable =
      result?.to === '' && result.value.kind === 'name' && semanticsOf(subject).variableOf(result.value);
    const isSpent =
      variable &&
      variable.references.length === 3 &&
      variable.declaration.parent === holder &&
      variable.scope.parent;
    return isSpent && model && holder?.kind === 'binding' && !holder.type && holder.parent
      ? [{ ...choice, place: result.value, going: [holder.parent, node, model], model }]
      : [{ ...choice, place: initial.value, going: [node] }];
  }
  const [next] = statementsAfter(node);
  const isResult = next && next === tail && node.parent.parent?.kind === 'function';
  const later = deliveryIn(next) ?? (isResult ? { to: '', value: next } : undefined);
  if (later?.to !== '') return [];
  const rest = { place: later.value, going: [node] };
  return nest.body === arm.body
    ? bothWays(factsFor, given.value, later.value, rest)
    : [{ facts: nest.facts, value: given.value, fallback: later.value, ...rest }];
}

function bothWays(
  factsFor: (holds: boolean) => Fact[],
  one: Node,
  other: Node,
  rest: Pick<Choice, 'place' | 'going' | 'model'>,
): Choice[] {
  return [
    { facts: factsFor(true), value: one, fallback: other, ...rest },
    { facts: factsFor(false), value: other, fallback: one, ...rest },
  ];
}
