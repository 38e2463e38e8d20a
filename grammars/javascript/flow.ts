import type { FlowSyntax } from '../../src/engine/language/flow';
import type { Subject } from '../../src/engine/language/subject';
import type { Call, Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { bareCodeOf, maskedTextOf } from '../../src/engine/semantics/code-view';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { C_LIKE_FLOW, oppositeComparison } from '../shared/flow';
import { declarationOf, declaredType, isFixed, type Whole } from '../shared/integers';

const SEQUENCE_TYPE = /^(string|(readonly )?[\w.<>]+\[\]|(Readonly)?Array<[^|]*>)$/;
const MAKES_SEQUENCE = /^(split|trim|keys|values|entries)$/;

/** Anything else may lack a `length`, and `undefined` compares as NaN does. */
function isSequence(subject: Subject, node: Node): boolean {
  if (node.kind !== 'name') return false;
  const declaration = declarationOf(subject, node);
  if (declaration?.kind === 'parameter')
    return (
      SEQUENCE_TYPE.test(declaredType(subject, node)) &&
      subject.outline.text[declaration.names[0]?.end ?? 0] !== '?'
    );
  const value = declaration?.values[0];
  const variable = scopesOf(subject.outline).variableOf(node);
  if (!value || !variable || !isFixed(variable)) return false;
  if (value.kind === 'collection') return value.form === 'list';
  return (
    value.kind === 'call' &&
    MAKES_SEQUENCE.test(value.name) &&
    !isOptional(subject, value) &&
    isBuiltInMaker(subject, value)
  );
}

function isBuiltInMaker({ outline }: Subject, { name, receiver }: Call): boolean {
  return (
    receiver !== undefined && (name === 'split' || name === 'trim' || textOf(outline, receiver) === 'Object')
  );
}

function isOptional({ outline }: Subject, node: Node): boolean {
  return bareCodeOf(outline, node).includes('?.');
}

function known(node: Node, subject: Subject): Whole | undefined {
  if (node.kind === 'member')
    return node.name === 'length' && isSequence(subject, node.object) && !isOptional(subject, node)
      ? 'count'
      : undefined;
  const isSearch =
    node.kind === 'call' && node.receiver && /^(indexOf|lastIndexOf|findIndex)$/.test(node.name);
  return isSearch && !isOptional(subject, node) && !subject.file.units.some(({ name }) => name === node.name)
    ? 'integer'
    : undefined;
}

/** A `number` may be NaN, so no declared type proves anything. */
const comparison = oppositeComparison({
  integers: { signed: /^bigint$/, isStatic: false, known },
  equals: '===',
});

/** A `length` of the file's own making may be negative. */
const OWN_LENGTH = /[{,]\s*length\s*[:,}]|\.\s*length\s*[-+]?=\s*[^=0\s]|\bget\s+length\b|^\s*length\s*[:=]/m;

/** `!list.length` also holds where there is no `length` at all, which `list.length === 0` would miss. */
function emptiness(test: Node, { outline, file }: Subject): string | undefined {
  if (test.kind !== 'binary' || test.operator !== '>' || textOf(outline, test.right) !== '0')
    return undefined;
  return test.left.kind === 'member' && test.left.name === 'length' && !OWN_LENGTH.test(maskedTextOf(file))
    ? `!${textOf(outline, test.left)}`
    : undefined;
}

export const javascriptFlow: FlowSyntax = {
  ...C_LIKE_FLOW,
  returnsAsItAssigns: (declared, returned) => declared === returned,
  leave: (ended, at, subject) =>
    ended.syntax === 'class_static_block' ? undefined : C_LIKE_FLOW.leave(ended, at, subject),
  isFiller: ({ syntax }) => syntax === 'empty_statement',
  opposite: (test, subject) => comparison(test, subject) ?? emptiness(test, subject),
  objectToLift({ body, following }, { outline }) {
    const disposes = body.statements.some((statement) =>
      /^(await )?using \w/.test(bareCodeOf(outline, statement)),
    );
    return disposes && following.length
      ? 'What the block holds with `using` would be disposed of later.'
      : undefined;
  },
  runsOn: (previous, next) => !previous.endsWith(';') && /^[[(`+\-/<]/.test(next),
};
