// A loop that builds one value from its items: a collection, a count, a sum or a text.
import type { Gathering } from '../language/idioms/loops';
import type { Subject } from '../language/subject';
import { isPlainIf } from '../outline/branches';
import type { Name, Node } from '../outline/nodes';
import { constantValueOf, isOptionalChain } from '../outline/operators';
import { textOf } from '../outline/outline';
import { codeOf } from '../outline/tokens';
import { bare } from '../outline/walk';
import { statementsAfter } from '../semantics/exits';
import { assumptionsForSteadiness } from '../semantics/iteration';
import { semanticsOf } from '../semantics/semantics';
import { sole } from '../text/collections';
import { sieveOf, startOf, type Pass, type Sieve } from './passes';
import { additionIn, isNamed, mentions, settingIn, statementsBefore, type LoneSetting } from './settings';

export interface Accumulation extends Sieve {
  kind: Gathering;
  start: LoneSetting;
  /** Absent for a count. */
  value?: Node;
  key?: Node;
  /** `value` is added when the condition holds, and `other` when it does not. */
  choice?: { condition: Node; other: Node };
  /** The statement after the loop that sorts the result. */
  sorting?: Node;
}

interface Addition {
  target: Name;
  /** A method's name or an operator. */
  spelling: string;
  values: Node[];
}

function addedBy(statement: Node | undefined): Addition | undefined {
  const node = statement && bare(statement);
  const to = (target: Node | undefined, spelling: string, values: Node[]): Addition | undefined =>
    target?.kind === 'name' && values.every(({ syntax }) => !/splat|spread|argument$/.test(syntax))
      ? { target, spelling, values }
      : undefined;
  const sum = additionIn(statement);
  const listed =
    sum?.value?.kind === 'collection' && sum.value.form === 'list' ? sum.value.children : undefined;
  if (sum && listed) return to(sum.target, '+[]', listed);
  if (sum) return to(sum.target, '+', sum.value ? [sum.value] : []);
  if (node?.kind === 'call')
    return isOptionalChain(node) || node.children.some(({ kind }) => kind === 'function')
      ? undefined
      : to(node.receiver, node.name, node.arguments);
  if (node?.kind === 'binary') return to(node.left, node.operator, [node.right]);
  const place = node?.kind === 'assignment' && node.operator === '=' ? sole(node.targets) : undefined;
  if (node?.kind !== 'assignment' || place?.kind !== 'index') return undefined;
  return to(place.object, '[]=', [...place.children.slice(1), ...node.values]);
}

function kindOf(subject: Subject, start: Node, { spelling, values }: Addition): Gathering | undefined {
  const { empty, adds } = subject.language.printer.loops ?? {};
  const written = codeOf(subject.outline, start).replaceAll(' ', '');
  if (spelling === '+') {
    const [value] = values;
    if (written === '0') return !value || textOf(subject.outline, value) === '1' ? 'count' : 'sum';
    return value && constantValueOf(start) === '' ? 'join' : undefined;
  }
  return (['list', 'set', 'map'] as const).find(
    (kind) =>
      empty?.[kind]?.test(written) &&
      adds?.[kind]?.test(spelling) &&
      values.length === (kind === 'map' ? 2 : 1),
  );
}

/** `statements` are the loop's body, or the part of it that is asked about. */
export function accumulationIn(
  subject: Subject,
  pass: Pass,
  statements?: readonly Node[],
): Accumulation | undefined {
  const sieve = sieveOf(subject, pass, statements);
  const only = sole(sieve.core);
  const arm = only?.kind === 'branch' ? sole(only.arms) : undefined;
  const other = only?.kind === 'branch' ? addedBy(sole(only.otherwise?.body.statements ?? [])) : undefined;
  const addition = addedBy(arm && other && isPlainIf(arm) ? sole(arm.body.statements) : only);
  const start = addition && !pass.otherwise ? startOf(subject, pass, addition.target) : undefined;
  const kind = addition && start?.value && kindOf(subject, start.value, addition);
  if (!addition || !start || !kind) return undefined;

  const [value, key] = kind === 'count' ? [] : addition.values.toReversed();
  const found: Accumulation = { ...sieve, kind, start, value, key };
  if (arm && other) {
    const second = sole(other.values);
    const isAlike = other.target.text === addition.target.text && other.spelling === addition.spelling;
    if (!second || !isAlike || sieve.filters.length || (kind !== 'list' && kind !== 'join')) return undefined;
    found.choice = { condition: arm.condition, other: second };
  }
  const result = withoutRepeats(subject, pass, found) ?? found;
  return [pass.iterable, ...partsOfAccumulation(result)].some((part) => mentions(part, start.name))
    ? undefined
    : result;
}

