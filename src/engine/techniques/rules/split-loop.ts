import type { Code } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Loop, Node } from '../../outline/nodes';
import { commentsAbove } from '../../outline/tokens';
import { findAll, walk } from '../../outline/walk';
import { accumulationIn } from '../../patterns/accumulations';
import { passAt, startOf, type Pass } from '../../patterns/passes';
import { mentions } from '../../patterns/settings';
import { Editor } from '../../rewrite/editor';
import { endOfComments } from '../../rewrite/flow/block-text';
import { QueryWriter } from '../../rewrite/queries';
import { stepOver, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { functionsNamed } from '../../semantics/calls';
import { changeAt, isMutating } from '../../semantics/changes';
import { assumptionsForAsking, assumptionsForRereading, isFreshLocal } from '../../semantics/iteration';
import { isLocal } from '../../semantics/scopes';
import { semanticsOf } from '../../semantics/semantics';
import { isOneOf } from '../../text/collections';
import type { Prose } from '../../text/prose';
import type { Span } from '../../text/span';

export const splitLoop: Technique<'split-loop'> = {
  id: 'split-loop',
  title: 'Give each result its own loop',
  confidence: 'suggest',
  explanation:
    'A loop that works out two unrelated things has to be read with both in mind. With a loop for each, either can be named, moved, or written as the one expression that it is.',
  notWhen:
    'One part reads what the other writes, the loop leaves early or has effects, or the items can be gone through only once or are too many to go through twice.',
  example: {
    language: 'python',
    before: `def summary(orders):
    total = 0
    largest = 0
    for order in orders:
        total += order.amount
        largest = max(largest, order.amount)
    return total, largest
`,
    after: `def summary(orders):
    total = 0
    largest = 0
    for order in orders:
        largest = max(largest, order.amount)
    for order in orders:
        total += order.amount
    return total, largest
`,
  },
  runs: 'repeated',
  stage: 'open',
  isOnRequest: true,
  propose: (subject) => stepOver(subject, ['loop'], consider),
};

/** More passes than this over one collection are a cost that a reviewer would mind. */
const MOST_STATEMENTS = 5;

function consider(subject: Subject, loop: Loop): Outcome {
  const pass = passAt(subject, loop);
  const { statements } = loop.body;
  if (!pass || pass.otherwise || statements.length < 2 || statements.length > MOST_STATEMENTS)
    return undefined;
  const part = statements.findLast((statement) => standsApart(subject, pass, statement));
  const assumes = part && assumptionsForSplitting(subject, pass);
  if (!assumes) return undefined;
  const editor = new Editor(subject);
  const loopOf = (isKept: (statement: Node) => boolean): Code => {
    const within = new Editor(subject);
    for (const statement of statements)
      if (!isKept(statement)) within.erase(withComments(subject, statement));
    return editor.copy(loop, within);
  };
  editor.replace(loop, [
    loopOf((statement) => statement !== part),
    loopOf((statement) => statement === part),
  ]);
  const summary = `The statement at ${lineOf(subject, part)} has nothing to do with the rest of the loop over ${quoted(subject, pass.iterable)}, so it can have a loop of its own.`;
  return editor.offer(summary, { assumes, isAlone: true, span: loop, gain: { of: 'clarity', points: 0.05 } });
}

function withComments({ outline }: Subject, statement: Node): Span {
  return {
    start: (commentsAbove(outline, statement)[0] ?? statement).start,
    end: endOfComments(outline, statement.end),
  };
}

/** It builds a value that the rest of the loop never sees, from values that the rest leaves alone. */
function standsApart(subject: Subject, pass: Pass, part: Node): boolean {
  const found = accumulationIn(subject, pass, [part]);
  if (!found || !new QueryWriter(subject, pass, found).write(found)) return false;
  const rest = pass.body.statements.filter((statement) => statement !== part);
  const changed = rest
    .flatMap((statement) => findAll(statement, 'name', walk))
    .filter((name) => name.access !== 'read' || changeAt(name));
  const isTouched = changed.some((name) => mentions(part, name) || mentions(pass.iterable, name));
  return !isTouched && !rest.some((statement) => mentions(statement, found.start.name));
}

function assumptionsForSplitting(subject: Subject, pass: Pass): Prose[] | undefined {
  const semantics = semanticsOf(subject);
  const needs = [
    assumptionsForRereading(subject, pass.iterable),
    semantics.assumptionsForPurity(pass.iterable),
  ];
  const isOwn = (node: Node | undefined): boolean =>
    node !== undefined &&
    isFreshLocal(subject, node) &&
    node.kind === 'name' &&
    startOf(subject, pass, node) !== undefined;
  /** It changes nothing but the function's own variables, and the collections that were made for them. */
  const visit = (node: Node): void => {
    if (node.kind === 'assignment') {
      const keepsToItself = node.targets.every((target) =>
        target.kind === 'index'
          ? isOwn(target.object)
          : isOwn(target) ||
            (target.kind === 'name' && node.operator === '=' && isLocal(target, subject.outline)),
      );
      if (!keepsToItself) needs.push(undefined);
      [...node.targets.flatMap(({ children }) => children), ...node.values].forEach(visit);
    } else if (
      node.kind === 'call' &&
      isMutating(node) &&
      isOwn(node.receiver) &&
      !functionsNamed(subject.file, node.name).length
    )
      node.arguments.forEach(visit);
    else if (node.kind === 'binding') node.values.forEach(visit);
    else if (node.kind === 'declaration') node.bindings.forEach(visit);
    else if (isOneOf(node.kind, 'block', 'branch', 'arm', 'else', 'statement')) node.children.forEach(visit);
    else needs.push(assumptionsForAsking(subject, node));
  };
  visit(pass.body);
  if (!needs.every((need) => need !== undefined)) return undefined;
  // Where both parts can fail, the other one might now do so first.
  return [...new Set([...needs.flat(), `no item of ${quoted(subject, pass.iterable)} makes the loop fail`])];
}
