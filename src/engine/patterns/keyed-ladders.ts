// A ladder or a switch that compares one value with constants.
import type { KeyTests } from '../language/idioms/tables';
import type { Subject } from '../language/subject';
import type { Branch, Node, Switch } from '../outline/nodes';
import { bare, findAll, walkFlow } from '../outline/walk';
import { targetOf } from '../semantics/exits';
import { isFixedName } from '../semantics/fixed-names';
import { semanticsOf } from '../semantics/semantics';
import { sole } from '../text/collections';
import { equalityOf, isConstant } from './comparisons';
import { dispatchOf } from './dispatch';
import { ladderFrom, withClosingExit, type Ladder } from './ladders';

type KeyTest = Pick<KeyTests, 'key' | 'labels' | 'operators' | 'isKeyFirst'>;

export interface KeyedLadder extends Ladder<KeyTest> {
  tests: KeyTests;
}

export function keyedLadderAt(subject: Subject, node: Branch | Switch): KeyedLadder | undefined {
  const ladder =
    node.kind === 'switch'
      ? ofSwitch(subject, node)
      : ladderFrom(subject, node, { testOf: (test) => keyTestOf(subject, test), isExclusive: true });
  const [first] = ladder?.rungs ?? [];
  if (!ladder || !first) return undefined;
  const tests: KeyTests = {
    ...first.test,
    labels: ladder.rungs.flatMap(({ test }) => test.labels),
    operators: [...new Set(ladder.rungs.flatMap(({ test }) => test.operators))],
    statements: ladder.statements,
    otherwise: ladder.otherwise?.statements,
  };
  return { ...ladder, tests };
}

/** A null or a boolean is seldom compared as other values are. */
function isLabel(subject: Subject, node: Node): boolean {
  if (node.kind === 'literal' && (node.form === 'null' || node.form === 'boolean')) return false;
  return isConstant(node) || isFixedName(subject, node);
}

function keyTestOf(subject: Subject, condition: Node): KeyTest | undefined {
  const test = bare(condition);
  const operands = test.kind === 'logical' && test.operator === 'or' ? test.children : [test];
  const parts = operands.flatMap((operand) => comparisonIn(subject, bare(operand)) ?? []);
  const [first] = parts;
  if (!first || parts.length < operands.length) return undefined;
  if (parts.slice(1).some(({ key }) => !semanticsOf(subject).isSameCode(key, first.key))) return undefined;
  return {
    ...first,
    labels: parts.flatMap(({ labels }) => labels),
    operators: parts.flatMap(({ operators }) => operators),
  };
}

function comparisonIn(subject: Subject, test: Node): KeyTest | undefined {
  const equality = equalityOf(test, subject.language.printer.equalsMethod);
  if (!equality) return listingIn(subject, test);
  const [left, right] = [bare(equality.left), bare(equality.right)];
  const isKeyFirst = isLabel(subject, right);
  if (!equality.isEqual || test.kind === 'not' || isKeyFirst === isLabel(subject, left)) return undefined;
  const [key, label] = isKeyFirst ? [left, right] : [right, left];
  return { key, labels: [label], operators: [equality.operator], isKeyFirst };
}

/** `key in (1, 2)` or `[1, 2].includes(key)`. */
function listingIn(subject: Subject, test: Node): KeyTest | undefined {
  const [key, list, operator] =
    test.kind === 'binary' && test.relation === 'in'
      ? [test.left, test.right, test.operator]
      : test.kind === 'call' && /^include[s?]$/.test(test.name)
        ? [sole(test.arguments), test.receiver, test.name]
        : [];
  if (!key || !operator || list?.kind !== 'collection' || list.form === 'record') return undefined;
  const labels = list.children;
  return labels.length && labels.every((label) => isLabel(subject, label))
    ? { key: bare(key), labels, operators: [operator], isKeyFirst: false }
    : undefined;
}

/** A grammar may wrap a constant in a pattern. */
function unwrapped(label: Node): Node {
  const inner = label.kind === 'other' ? sole(label.children) : undefined;
  return inner?.start === label.start && inner.end === label.end ? unwrapped(inner) : label;
}

function ofSwitch(subject: Subject, node: Switch): Ladder<KeyTest> | undefined {
  const dispatch = node.parent?.kind === 'block' ? dispatchOf(subject.outline, node) : undefined;
  if (!dispatch) return undefined;
  const { choices, otherwise } = dispatch;
  const breaksEarly = [...choices, ...(otherwise ? [otherwise] : [])]
    .flatMap(({ statements }) => statements.flatMap((one) => findAll(one, 'exit', walkFlow)))
    .some((exit) => targetOf(exit) === node);
  const rungs = choices.flatMap(({ keys, statements, part }) => {
    const labels = keys.map(unwrapped);
    const isPlain = labels.length && labels.every((one) => isLabel(subject, one) && !declares(one));
    const test = { key: bare(dispatch.key), labels, operators: ['case'], isKeyFirst: true };
    return isPlain && part.kind === 'case' ? { part, test, statements: unbraced(statements) } : [];
  });
  const isDefaultLast = !otherwise || otherwise.part === node.cases.at(-1);
  if (breaksEarly || !isDefaultLast || rungs.length < choices.length) return undefined;
  return withClosingExit(subject, {
    statements: [node],
    rungs,
    otherwise: otherwise?.statements.length
      ? { part: otherwise.part, statements: unbraced(otherwise.statements) }
      : undefined,
  });
}

const declares = (label: Node): boolean => label.kind === 'name' && label.access !== 'read';

function unbraced(statements: Node[]): Node[] {
  const only = sole(statements);
  return only?.kind === 'block' ? only.statements : statements;
}