/** All that is worked out for an item. */
function partsOfAccumulation({ filters, temporaries, value, key, choice }: Accumulation): Node[] {
  const parts = [...temporaries.map((one) => one.value), ...filters.map(({ condition }) => condition)];
  return [...parts, choice?.condition, key, value, choice?.other].filter((part) => part !== undefined);
}

/** A list whose last test is that it does not have the value yet. */
function withoutRepeats(subject: Subject, pass: Pass, found: Accumulation): Accumulation | undefined {
  const { filters, start, value, kind } = found;
  const last = filters.at(-1);
  if (kind !== 'list' || !last || !value) return undefined;
  const whole = bare(last.condition);
  const tests =
    whole.kind === 'logical' && whole.operator === 'and' && !last.isNegated ? whole.children : [whole];
  const held = holdingIn(subject, tests.at(-1) ?? whole);
  const semantics = semanticsOf(subject);
  if (!held || held.isHeld !== last.isNegated || !isNamed(held.collection, start.name)) return undefined;
  if (!semantics.isSameCode(held.value, value) || !semantics.isPure(value)) return undefined;
  const kept = [
    ...filters.slice(0, -1),
    ...tests.slice(0, -1).map((condition) => ({ condition, isNegated: false })),
  ];
  const next = statementsAfter(pass.statement).find((one) => mentions(one, start.name));
  const call = next && bare(next);
  const sorts =
    call?.kind === 'call' &&
    call.name === 'sort' &&
    !call.arguments.length &&
    isNamed(call.receiver, start.name) &&
    next === statementsAfter(pass.statement)[0];
  return { ...found, filters: kept, kind: sorts ? 'sorted' : 'unique', sorting: sorts ? next : undefined };
}

/** A test of whether a collection has a value or a key. */
export function holdingIn(
  subject: Subject,
  condition: Node,
): { collection: Node; value: Node; isHeld: boolean } | undefined {
  const test = bare(condition);
  if (test.kind === 'not') {
    const inner = holdingIn(subject, test.operand);
    return inner && { ...inner, isHeld: !inner.isHeld };
  }
  if (test.kind === 'binary' && test.relation?.endsWith('in'))
    return { collection: test.right, value: test.left, isHeld: test.relation === 'in' };
  const value =
    test.kind === 'call' && subject.language.spellings.holds.test(test.name)
      ? sole(test.arguments)
      : undefined;
  return value && test.kind === 'call' && test.receiver
    ? { collection: test.receiver, value, isHeld: true }
    : undefined;
}

/** A loop that keeps the largest or the smallest item, starting from the first. */
export function extremeIn(
  subject: Subject,
  pass: Pass,
): (Sieve & { kind: 'max' | 'min'; start: LoneSetting }) | undefined {
  const { filters, temporaries, core } = sieveOf(subject, pass);
  const [filter, item, set] = [sole(filters), sole(pass.names), settingIn(subject, sole(core))];
  const test =
    filter && !filter.isNegated && !temporaries.length && !pass.otherwise
      ? bare(filter.condition)
      : undefined;
  if (
    !item ||
    !set ||
    !isNamed(set.value, item) ||
    test?.kind !== 'binary' ||
    (test.relation !== '<' && test.relation !== '>')
  )
    return undefined;
  const start = startOf(subject, pass, set.name);
  const first = start?.value;
  const isFirst =
    first?.kind === 'index' &&
    pass.iterable.kind === 'name' &&
    isNamed(first.object, pass.iterable) &&
    constantValueOf(first.children[1] ?? first) === 0;
  const isItemFirst = isNamed(test.left, item) && isNamed(test.right, set.name);
  if (!start || !isFirst || !(isItemFirst || (isNamed(test.left, set.name) && isNamed(test.right, item))))
    return undefined;
  const between = statementsBefore(pass.statement).filter((one) => one.start > start.statement.start);
  if (assumptionsForSteadiness(subject, pass.iterable, between)?.length !== 0) return undefined;
  return {
    filters: [],
    temporaries,
    core,
    start,
    kind: (test.relation === '>') === isItemFirst ? 'max' : 'min',
  };
}
