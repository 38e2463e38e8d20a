// Nested branches that become one chain of `else if`s.
import type { Subject } from '../../language/subject';
import { isPlainIf, soleBranch } from '../../outline/branches';
import type { Arm, Block, Branch, Else, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { commentsIn, tokensIn } from '../../outline/tokens';
import { someNode } from '../../outline/walk';
import { lineOf, quoted } from '../wording';
import { endOf, hasControlFlow, lengthOf } from './block-text';
import { declaredBy, namesIn } from './clashes';
import { negated } from './conditions';
import { earlyExitFor } from './early-exits';
import type { Outcome } from './sites';
import { unnested } from './unnest';

function isBeforeElse({ outline, language }: Subject, branch: Branch): boolean {
  const [next] = tokensIn(outline, { start: branch.end, end: outline.text.length });
  return (
    language.printer.block.close === '}' && next !== undefined && /^else(?:if)?$/i.test(textOf(outline, next))
  );
}

/** `else { if … }`. */
export function elseIf(subject: Subject, branch: Branch, otherwise: Else): Outcome {
  const { outline, language } = subject;
  const inner = soleBranch(otherwise.body);
  if (!inner || ![branch.arms[0], inner.arms[0]].every(isPlainIf)) return undefined;
  const [first] = inner.arms;
  if (branch.arms.length === 1 && soleBranch(branch.arms[0].body))
    return `The arms of ${quoted(subject, branch.arms[0].condition)} mirror each other, which an \`${language.printer.words.elseIf}\` would hide.`;
  if (commentsIn(outline, { start: otherwise.start, end: inner.start }).length)
    return `The comment before the test of ${quoted(subject, first.condition)} would have no place to stand.`;
  // Without the braces, the inner `if` would take an `else` that belongs to one further out.
  if (!inner.otherwise && isBeforeElse(subject, branch)) return undefined;
  const rest = unnested(subject, otherwise, inner, first.keyword.end);
  if (rest === undefined) return undefined;
  const edit = {
    start: otherwise.start,
    end: endOf(outline, otherwise),
    text: language.printer.words.elseIf + rest,
  };
  const summary = `The \`else\` on ${lineOf(subject, otherwise)} holds nothing but the test of ${quoted(subject, first.condition)}, so it becomes an \`${language.printer.words.elseIf}\`.`;
  return { edits: [edit], span: edit, summary };
}

const LONGEST_RUNG = 2;

/** `if a { if b { … } else { … } } else { x }`, where `x` cannot leave early: `if !a { x } else if b …`. */
export function turnedToLadder(subject: Subject, branch: Branch, otherwise: Else): Outcome {
  const { outline, language } = subject;
  const arm = branch.arms.at(-1) ?? branch.arms[0];
  const inner = soleBranch(arm.body);
  if (!inner?.otherwise || !isRung(subject, otherwise.body) || !isPlainIf(arm) || !isPlainIf(inner.arms[0]))
    return undefined;
  const isPyramid = branch.arms.length > 1 || soleBranch(inner.arms[0].body)?.otherwise !== undefined;
  if (!isPyramid || earlyExitFor(subject, branch, otherwise) || !canSwap(subject, arm, otherwise, inner))
    return undefined;
  const condition = negated(subject, arm.condition);
  const rest = unnested(subject, otherwise, inner, inner.arms[0].keyword.end);
  if (condition === undefined || rest === undefined) return undefined;

  const between = (start: number, end: number): string => outline.text.slice(start, end);
  const space = /[\s(]/.test(outline.text.charAt(arm.condition.start - 1)) ? '' : ' ';
  const opening = space + condition + between(arm.condition.end, arm.body.start);
  const link = between(arm.body.end, otherwise.start) + language.printer.words.elseIf;
  const text = opening + textOf(outline, otherwise.body) + link + rest;
  const edit = { start: arm.condition.start, end: endOf(outline, otherwise), text };
  const summary = `The short \`else\` of ${quoted(subject, arm.condition)} (${lineOf(subject, arm)}) goes first, so that the tests inside follow as a ladder of \`${language.printer.words.elseIf}\`s.`;
  return { edits: [edit], span: edit, summary };
}

function isRung({ outline }: Subject, { statements }: Block): boolean {
  const length = lengthOf(outline, statements);
  const declares = statements.some(({ kind }) => kind === 'declaration' || kind === 'function');
  return length > 0 && length <= LONGEST_RUNG && !declares && !hasControlFlow(statements);
}

function canSwap(subject: Subject, arm: Arm, otherwise: Else, inner: Branch): boolean {
  const { outline, language } = subject;
  const bodies = [arm.body, otherwise.body, inner.otherwise?.body];
  const areBlocks = bodies.every((body) =>
    language.printer.block.close === '}' ? body?.braced : body && outline.lines.opensLine(body.start),
  );
  const binds = declaredBy(arm.condition).length > 0 || someNode(arm.condition, isPatternTest);
  const hasLooseComments = [
    { start: arm.start, end: inner.start },
    { start: inner.end, end: otherwise.body.braced ? otherwise.body.start : endOf(outline, otherwise) },
  ].some((gap) => commentsIn(outline, gap).length);
  // A list of clauses has no negation.
  if (!areBlocks || binds || hasLooseComments || language.printer.clauseSeparator) return false;
  return !readsWhatItDeclares(otherwise, inner) && !readsWhatItDeclares(inner, otherwise);
}

const isPatternTest = ({ kind }: Node): boolean => kind === 'patternTest';

/** In Ruby, the order of the text decides whether such a name is a variable or a call. */
function readsWhatItDeclares(reader: Node, declarer: Node): boolean {
  const declared = new Set(namesIn([declarer]).flatMap(({ text, reach }) => (reach ? text : [])));
  return someNode(reader, (node) =>
    node.kind === 'call'
      ? !node.receiver && declared.has(node.name)
      : node.kind === 'name' && node.access === 'read' && declared.has(node.text),
  );
}
