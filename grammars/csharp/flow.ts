import type { FlowSyntax, Lift } from '../../src/engine/language/flow';
import type { Subject } from '../../src/engine/language/subject';
import type { Name, Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { tokensIn } from '../../src/engine/outline/tokens';
import { enclosing, findAll, nodeAt, someNode, walk } from '../../src/engine/outline/walk';
import { declaredBy } from '../../src/engine/rewrite/flow/clashes';
import { bareCodeBefore, bareCodeOf } from '../../src/engine/semantics/code-view';
import { hasFeature } from '../../src/engine/semantics/dialect';
import { mayComplete } from '../../src/engine/semantics/exits';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { atLines, code, type Prose } from '../../src/engine/text/prose';
import { contains, type Span } from '../../src/engine/text/span';
import { returnsValue } from '../shared/errors';
import { C_LIKE_FLOW, isSameWrittenType, literalConstant, oppositeComparison } from '../shared/flow';
import { objectToHiddenCode, siteOfTests } from '../shared/hidden-code';

const comparison = oppositeComparison({ overloading: /\boperator[!=]=/ });

function opposite(test: Node, subject: Subject): string | undefined {
  if (test.kind !== 'binary' || test.operator !== 'is') return comparison(test, subject);
  const value = textOf(subject.outline, test.left);
  const rest = textOf(subject.outline, { start: test.left.end, end: test.end });
  if (rest === ' is not null') return `${value} is null`;
  return rest === ' is null' && hasFeature(subject.file, 'pattern-combinators')
    ? `${value} is not null`
    : undefined;
}

/** A local's name is taken in the whole of its block, above it and in every block inside, too. */
function clashOf(names: Name[], from: Span, host: Span, { outline }: Subject): Prose | undefined {
  const texts = new Set(names.map(({ text }) => text));
  if (!texts.size) return undefined;
  const isMember = ({ start }: Span): boolean => /[^.]\.$/.test(bareCodeBefore(outline, start));
  const isRival = (token: Span): boolean =>
    texts.has(textOf(outline, token)) && !contains(from, token) && !isMember(token);
  // The names inside an interpolated string are nodes, but no tokens.
  const rival =
    tokensIn(outline, host).find(isRival) ?? findAll(nodeAt(outline.root, host), 'name', walk).find(isRival);
  return (
    rival &&
    `In the outer block, ${code(textOf(outline, rival))} would clash with the one on ${atLines([outline.lines.lineAt(rival.start)])}.`
  );
}

function objectToLift({ branch, body, host, following }: Lift, subject: Subject): Prose | undefined {
  const { outline } = subject;
  const disposes = body.statements.some(
    (statement) =>
      statement.kind === 'declaration' && /^(?:await )?using\b/.test(bareCodeOf(outline, statement)),
  );
  if (disposes && following.length && mayComplete(body))
    return 'Outside its block, the `using` declaration would be disposed of later than it is now.';
  if (body.statements.some(({ kind }) => kind === 'label'))
    return 'A label belongs to its block, and may clash outside it.';
  const own = scopesOf(outline)
    .declaredIn(body)
    .map(({ declaration }) => declaration);
  const scope = host.scoped ? host : (enclosing(host, 'switch') ?? host);
  const later = branch.arms.slice(1).flatMap(({ condition }) => {
    const rest = { start: condition.start, end: branch.end };
    return clashOf(declaredBy(condition), rest, scope, subject) ?? [];
  });
  return clashOf(own, body, scope, subject) ?? later[0];
}

/** What a joined test declares moves out to the block around the first `if`. */
const objectToJoin: FlowSyntax['objectToJoin'] = (tests, _shared, subject) => {
  const site = siteOfTests(tests);
  if (!site || site.kind === 'switch') return site && objectToHiddenCode(site, subject);
  const host = site.parent?.kind === 'block' && !site.parent.scoped ? enclosing(site, 'switch') : site.parent;
  return tests.slice(1).flatMap((test) => {
    const own = { start: test.start, end: Math.max(site.end, test.end) };
    return clashOf(declaredBy(test), own, host ?? site, subject) ?? [];
  })[0];
};

/** The compiler rejects two labels of one value. A bare name may be a type, and so may a nested one. */
function constantOf(label: string, { file }: Subject): string | undefined {
  const member = /^\w+\.(\w+)$/.exec(label)?.[1];
  if (member === undefined) return literalConstant(label);
  return findAll(file.root, 'type', walk).some(({ name }) => name === member) ? undefined : label;
}

export const csharpFlow: FlowSyntax = {
  ...C_LIKE_FLOW,
  declaresWithoutValue: true,
  returnsAsItAssigns: isSameWrittenType,
  leave(ended) {
    if (ended.kind === 'loop') return 'continue';
    if (ended.isGenerator) return 'yield break';
    return ended.form === 'top-level' || returnsValue(ended) ? undefined : 'return';
  },
  opposite,
  objectToBranch: (branch, subject) =>
    /\boperator(?: true\b|!\()/.test(bareCodeOf(subject.file))
      ? 'This file gives `!` or `true` a meaning of its own.'
      : objectToHiddenCode(branch, subject),
  objectToJoin,
  objectToLift,
  cases: {
    canShare: (node, subject) =>
      node.syntax === 'switch_section' ||
      (hasFeature(subject.file, 'pattern-combinators') &&
        !someNode(node, ({ syntax }) => syntax === 'declaration_pattern')),
    constantOf,
  },
};
